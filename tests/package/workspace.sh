# shellcheck shell=bash
# Sourced by scripts that use the packages as a user would, in a temporary folder outside the checkout.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(cd "$here/../.." && pwd)
long_forms=$root/../shared/express/long-forms
feed=$root/artifacts/packages
source "$here/stages.sh"

# Leave no build server behind, least of all one that holds a source generator from a deleted folder.
export MSBUILDDISABLENODEREUSE=1 UseSharedCompilation=${UseSharedCompilation:-false} DOTNET_CLI_UI_LANGUAGE=en
unset QuickBuild

# Packs, unless PACKED says that the packages are up to date, and enters the folder. KEEP leaves it for a look.
workspace() {
    [ -n "${PACKED:-}" ] || quietly dotnet pack "$root" -c Release
    version=$(sed -n 's:.*<Version>\(.*\)</Version>.*:\1:p' "$root/Directory.Build.props")
    work=$(mktemp -d -t stepmodules-XXXXXX)
    if [ -n "${KEEP:-}" ]; then echo "Working in $work"; else trap 'rm -rf "$work"' EXIT; fi
    cd "$work"

    # A cache of our own, which links to all that the user's has but the packages under test.
    local cached
    mkdir packages
    user_packages=${NUGET_PACKAGES:-$HOME/.nuget/packages}
    for cached in "$user_packages"/*/; do
        [[ $(basename "$cached") == stepmodules* ]] || ln -s "$cached" packages/
    done
    export NUGET_PACKAGES=$work/packages

    cp "$here/Workspace.props" Directory.Build.props
    project Seed '<TargetFramework>net10.0</TargetFramework>'
    quietly dotnet restore Seed --source "$feed"
}

# project NAME PROPERTIES [ITEMS]: writes a project that references the package.
project() {
    mkdir -p "$1"
    cat >"$1/$1.csproj" <<EOF
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>$2</PropertyGroup>
  <ItemGroup><PackageReference Include="StepModules" Version="$version" />${3:-}</ItemGroup>
</Project>
EOF
}

# Runs a command, keeps what it prints in $output, and shows that only if it fails.
quietly() {
    output=$("$@" 2>&1) || { echo "$output"; fail "$*"; }
}

# fails COMMAND...: the opposite, for a command that must end with status 1.
fails() {
    local status=0
    output=$("$@" 2>&1) || status=$?
    [ "$status" = 1 ] || { echo "$output"; fail "status $status, not 1: $*"; }
}

# printed TEXT: the last command must have printed it.
printed() {
    [[ $output == *"$1"* ]] || { echo "$output"; fail "expected '$1'"; }
}

# build PROJECT [OPTION...]: no warning is accepted, but for the faults in a published schema's own rules.
build() {
    quietly dotnet build "$@" -c Release --tl:off -clp:NoSummary
    if grep ': warning ' <<<"$output" | grep -v '/long-forms/.*: warning EXP'; then fail "$1 has warnings"; fi
}
