# shellcheck shell=bash
# What the scripts share. Sourcing it moves to the top of the source tree.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 1

# configure DIR OPTION...: sets up a build folder, again only if its options have changed.
configure() {
    local folder=$1 output
    shift
    local stamp=$folder/options.stamp again=()
    if [[ -f $folder/build.ninja ]]; then
        [[ -f $stamp && $(<"$stamp") == "$*" ]] && return
        again=(--reconfigure)
    fi
    if ! output=$(meson setup "${again[@]}" "$folder" "$@" 2>&1); then
        echo "$output" >&2
        return 1
    fi
    echo "$*" >"$stamp"
}

# The build that tools/test runs and tools/lint reads. With GANTRY_STRICT=true, a warning fails it.
configure_test_build() {
    configure build-test -Doptimization=1 -Ddebug=false -Dwerror="${GANTRY_STRICT:-false}"
}

# report PASSED FAILED: prints the closing line, and adds it to the file that GANTRY_TALLY names.
report() {
    echo "$1 passed, $2 failed"
    [[ -z ${GANTRY_TALLY:-} ]] || echo "$1 $2" >>"$GANTRY_TALLY"
    (($1 > 0 && $2 == 0))
}

# build_and_test DIR ARGUMENT...: the arguments go to "meson test".
build_and_test() {
    local folder=$1 status=0 passed=0 failed=0
    shift
    local log=$folder/meson-logs/testlog.json
    rm -f "$log"
    ninja -C "$folder" -k 0 && meson test -C "$folder" --print-errorlogs "$@" || status=$?
    [[ ! -s $log ]] || read -r passed failed < <(jq --slurp --raw-output -f tools/count-cases.jq "$log")
    ((status == 0 || failed > 0)) || failed=1
    report "$passed" "$failed"
}
