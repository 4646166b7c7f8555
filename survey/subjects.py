"""What the survey audits: each task of each library in the adapters' table, then the built-ins."""

import json
import os
import platform
import re
import shlex
import subprocess
import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

ADAPTERS = Path("survey/adapters")
CONVEX_ADAPTERS = Path("survey/convex_adapters")
CLIPCHECK = os.environ.get("CLIPCHECK", "build/clipcheck")

# Some libraries exclude these in their documentation and none promises them, so none is asked.
COMMON_OPTIONS = ["--skip", "zero-length,flat-window"]


@dataclass(frozen=True)
class Subject:
    name: str
    task: str = "clip"
    call: str = ""
    adapter: str = ""
    package: str = ""
    flags: str = ""
    options: str = ""
    domain: str = ""
    folder: Path = ADAPTERS

    @property
    def in_javascript(self) -> bool:
        return self.adapter.endswith(".mjs")

    @property
    def is_convex(self) -> bool:
        return self.folder == CONVEX_ADAPTERS

    def arguments(self) -> list[str]:
        """For `clipcheck audit ...`."""
        words = [str(self.folder / self.adapter) if self.adapter else self.name]
        if self.flags:
            words.append(f"--flags={self.flags}")
        common = (
            ["--skip", "zero-length"]
            if self.task.startswith("ray-") or self.is_convex
            else COMMON_OPTIONS
        )
        return [*words, "--task", self.task, *shlex.split(self.options), *common]

    @cache
    def version(self) -> str:
        if not self.package:
            return "built-in"
        if self.in_javascript:
            manifest = Path("node_modules", self.package, "package.json")
            return str(json.loads(manifest.read_text())["version"])
        debian = output(["dpkg-query", "-W", "-f", "${source:Upstream-Version}", self.package])
        return ".".join(re.split(r"[^0-9.]", debian)[0].split(".")[:3])


def output(command: list[str]) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def libraries_in(folder: Path) -> list[Subject]:
    subjects = []
    for library in tomllib.loads((folder / "adapters.toml").read_text())["library"]:
        if library.pop("absent_from", "") == platform.freedesktop_os_release().get(
            "VERSION_CODENAME"
        ):
            print(f"{library['name']} is left out: this release of Debian does not have it.")
            continue
        for task, call in library.pop("calls").items():
            subjects.append(Subject(task=task, call=call, folder=folder, **library))
    return subjects


def all_subjects() -> list[Subject]:
    names = [row.split()[0] for row in output([CLIPCHECK, "list"]).splitlines()]
    clippers = [name for name in names if not name.startswith(("rational", "cgal", "slab"))]
    ours = Subject("exact", "polygon", options="--promise valid")
    return [*libraries_in(ADAPTERS), *map(Subject, clippers), ours]
