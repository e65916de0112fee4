#!/usr/bin/env bash
# Installs into .venv those of the named packages that are not there at their pinned versions, and says so.
set -euo pipefail
cd "$(dirname "$0")/.."

if [ ! -x .venv/bin/python ]; then
  python=${PYTHON:-python3}
  if ! "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
    echo "Gnomon needs Python 3.11 or later. Name one, as in: make test PYTHON=python3.12" >&2
    exit 1
  fi
  echo "Creating .venv"
  "$python" -m venv --clear .venv
fi
[ -x .venv/bin/pip ] || .venv/bin/python -m ensurepip --default-pip >/dev/null

missing=()
for package in "$@"; do
  version=$(sed -n "s/^$package==//p" tools/versions.txt)
  if [ -z "$version" ]; then
    echo "tools/versions.txt has no version for $package." >&2
    exit 1
  fi
  compgen -G ".venv/lib/*/site-packages/${package//-/_}-$version.dist-info" >/dev/null || missing+=("$package")
done
((${#missing[@]})) || exit 0

echo "Installing into .venv: ${missing[*]}"
.venv/bin/python -m pip install --quiet --disable-pip-version-check --constraint tools/versions.txt "${missing[@]}"
