# shellcheck shell=sh disable=SC2034
# To be sourced in the project's folder. It sets the shared library's three names: the one that
# the linker looks for, the one that programs ask for, and that of the installed file.
# It also sets the folder in which cargo leaves a release build.
built=${CARGO_TARGET_DIR:-target}/${CARGO_BUILD_TARGET:+$CARGO_BUILD_TARGET/}release
version=$(tools/version.sh)
if [ "$(uname)" = Darwin ]; then
    linker_name=libionprod.dylib
    soname=libionprod.${version%%.*}.dylib
    real_name=libionprod.$version.dylib
else
    linker_name=libionprod.so
    soname=libionprod.so.${version%%.*}
    real_name=libionprod.so.$version
fi
