"""Puts the command and the shared library into the wheel."""

from __future__ import annotations

import os
import platform
import subprocess
import sys
import tempfile
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def run(*command: str) -> None:
    if subprocess.run(command, stdin=subprocess.DEVNULL).returncode != 0:
        sys.exit(f"clipcheck cannot be built here: {command[0]} failed, as it says above")


class NativeParts(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            sys.exit("clipcheck cannot be installed as editable, since it holds compiled parts")
        # `./run package` has them ready. From a git URL or a checkout, they are built here.
        self.scratch = tempfile.TemporaryDirectory(prefix="clipcheck-")
        native = os.environ.get("CLIPCHECK_NATIVE") or self.built(self.scratch.name)
        build_data["force_include"][native] = "clipcheck/native"
        build_data["pure_python"] = False
        # It is no manylinux wheel, since its prover and its parser of C use the system's Z3 and
        # libclang, if those are there.
        build_data["tag"] = f"py3-none-linux_{platform.machine()}"

    def built(self, scratch: str) -> str:
        if sys.platform != "linux":
            sys.exit(f"clipcheck is for Linux, not {sys.platform}")
        build, native = os.path.join(scratch, "build"), os.path.join(scratch, "native")
        run(os.path.join(self.root, "scripts/install"), "--check", "audit", "bundle")
        left_out = [f"-DCLIPCHECK_{part}=OFF" for part in ("FUZZ", "PROVE", "REPAIR", "TESTING")]
        run("cmake", "-S", self.root, "-B", build, "-G", "Ninja", "-DCLIPCHECK_ONCE=ON", *left_out)
        run("cmake", "--build", build, "-j", str(len(os.sched_getaffinity(0))))
        run(os.path.join(self.root, "scripts/bundle"), "--to-run", build, native)
        return native

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()
        os.chmod(artifact_path, 0o644)  # It was made as a temporary file, for its owner alone.
