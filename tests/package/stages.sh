# shellcheck shell=bash
# Sourced by scripts that run in stages.

# stage NAME [ARGUMENT...]: runs the function NAME, and prints how long it took.
stage() {
    local start=$SECONDS
    echo "== $*"
    "$@"
    echo "== $*: $((SECONDS - start)) s"
}

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# skip REASON: says why a stage is left out, which in CI is a failure.
skip() {
    [ -z "${CI:-}" ] || fail "$*"
    echo "Skipped: $*"
}

# needs PATH-OR-PROGRAM...: false, after saying so, if one of them is missing.
needs() {
    local one
    for one; do
        case $one in */*) [ -e "$one" ] ;; *) command -v "$one" >/dev/null ;; esac || { skip "needs $one"; return 1; }
    done
}
