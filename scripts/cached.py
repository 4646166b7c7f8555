"""Runs a command, or repeats what it did when it and its inputs last had the same content.
The cache is in $XDG_CACHE_HOME/clipcheck, and may be deleted at any time."""

import argparse
import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "clipcheck"


def key_of(command: list[str], inputs: list[str], status: int) -> str:
    key = hashlib.sha256(repr((command, status)).encode())
    for path in [shutil.which(command[0]) or command[0], *inputs]:
        key.update(hashlib.sha256(Path(path).read_bytes()).digest())
    return key.hexdigest()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--inputs", nargs="+", required=True, help="all the files that it reads")
    parser.add_argument("--outputs", nargs="*", default=[], help="the files that it writes")
    parser.add_argument("--status", type=int, default=0, help="a run with another is not kept")
    parser.add_argument("command", nargs="+")
    given = parser.parse_args()
    entry = CACHE / key_of(given.command, given.inputs, given.status)
    if entry.exists():
        for i, path in enumerate(given.outputs):
            shutil.copyfile(entry / str(i), path)
        status, printed = given.status, [(entry / name).read_bytes() for name in ("out", "err")]
    else:
        done = subprocess.run(given.command, capture_output=True)
        status, printed = done.returncode, [done.stdout, done.stderr]
    if status == given.status and not entry.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        draft = Path(tempfile.mkdtemp(dir=CACHE))
        for i, path in enumerate(given.outputs):
            shutil.copyfile(path, draft / str(i))
        for name, content in zip(("out", "err"), printed):
            (draft / name).write_bytes(content)
        try:
            draft.rename(entry)
        except OSError:
            shutil.rmtree(draft)  # Another run has just stored the same.
    sys.stdout.buffer.write(printed[0])
    sys.stderr.buffer.write(printed[1])
    return int(status)


sys.exit(main())
