#!/bin/sh
# A C compiler and linker whose programs need only glibc 2.17, as RHEL 7 has. Zig knows the symbols
# of every glibc, and cargo-zigbuild translates rustc's flags for it. `need.sh zig` installs both.
set -eu
target=$(cd "$(dirname "$0")/../target" && pwd)
export PATH="$target/venv/bin:$PATH" ZIG_GLOBAL_CACHE_DIR="$target/zig" ZIG_LOCAL_CACHE_DIR="$target/zig"
exec cargo-zigbuild zig cc -- -target "$(uname -m)-linux-gnu.2.17" "$@"
