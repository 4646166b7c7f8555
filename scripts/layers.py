"""Usage: layers.py SOURCE_FOLDER
Fails if folders include each other, directly or by way of others, or if the pipeline knows a shape
or asks a case for its window.
A folder and those within it count as one, as src/clipcheck/ and its detail/ do."""

import re
import sys
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Iterator

# The shapes, the public headers, and the library that wraps the shapes in those headers.
MAY_NAME_TASKS = ("shapes", "clipcheck", "testing")
# By name, by its role, or as the last row or field.
WINDOW = "|".join(
    [
        r"(\.|->)window\(\)",
        r"\b(window_of|bounds_of|case_of|path_case_of|ray_case_of|box_role|window_field)\b",
        r'(\.|->)(name|key|parameter) *[=!]= *"(window|box)"',
        r"\b(\w*input|rows|original|first|example)\[[\w.>-]*size\(\) *- *1\]",
        r"\bfields(\.back\(\)|\[1\])",
    ]
)


def includes(root: Path, file: Path) -> Iterator[Path]:
    for name in re.findall(r'^\s*#\s*include "(.*)"', (root / file).read_text(), re.MULTILINE):
        for path in (root / file.parent / name, root / name):
            if path.is_file():
                yield path.resolve().relative_to(root)
                break


def cycle(root: Path, files: list[Path]) -> Iterator[str]:
    uses: dict[Path, dict[Path, str]] = defaultdict(dict)
    for file in files:
        for header in includes(root, file):
            # The two folders in which their paths first differ.
            for ours, theirs in zip(reversed(file.parents), reversed(header.parents)):
                if ours != theirs:
                    uses[ours][theirs] = f"{file} includes {header}"
                    break
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        folders = error.args[1]
        steps = (uses[user][used] for used, user in zip(folders, folders[1:]))
        yield "these folders include each other: " + "; ".join(steps)


def leaks(root: Path, files: list[Path]) -> Iterator[str]:
    functions = re.findall(r"int clipcheck_(\w+)\(", (root / "clipcheck/plugin.h").read_text())
    task = '"(' + "|".join(name.replace("_", "-") for name in functions) + ')"'
    signs = rf'#\s*include "shapes/.*"|([=!]= *|find_toolkit\(|task_named\(){task}|{task} *[=!]='
    for file in files:
        for found in re.finditer(WINDOW, (root / file).read_text()):
            if file.parts[0] not in MAY_NAME_TASKS:
                yield f"{file} asks a case for its window: {found[0]}"
        if file.parts[0] not in MAY_NAME_TASKS:
            for found in re.finditer(signs, (root / file).read_text()):
                yield f"{file} knows a shape or a task: {found[0]}"


def main() -> None:
    root = Path(sys.argv[1]).resolve()
    paths = sorted(path for path in root.rglob("*") if path.suffix in (".cpp", ".hpp", ".h"))
    files = [path.relative_to(root) for path in paths]
    sys.exit("\n".join([*cycle(root, files), *leaks(root, files)]) or 0)


main()
