#!/usr/bin/env bash
# Builds Debian's FFTW source with every x86 vector set, for the benchmark to race: Debian's own binary stops at AVX.
# It needs apt, make and a C compiler, but not root, and it leaves the system's apt state alone. JOBS sets make's jobs.
set -euo pipefail

# src/contenders/fftw.ts looks in the same place.
prefix="${XDG_CACHE_HOME:-$HOME/.cache}/fractal-fft-bench/fftw"
if [ -f "$prefix/lib/libfftw3.a" ]; then
  echo "FFTW is already built in $prefix. Delete that folder to build it again."
  exit
fi
for tool in apt-get dpkg-source make cc; do
  command -v "$tool" >/dev/null || { echo "Building FFTW needs $tool, on Debian or a system like it." >&2; exit 1; }
done
[ "$(uname -m)" = x86_64 ] || { echo "This build is for x86-64. The benchmark will use the system's FFTW." >&2; exit 1; }

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir -p sources lists/partial cache

# The machine's own sources, in either of apt's formats, asked for source packages instead of binaries.
eval "$(apt-config shell list Dir::Etc::SourceList/f parts Dir::Etc::SourceParts/d)"
for file in "$list" "$parts"*.list "$parts"*.sources; do
  [ -f "$file" ] || continue
  sed -E '/^deb-src\s/d; s/^deb\s/deb-src /; s/^Types:.*/Types: deb-src/' "$file" >"sources/$(basename "$file")"
done
apt=(apt-get -q -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$work/sources"
  -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache")
"${apt[@]}" update || echo "Some sources have no source packages. Trying the others." >&2
"${apt[@]}" source fftw3

cd fftw3-*/
# FFTW picks its own compiler flags, and at run time the vector sets that the processor has. The AVX2 and AVX-512
# kernels use fused multiply-adds.
./configure --quiet --prefix="$prefix" --enable-static --disable-shared --disable-fortran --disable-doc \
  --disable-dependency-tracking --enable-sse2 --enable-avx --enable-avx2 --enable-avx512 --enable-fma
make --silent LIBTOOLFLAGS=--silent --jobs="${JOBS:-$(nproc)}"
make --silent LIBTOOLFLAGS=--silent install
echo "Built FFTW in $prefix."
