#!/usr/bin/env bash
# Usage: check-symbols.sh LIBRARY LIST
# The library exports the listed names and no others. A name never leaves the list.
set -euo pipefail

# Some linkers add marks of their own, which begin with an underscore.
nm --dynamic --defined-only "$1" | awk '$3 !~ /^_/ { print $3 }' | LC_ALL=C sort | diff "$2" -
