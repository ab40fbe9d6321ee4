# Sourced. Installs what the tests of the window, the browser and the manual need where apt can, and otherwise names it.

has_browser() {
    command -v chromium >/dev/null || command -v chromium-browser >/dev/null || command -v google-chrome >/dev/null
}

missing_packages() {
    command -v xvfb-run >/dev/null || echo xvfb
    command -v xauth >/dev/null || echo xauth
    command -v xdotool >/dev/null || echo xdotool
    command -v python3 >/dev/null || echo python3
    PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep -q 'libgtk-3\.so' || echo libgtk-3-0
    [ -n "$(fc-list 2>/dev/null)" ] || echo fontconfig fonts-dejavu-core
}

apt_install() {
    command -v apt-get >/dev/null || return 1
    as_root=
    [ "$(id -u)" = 0 ] || as_root="sudo -n"
    echo "blr: installing $*" >&2
    mkdir -p "$build_dir"
    { $as_root apt-get update; $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"; } >"$build_dir/apt.log" 2>&1 </dev/null
}

require_test_packages() {
    [ -z "$(missing_packages)" ] || apt_install $(missing_packages) || {
        echo "blr: the tests need these packages (by their Debian names):" $(missing_packages) >&2
        exit 1
    }
    has_browser || apt_install chromium || echo "blr: without Chromium, the browser test is skipped." >&2
}
