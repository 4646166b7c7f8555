"""pip builds the wheel from the repository's URL."""

import os
import shutil
from pathlib import Path

from packaged import environment_with, repository_of
from support import ROOT, shell


def test_pip_installs_from_a_git_url(tmp_path, monkeypatch):
    monkeypatch.setenv("CMAKE_BUILD_TYPE", "None")  # Optimising would only triple the time.
    # Without isolation, pip takes the system's hatchling and asks no registry.
    url = repository_of(tmp_path / "origin")
    scripts = environment_with(tmp_path, "--no-build-isolation", f"git+{url}")
    shutil.rmtree("origin")
    for name in ("clipper.py", "test_clipper.py"):
        shutil.copy(ROOT / "examples" / name, ".")
    assert "2 passed" in shell(scripts / "python", "-m", "pytest", "test_clipper.py").stdout
    shell(scripts / "clipcheck", "audit", "clipper.py", "--count", 2000)


def test_it_names_what_is_missing_and_installs_nothing():
    for name, script in (("dpkg-query", "exit 1"), ("apt-get", "touch installed")):
        Path(name).write_text(f"#!/bin/sh\n{script}\n")
        Path(name).chmod(0o755)
    bare = {**os.environ, "PATH": f"{Path.cwd()}:{os.environ['PATH']}"}
    done = shell(ROOT / "scripts/install", "--check", "audit", "bundle", env=bare, status=1)
    assert "apt-get install g++ " in done.stderr and not Path("installed").exists()
