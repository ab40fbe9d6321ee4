# Sourced by the checkout's scripts, with $root set. Finds a JDK and a Maven that can run the build.

. "$root/features/org.blr.feature/root/find-java.sh"

build_dir=$root/.build
maven_version=3.9.16

require_jdk() {
    find_java javac || {
        echo "blr: building needs a JDK 21 or later. Install one (such as openjdk-21-jdk or Temurin), or set JAVA_HOME." >&2
        exit 1
    }
    export JAVA_HOME="$java_home"
}

# Tycho needs Maven 3.9. An older Maven fetches one, through the user's own repository settings.
require_maven() {
    mvn=$build_dir/apache-maven-$maven_version/bin/mvn
    [ -x "$mvn" ] && return
    command -v mvn >/dev/null || {
        echo "blr: building needs Maven 3.8 or later on the PATH." >&2
        exit 1
    }
    if (cd / && mvn -B --version 2>/dev/null) | grep -q 'Apache Maven 3\.9\.'; then
        mvn=mvn
        return
    fi
    echo "blr: fetching Maven $maven_version for the build" >&2
    download=$(mktemp -d)
    mkdir -p "$build_dir"
    (cd "$download" && mvn -B dependency:copy -DoutputDirectory=. \
        "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin") >"$build_dir/maven.log" 2>&1 </dev/null || {
        echo "blr: Maven $maven_version could not be fetched; see $build_dir/maven.log" >&2
        exit 1
    }
    tar -xzf "$download"/*.tar.gz -C "$build_dir"
    rm -r "$download"
}

# Runs Maven at the root. Its whole output goes to .build/NAME.log; progress, and errors if it fails, to standard error.
maven() {
    log=$build_dir/$1.log
    shift
    require_jdk
    require_maven
    mkdir -p "$build_dir"
    rm -f "$log.passed"
    { (cd "$root" && MAVEN_OPTS="-XX:+UseSerialGC -XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" "$mvn" -B -ntp "$@" 2>&1 </dev/null) && : >"$log.passed"; } |
        tee "$log" | while IFS= read -r line; do
            case $line in
            "[INFO] Building "*"/"*"]") line=${line#"[INFO] Building "} && echo "  [${line##*[} ${line%% [0-9]*}" >&2 ;;
            "["*"] Tests run:"*) echo "$line" >&2 ;;
            esac
        done
    [ -e "$log.passed" ] && return
    # NatTable's POM makes every build log an error about osgi.platform, which means nothing.
    grep -E -A2 '^\[(ERROR|WARN)' "$log" | grep -v 'osgi\.platform' | tail -n 60 >&2
    echo "blr: the build failed; the whole log is $log" >&2
    return 1
}
