"""The native command that the package holds, and what it must know of this Python."""

from __future__ import annotations

import os
import shutil
import sys

COMMAND = os.path.join(os.path.dirname(__file__), "native", "bin", "clipcheck")


def environment() -> dict[str, str]:
    """Python subjects run in this interpreter, and so find its packages, unless $PYTHON is set."""
    settings = dict(os.environ)
    folder = os.path.dirname(sys.executable)
    usual = shutil.which("python3") or ""
    is_usual = os.path.dirname(usual) == folder and os.path.samefile(usual, sys.executable)
    if not is_usual and not settings.get("PYTHON"):
        settings["PYTHON"] = sys.executable
    # A report's replay commands start with this.
    script = shutil.which("clipcheck", path=folder) or shutil.which("clipcheck")
    if script:
        is_on_path = script == shutil.which("clipcheck")
        settings.setdefault("CLIPCHECK_PROGRAM", "clipcheck" if is_on_path else script)
    return settings
