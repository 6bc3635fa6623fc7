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
