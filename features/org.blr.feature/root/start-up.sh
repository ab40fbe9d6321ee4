# Sourced by blr and prepare-start, with $product set. Chooses Java, its options, and the name of the start cache.

. "$product/find-java.sh"
accept_java "$product/runtime" java || find_java java || {
    echo "blr: Java 21 or later is needed. Install one (such as openjdk-21-jre or Temurin), or set JAVA_HOME." >&2
    exit 1
}
java=$java_home/bin/java

for jar in "$product"/plugins/org.blr.launcher_*.jar; do launcher=$jar; done
class_path=$launcher:$product/equinox-unsigned.jar

# In an ASCII locale Java cannot open a file with any other character in its name.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

options="-XX:+UseSerialGC -Xms192m -XX:MaxRAMPercentage=60 -XX:-UsePerfData -Xlog:disable --enable-native-access=ALL-UNNAMED"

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

user_caches=${BLR_HOME:+$BLR_HOME/cache}
user_caches=${user_caches:-${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/blr}
checksum=$(printf '%s' "$product$java_home" | cksum)
cache_stem=start-${checksum%% *}
cache_name=$cache_stem-$java_version-${launcher##*_}
cache_name=${cache_name%.jar}
