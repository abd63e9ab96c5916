# shellcheck shell=sh
# Sourced by the build scripts, from the project's root. Sets:
#   version   the crate's
#   target    Cargo's target folder
#   out       the folder for the packages
#   work      a scratch folder, with the documents that every package carries in $work/doc

umask 022
PYTHON=${PYTHON:-python3}
version=$(cargo pkgid | sed 's/.*[#@]//')
target=$(cargo metadata --no-deps --format-version 1 | "$PYTHON" -c \
    'import json, sys; sys.stdout.write(json.load(sys.stdin)["target_directory"].replace("\\", "/"))')
out=$target/packages
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir -p "$out" "$work/doc"
cp -R README.md LICENSE docs "$work/doc"

# build TRIPLE [CARGO OPTIONS]: builds both programs into $programs, and adds their licences to $work/doc.
build() {
    cargo build --profile dist --locked --bins --target "$@"
    programs=$target/$1/dist
    "$PYTHON" packaging/third-party-licences "$1" "$work/doc/THIRD-PARTY-LICENCES.txt"
}
