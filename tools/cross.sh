#!/usr/bin/env bash
# cross.sh TARGET COMMAND [ARGUMENT...]: a cargo command for another target, in target/cross.
#
# It uses that target's standard library if it is installed or rustup can add it. Otherwise it
# builds one, with the Rust compiler and sources that Debian packages.
set -euo pipefail
cd "$(dirname "$0")/.."
target=$1
command=("$2" --locked --target "$target" --target-dir target/cross)
shift 2

export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=${CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER:-aarch64-linux-gnu-gcc}
libraries=$(rustc --print target-libdir --target "$target")
# Rust ships no standard library for Windows 7.
if [ -d "$libraries" ] || { [[ $target != *-win7-* ]] && rustup target add "$target" >/dev/null 2>&1; }; then
    exec cargo "${command[@]}" "$@"
fi

tools/need.sh build-std
export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1
if [[ $target == i686-*-windows-gnu ]]; then
    # -Zbuild-std leaves out the two objects that register this target's unwind tables.
    startup=$PWD/target/cross/$target/startup
    sources=$($RUSTC --print sysroot)/lib/rustlib/src/rust/library/rtstartup
    mkdir -p "$startup"
    for name in rsbegin rsend; do
        $RUSTC --target "$target" --emit=obj -O "$sources/$name.rs" -o "$startup/$name.o"
    done
    export "CARGO_TARGET_$(tr a-z- A-Z_ <<<"$target")_RUSTFLAGS=-Lnative=$startup"
fi
crates=std
[[ $target != *-none* ]] || crates=core
exec /usr/bin/cargo "${command[@]}" -Zbuild-std="$crates" "$@"
