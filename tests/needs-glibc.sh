#!/bin/sh
# needs-glibc.sh VERSION FILE...: fails if a file asks for a symbol of a glibc later than VERSION.
set -eu
most=GLIBC_$1
shift
for file; do
    asked=$(readelf --wide --version-info "$file" | sed -n 's/.* Name: \(GLIBC_[^ ]*\) .*/\1/p')
    # A version with no number, such as GLIBC_ABI_DT_RELR, sorts last.
    newest=$(printf '%s\n' "$asked" "$most" | sort -V | tail -n 1)
    if [ -z "$asked" ] || [ "$newest" != "$most" ]; then
        echo "$file needs ${asked:+$newest}, not $most" >&2
        exit 1
    fi
done
