# Sourced by the checkout's scripts, with $root set. Finds a JDK and a Maven that can run the build.

. "$root/features/org.blr.feature/root/find-java.sh"

build_dir=$root/.build
maven_version=3.9.16
project=$root
on_display=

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

# Runs Maven in $project. All output goes to .build/NAME.log; progress, and errors if it fails, to standard error.
maven() {
    log=$build_dir/$1.log
    shift
    require_jdk
    require_maven
    mkdir -p "$build_dir"
    rm -f "$log.passed"
    { (cd "$project" && MAVEN_OPTS="-XX:+UseSerialGC -XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" $on_display "$mvn" -B -ntp "$@" 2>&1 </dev/null) && : >"$log.passed"; } |
        tee "$log" | while IFS= read -r line; do
            case $line in
            "[INFO] Building "*"/"*"]") line=${line#"[INFO] Building "} && echo "  [${line##*[} ${line%% [0-9]*}" >&2 ;;
            "Tests run:"* | "["*"] Tests run:"*) echo "$line" ;;
            esac
        done
    [ -e "$log.passed" ] && return
    # NatTable's POM makes every build log an error about osgi.platform, which means nothing.
    grep -E -A3 '^\[(ERROR|WARN\]|WARNING\] /)' "$log" | grep -Ev 'osgi\.platform|The POM for|^(--|\[INFO.*|\[ERROR\] *)?$' | tail -n 60 >&2
    echo "blr: the build failed; the whole log is $log" >&2
    return 1
}

find_product() {
    for launcher in "$root"/releng/org.blr.product/target/products/blr/"$1"/*/"$2"/blr-workbench/blr \
        "$root"/releng/org.blr.product/target/products/blr/"$1"/*/"$2"/*.app/Contents/Eclipse/blr; do
        product=${launcher%/*}
        [ -x "$launcher" ] && return
    done
    return 1
}

# A folder counts too, because deleting a source file changes nothing else.
is_built() {
    case $(uname -sm) in
    Darwin*arm64) find_product macosx aarch64 ;;
    Darwin*) find_product macosx x86_64 ;;
    *aarch64) find_product linux aarch64 ;;
    *) find_product linux x86_64 ;;
    esac && [ -e "$build_dir/built" ] && [ -z "$(cd "$root" && find pom.xml .mvn bundles features releng target-platform \
        \( -name target -o -path 'bundles/*/test' -o -name lib -o -name '.polyglot.*' -o -name pom.tycho -o -name '.tycho-*' \) -prune -o \
        \( -type f -o -path '*/src/*' \) -newer "$build_dir/built" -print | head -n 1)" ]
}

# Runs Maven with "clean", the given goal and no tests, and records that the product is as new as the sources.
build_product() {
    mkdir -p "$build_dir" && rm -f "$build_dir/built" && : >"$build_dir/building" &&
        maven build clean -Dmaven.test.skip "$@" && mv "$build_dir/building" "$build_dir/built" || return
    # Without its start cache the product is only slower.
    is_built && "$product/prepare-start" --shared
    return 0
}

# Sets $product. Of two calls at once, the second waits for the first one's build.
require_product() {
    is_built && return
    require_jdk
    mkdir -p "$build_dir"
    (
        command -v flock >/dev/null && flock 9
        is_built && exit
        echo "blr: building the product; the first time takes a few minutes" >&2
        build_product package
    ) 9>"$build_dir/lock" || exit 1
    is_built || [ -x "$product/blr" ] || exit 1
}

virtual_display() {
    env -u WAYLAND_DISPLAY MAVEN_OPTS="$MAVEN_OPTS" xvfb-run -a -s '-screen 0 1366x768x24' "$@"
}

# Runs the unit tests, and the test bundles on a display of their own. Further arguments go to Maven.
run_tests() {
    on_display=virtual_display maven test verify -Ptests -pl '!releng/org.blr.product' "$@"
}
