# Sourced. "find_java TOOL" sets java_home and java_version to a Java 21 or later that has bin/TOOL.

accept_java() {
    [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
    # The release file answers at once, where "java -version" would start a virtual machine.
    while IFS='=' read -r key value; do
        [ "$key" = JAVA_VERSION ] || continue
        java_version=${value#\"}
        java_version=${java_version%\"*}
        java_home=$1
        [ "${java_version%%[!0-9]*}" -ge 21 ] 2>/dev/null
        return
    done <"$1/release"
    return 1
}

find_java() {
    accept_java "${JAVA_HOME:-}" "$1" && return
    if on_path=$(command -v "$1"); then
        candidate=$(readlink -f "$on_path" 2>/dev/null)
        candidate=${candidate%/bin/*}
        # A wrapper, such as those of asdf and jenv, lies outside its Java. Then only Java can say where it is.
        [ -r "$candidate/release" ] ||
            candidate=$("${on_path%/*}/java" -XshowSettings:properties -version 2>&1 </dev/null | sed -n 's/^ *java\.home = //p')
        accept_java "$candidate" "$1" && return
    fi
    for candidate in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
        /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
        "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
        accept_java "$candidate" "$1" && return
    done
    return 1
}
