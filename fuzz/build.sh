#!/usr/bin/env bash
# Builds plain libFuzzer targets, for .clusterfuzzlite/build.sh. It reads CC, CXX, CXXFLAGS,
# LIB_FUZZING_ENGINE, WORK and OUT, and leaves in $OUT each target with its seed corpus.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
build=${WORK:?}/clipcheck

cmake -S "$root" -B "$build" -G Ninja -DCMAKE_BUILD_TYPE=None \
  -DCLIPCHECK_FUZZ=OFF -DCLIPCHECK_PROVE=OFF -DCLIPCHECK_TESTING=OFF -DCLIPCHECK_TESTS=OFF \
  -DCLIPCHECK_REPAIR=OFF -DCLIPCHECK_FUZZ_ENGINE="${LIB_FUZZING_ENGINE:?}"
cmake --build "$build" --target fuzz-targets -j "$(nproc)"

seeds=$build/seeds
rm -rf "$seeds"
mkdir -p "$seeds"/{cases,paths,geometry,readers} "${OUT:?}/lib"
# A clipper's input is eight doubles.
(cd "$seeds/cases" && perl -ne 'next unless /^[-0-9]/; open(my $seed, ">", $.) or die $!;
                                print $seed pack("d8", split /,/)' "$root/corpus/cases.csv")
# A path's input is the window, and then its vertices.
(cd "$seeds/paths" && perl -ne 'next unless /"paths": *(\[[^"]*\]).*"window": *(\[.*?\])/;
                                open(my $seed, ">", $.) or die $!;
                                print $seed pack("d*", "$2 $1" =~ /-?[0-9][-+.e0-9]*/g)' "$root/corpus/paths.jsonl")
# A geometry's is the window, and then WKB: here a polygon of one ring.
for seed in "$seeds"/paths/*; do
  perl -0777 -ne 'print substr($_, 0, 32), pack("CV3", 1, 3, 1, length() / 16 - 2), substr($_, 32)' \
    "$seed" >"$seeds/geometry/${seed##*/}"
done
cp "$root"/corpus/paths.jsonl "$root"/corpus/seeds/* "$seeds/readers"

for target in "$build"/fuzz/*_fuzzer; do
  name=$(basename "$target")
  cp "$target" "$OUT"
  kind=cases
  if [[ $name == readers_fuzzer || $name == geometry_fuzzer ]]; then kind=${name%_fuzzer}; fi
  if [[ $name == poly* ]]; then kind=paths; fi
  (cd "$seeds/$kind" && cmake -E tar cf "$OUT/${name}_seed_corpus.zip" --format=zip -- *)
  # The machine that runs the targets has none of the build's packages.
  ldd "$target" | awk '/lib(gmp|mpfr|hwy|dw|elf|z\.|lzma|bz2|zstd)/ { print $3 }' | xargs -r cp -L -t "$OUT/lib"
done
