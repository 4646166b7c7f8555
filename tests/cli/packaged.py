"""Makes the packages as `./run package` does, and installs them as a user would."""

import json
import re
import shutil
import sys
from pathlib import Path

from support import BUILD, ROOT, run, shell

NAMES = {
    "deb": "clipcheck_*.deb",
    "archive": "clipcheck-*-linux-*.tar.gz",
    "wheel": "clipcheck-*.whl",
    "npm": "clipcheck-*.tgz",
}


def make(kind, folder):
    shell(ROOT / "scripts/package", BUILD, folder, kind)
    (package,) = folder.glob(NAMES[kind])
    assert package.stat().st_size < 25e6
    return package


def unpacked_archive(folder):
    shell("tar", "-xzf", make("archive", folder), "-C", folder)
    (inside,) = filter(Path.is_dir, folder.iterdir())
    return inside


def environment_with(folder, *requirement):
    """The bin/ of a virtual environment that also sees the system's pytest, NumPy and hatchling."""
    shell(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", folder / "venv")
    shell(folder / "venv/bin/python", "-m", "pip", "install", "--no-index", *requirement)
    return folder / "venv/bin"


def npm_project(folder):
    """Its dependencies are taken from the checkout, so that no registry is asked."""
    (folder / "package.json").write_text("{}")
    packages = [
        make("npm", folder),
        *(ROOT / "node_modules" / n for n in ("typescript", "esbuild")),
    ]
    options = ["--offline", "--ignore-scripts", "--no-audit", "--no-fund"]
    shell("npm", "install", *options, *packages, cwd=folder)
    return folder


def repository_of(folder):
    """The URL of a repository with the checkout's files, committed or not."""
    for name in shell("git", "-C", ROOT, "ls-files", "-coz", "--exclude-standard").stdout.split(
        "\0"
    ):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for step in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Copy the tree"]):
        shell(*git, *step)
    return folder.as_uri()


def manual_examples(language):
    """It also writes the map that they read."""
    Path("world.geojson").write_text(shell("node", ROOT / "examples/tiles/world.mjs").stdout)
    pages = "".join((ROOT / "docs" / name).read_text() for name in ("bindings.md", "maps.md"))
    return re.findall(f"```{language}\n(.*?)```", pages, re.S)


def check_tiles_of_the_world():
    """Those that the manual's example wrote are what the command makes."""
    for x in range(2):
        options = ["--window", f"{180 * x - 180},-90,{180 * x},90", "--tile", 4096, "--buffer", 64]
        right = json.loads(run("clip", "world.geojson", *options, "--drop-empty").stdout)
        assert len(right["features"]) > 30 and right["features"][0]["properties"]["name"]
        assert json.loads(Path(f"tile-{x}.json").read_text()) == right
