#!/usr/bin/env bash
# old-linux.sh COMMAND [ARGUMENT...]: runs a command whose cargo builds are for other machines. They
# are in target/dist/build, where the tarball and the wheel share one build of the core.
#
# With glibc on x86-64 or AArch64, their files need only glibc 2.17, and IONPROD_MANYLINUX is the
# wheel's tag for that. Elsewhere, or if Zig cannot be installed, they are ordinary builds.
set -euo pipefail
cd "$(dirname "$0")/.."
tools/need.sh build

export CARGO_TARGET_DIR=$PWD/target/dist/build
CARGO_BUILD_TARGET=$(rustc -vV | sed -n 's/^host: //p')
export CARGO_BUILD_TARGET
if [[ $CARGO_BUILD_TARGET =~ ^(x86_64|aarch64)-unknown-linux-gnu$ ]] && tools/need.sh zig; then
    export "CARGO_TARGET_$(tr a-z- A-Z_ <<<"$CARGO_BUILD_TARGET")_LINKER=$PWD/tools/old-linux-cc.sh"
    export IONPROD_MANYLINUX=manylinux_2_17
elif [[ $CARGO_BUILD_TARGET == *-linux-gnu* ]]; then
    echo "old-linux.sh: without Zig, these files will need a glibc as new as this machine's." >&2
fi
exec "$@"
