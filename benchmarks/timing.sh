# Sourced by run, with $data set. Commands are entered, and then race: they take turns, and each one's medians are printed.

names=()
commands=()
stopwatch=timed

quietly() {
    "$@" >/dev/null 2>"$data/errors" </dev/null || { cat "$data/errors" >&2 && echo "benchmarks: this failed: $*" >&2 && exit 1; }
}

# A stopwatch leaves in $data/time the seconds that passed, those of user and system CPU, and the peak memory in kB.
timed() {
    quietly /usr/bin/time -f '%e %U %S %M' -o "$data/time" "$@"
}

seconds_of() {
    timed "$@"
    cut -d' ' -f1 "$data/time"
}

enter() {
    names+=("$1")
    commands+=("$(printf '%q ' "${@:2}")")
}

warm_up() {
    for command in "${commands[@]}"; do
        eval "quietly $command"
    done
}

# The median, over an entry's runs, of an awk expression.
median() {
    awk "{ print ($2) }" "$data/times-$1" | sort -g | awk '{ sorted[NR] = $1 } END { print (sorted[int((NR + 1) / 2)] + sorted[int(NR / 2) + 1]) / 2 }'
}

# An entry that is only there to compare with, and takes over 20 s, runs once.
race() {
    local entry seconds first
    rm -f "$data"/times-*
    for round in $(seq "$1"); do
        for entry in "${!commands[@]}"; do
            if [ "$round" = 1 ] || [ "$entry" = 0 ] || [ "$(median "$entry" '$1 > 20')" = 0 ]; then
                eval "$stopwatch ${commands[entry]}"
                cat "$data/time" >>"$data/times-$entry"
            fi
        done
    done
    first=$(median 0 '$1')
    for entry in "${!commands[@]}"; do
        seconds=$(median "$entry" '$1')
        awk -v entry="$entry" -v name="${names[entry]}" -v first="$first" -v seconds="$seconds" \
            -v cpu="$(median "$entry" '$2 + $3')" -v megabytes="$(median "$entry" '$4 / 1024')" 'BEGIN {
                printf "%-52s %7.2f s %7.2f s %6d MB", (entry ? "  " : "") name, seconds, cpu, megabytes
                print entry && seconds ? sprintf("   blr takes %.2f times that", first / seconds) : ""
            }'
    done
    names=()
    commands=()
}
