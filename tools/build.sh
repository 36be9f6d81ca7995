#!/bin/sh
# build.sh [CARGO ARGUMENT...]: the release build, in CARGO_TARGET_DIR or target. Unlike cargo's
# own, its shared library has a name with the major version in it, and a link of that name.
set -eu
cd "$(dirname "$0")/.."
. tools/library-names.sh

IONPROD_SONAME=$soname "${CARGO:-cargo}" build --locked --release --target-dir "${CARGO_TARGET_DIR:-target}" "$@"
# A link that is there already may be in use.
[ -L "$built/$soname" ] || ln -sf "$linker_name" "$built/$soname"
