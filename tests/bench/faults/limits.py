"""Usage: limits.py CLIPCHECK SOURCE [SEEDS]
Audits each fault that SOURCE, such as tests/subjects/limited.c, can plant, and its honest clippers,
with the default count. Prints on how many seeds each is `broken`."""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]


def is_broken(command: list[str], task: str, planted: str, seed: int) -> bool:
    options = ["--task", task, "--seed", str(seed)]
    environment = {**os.environ, "PLANTED": planted}
    done = subprocess.run([*command, *options], env=environment, capture_output=True, text=True)
    if done.returncode not in (0, 1):
        sys.exit(done.stderr)
    return done.returncode == 1


def main() -> None:
    seeds = range(1, 1 + int(sys.argv[3] if len(sys.argv) > 3 else 1))
    source = Path(sys.argv[2]).read_text()
    faults = list(dict.fromkeys(re.findall(r'ON\("([^"]*)"\)', source)))
    for name in re.findall(r'IN_RINGS\("(.*?)"\)', source):
        faults += [f"polygon {name}", f"polygon-hit {name}"]
    honest = [f"{task} is honest" for task in dict.fromkeys(name.split()[0] for name in faults)]
    with tempfile.TemporaryDirectory() as folder:
        library = f"{folder}/limited.so"
        flags = ["-O2", "-ffp-contract=off", "-shared", "-fPIC", f"-I{ROOT}/src"]
        subprocess.run(["cc", *flags, sys.argv[2], "-o", library, "-lm"], check=True)
        for name in honest + faults:
            command = [sys.argv[1], "audit", library]
            broken = sum(is_broken(command, name.split()[0], name, seed) for seed in seeds)
            print(f"{broken} of {len(seeds)}  {name}", flush=True)


main()
