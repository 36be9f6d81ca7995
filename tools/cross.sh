#!/usr/bin/env bash
# cross.sh TARGETS COMMAND [ARGUMENT...]: a cargo command for other targets, in target/cross. TARGETS
# is one, or several for the same system with blanks between them.
#
# It uses their standard libraries if they are installed or rustup can add them. Otherwise it builds
# them, with the Rust compiler and sources that Debian packages.
set -euo pipefail
cd "$(dirname "$0")/.."
read -ra targets <<<"$1"
command=("$2" --locked "${targets[@]/#/--target=}" --target-dir target/cross)
shift 2

has_libraries() {
    for target in "${targets[@]}"; do
        libraries=$(rustc --print target-libdir --target "$target") || exit
        [ -d "$libraries" ] && continue
        # Rust ships no standard library for Windows 7.
        [[ $target != *-win7-* ]] && rustup target add "$target" >/dev/null 2>&1 || return 1
    done
}

export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=${CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER:-aarch64-linux-gnu-gcc}
if has_libraries; then
    exec cargo "${command[@]}" "$@"
fi

tools/need.sh build-std
export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1
for target in "${targets[@]}"; do
    [[ $target == i686-*-windows-gnu ]] || continue
    # -Zbuild-std leaves out the two objects that register this target's unwind tables.
    startup=$PWD/target/cross/$target/startup
    sources=$($RUSTC --print sysroot)/lib/rustlib/src/rust/library/rtstartup
    mkdir -p "$startup"
    for name in rsbegin rsend; do
        $RUSTC --target "$target" --emit=obj -O "$sources/$name.rs" -o "$startup/$name.o"
    done
    export "CARGO_TARGET_$(tr a-z- A-Z_ <<<"$target")_RUSTFLAGS=-Lnative=$startup"
done
crates=std
[[ ${targets[0]} != *-none* ]] || crates=core
exec /usr/bin/cargo "${command[@]}" -Zbuild-std="$crates" "$@"
