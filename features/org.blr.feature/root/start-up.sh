# Sourced by blr and prepare-start, with $product set. Chooses Java, its options, and the name of the start cache.

. "$product/find-java.sh"
accept_java "$product/runtime" java || find_java java || {
    echo "blr: Java 21 or later is needed. Install one (such as openjdk-21-jre or Temurin), or set JAVA_HOME." >&2
    exit 1
}
java=$java_home/bin/java

case $product in *:*)
    echo "blr: Java cannot start a program from a path with a colon. Move or rename $product" >&2
    exit 1
    ;;
esac
for jar in "$product"/plugins/org.blr.launcher_*.jar; do launcher=$jar; done
class_path=$launcher:$product/equinox-unsigned.jar

# In an ASCII locale Java cannot open a file with any other character in its name. It also falls back to ASCII if any
# part of the locale is not installed, and then "locale" adds a complaint to its one word.
case $(locale charmap 2>&1) in *ASCII* | ANSI_X3* | *' '*) export LC_ALL=C.UTF-8 ;; esac

options="-XX:MaxRAMPercentage=60 -XX:-UsePerfData -Xlog:disable --enable-native-access=ALL-UNNAMED"
# Reflection would otherwise generate code for each member, though most are called once.
options="$options -Djdk.reflect.useNativeAccessorOnly=true"
# Java refuses two collectors, and a heap that starts above its limit. A file of options may hold either.
user_options=" ${BLR_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
case $user_options in *-XX:+Use*GC* | *' @'* | *VMOptionsFile*) ;; *) options="$options -XX:+UseSerialGC" ;; esac
case $user_options in *-Xm[sx]* | *HeapSize* | *' @'* | *VMOptionsFile*) ;; *) options="$options -Xms192m" ;; esac

# Java 25 caches classes ready linked, and earlier ones only parsed. Either would crash on a damaged cache unless it
# checks it, and reads it sooner at the address that it was made for.
ahead_of_time=false
read_classes=-XX:SharedArchiveFile
cache_options="-XX:+UnlockDiagnosticVMOptions -XX:+VerifySharedSpaces -XX:ArchiveRelocationMode=0"
if [ "${java_version%%[!0-9]*}" -ge 25 ]; then
    ahead_of_time=true
    read_classes=-XX:AOTCache
    # Cached machine code could use instructions that another machine with the same home folder lacks, and cached
    # profiles only make the compiler busier. A later Java may not know these names.
    cache_options="$cache_options -XX:+IgnoreUnrecognizedVMOptions -XX:-AOTAdapterCaching -XX:-AOTStubCaching -XX:-AOTRecordTraining -XX:-AOTReplayTraining"
fi

# The XDG specification says to ignore a relative path.
case ${XDG_CACHE_HOME:-} in /*) user_caches=$XDG_CACHE_HOME/blr ;; *) user_caches=${HOME:-/nonexistent}/.cache/blr ;; esac
case ${BLR_HOME:-} in '') ;; /*) user_caches=$BLR_HOME/cache ;; *) user_caches=$PWD/$BLR_HOME/cache ;; esac
checksum=$(printf '%s' "$product$java_home" | cksum)
cache_stem=start-${checksum%% *}
cache_name=$cache_stem-$java_version-${launcher##*_}
cache_name=${cache_name%.jar}
