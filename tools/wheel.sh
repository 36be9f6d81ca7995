#!/bin/sh
# Builds the Python package into dist/, and prints the wheel's path.
set -eu
cd "$(dirname "$0")/.."
tools/need.sh build wheel

rm -rf target/wheels
# maturin fails if the wheel needs more than its tag allows.
# shellcheck disable=SC2016 # old-linux.sh sets the variable.
tools/old-linux.sh sh -c 'target/venv/bin/maturin build --locked --release --out target/wheels \
    --interpreter target/venv/bin/python ${IONPROD_MANYLINUX:+--compatibility $IONPROD_MANYLINUX}' >&2
mkdir -p dist
for wheel in target/wheels/*.whl; do
    cp "$wheel" dist
    echo "dist/${wheel##*/}"
done
