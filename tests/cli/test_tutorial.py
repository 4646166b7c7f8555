"""The tutorial's commands run as written, and print what it shows."""

import os
import re
from pathlib import Path

from packaged import make
from support import REPAIR, ROOT, shell

PAGE = (ROOT / "docs/tutorial.md").read_text()
# conftest.py takes Node's certificates away, and npm may need them.
CERTIFICATES = {key: value for key, value in os.environ.items() if key == "NODE_EXTRA_CA_CERTS"}


def test_from_install_to_ci(tmp_path):
    make("npm", tmp_path)
    Path("glue.mjs").write_text(re.search(r"```js\n(.*?)```", PAGE, re.S)[1])
    session = "".join(re.findall(r"```console\n(.*?)```", PAGE, re.S))
    steps = [step.splitlines() for step in re.split(r"^\$ ", session, flags=re.M)[1:]]
    assert len(steps) > 8
    for command, *shown in steps:
        command = command.replace("--patch", f"{' '.join(map(str, REPAIR))} --patch")
        settings = {**os.environ, **(CERTIFICATES if command.startswith("npm") else {})}
        status = 1 if "# exits 1" in command else 0
        text = shell("bash", "-c", command, status=status, env=settings).stdout
        parts = [re.escape(f"{line}\n") if line != "…" else "(.*\n)*" for line in shown]
        assert re.match("".join(parts), text), f"{command}\n{text}"
