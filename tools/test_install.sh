#!/usr/bin/env bash
# Installs Gnomon both ways into a scratch folder, and uses it from there.
# Usage: test_install.sh <a finished build folder> <its GNOMON_WERROR>
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD build=$1 werror=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The same compiler name, flags and nanobind, in a folder as deep as build/dev, let ccache supply every object.
CXX=$(sed -n 's/^CMAKE_CXX_COMPILER:[A-Z]*=//p' "$build/CMakeCache.txt")
export CXX
.venv/bin/pip wheel . --quiet --no-deps --no-build-isolation --check-build-dependencies --wheel-dir "$scratch" \
  --config-settings build-dir=build/wheel --config-settings cmake.define.GNOMON_WERROR="$werror"
cmake --install "$build" --component Unspecified --prefix "$scratch/prefix" >/dev/null

cd "$scratch"
cp -r "$root/examples" .

"$root/.venv/bin/python" -m venv venv
venv/bin/pip install --quiet --disable-pip-version-check --constraint "$root/tools/versions.txt" gnomon-*.whl
venv/bin/gnomon delaunay examples/cities.csv -o from_wheel.svg
venv/bin/python -c 'import gnomon; assert len(gnomon.delaunay([(0, 0), (1, 0), (0, 1), (1, 1)]).triangles) == 2'
echo "The wheel's command and package work."

prefix/bin/gnomon delaunay examples/cities.csv -o from_prefix.svg
cmp from_wheel.svg from_prefix.svg
cat >CMakeLists.txt <<'CMAKE'
cmake_minimum_required(VERSION 3.25)
project(user LANGUAGES CXX)
find_package(gnomon REQUIRED)
add_executable(triangulate examples/triangulate.cpp)
target_link_libraries(triangulate PRIVATE gnomon::gnomon)
CMAKE
cmake -S . -B user -G Ninja -DCMAKE_PREFIX_PATH="$scratch/prefix" >/dev/null
cmake --build user
user/triangulate
echo "The installed command and find_package(gnomon) work."
