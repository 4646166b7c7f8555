"""ClusterFuzzLite's build, with its layout and flags but without its container."""

import os
import shutil
import zipfile

from support import BUILD, ROOT, shell

# It has -O1, which only makes the build take twice as long.
C_FLAGS = (
    "-O0 -fno-omit-frame-pointer -DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION "
    "-fsanitize=address -fsanitize-address-use-after-scope -fsanitize=fuzzer-no-link"
)


def test_each_target_builds_and_runs_from_its_seed_corpus():
    source, work, out = (BUILD / "oss-fuzz" / name for name in ("src", "work", "out"))
    source.mkdir(parents=True, exist_ok=True)
    (source / "clipcheck").unlink(missing_ok=True)
    (source / "clipcheck").symlink_to(ROOT)
    shutil.copy(ROOT / ".clusterfuzzlite/build.sh", source)
    settings = {
        "CC": "clang",
        "CXX": "clang++",
        "CFLAGS": C_FLAGS,
        # The image has -stdlib=libc++, but Debian's is too old to have from_chars for doubles.
        "CXXFLAGS": C_FLAGS,
        "LIB_FUZZING_ENGINE": "-fsanitize=fuzzer",
        "SRC": str(source),
        "WORK": str(work),
        "OUT": str(out),
    }
    try:
        shell("bash", "-eux", source / "build.sh", cwd=source, env={**os.environ, **settings})
    finally:
        (source / "clipcheck").unlink()  # It would make the build folder endless.
    for name in "exact polyline polygon polygon_pieces geometry ray oracles readers".split():
        zipfile.ZipFile(out / f"{name}_fuzzer_seed_corpus.zip").extractall(name)
        assert len(os.listdir(name)) >= 4
        done = shell(out / f"{name}_fuzzer", name, "-seed=1", "-runs=2000")
        assert "Done 2000 runs" in done.stderr
