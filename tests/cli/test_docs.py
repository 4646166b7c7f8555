"""The manual's commands run as written, and its links lead somewhere."""

import re
from pathlib import Path

import pytest
from support import BUILD, CLIPCHECK, ROOT, run, shell

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]

# These build the project or run it for minutes. Other tests do the same work, but for `bench`.
HEAVY = re.compile(r"\./run (test|proofs|bench|survey|build|package)|build/fuzzers|installed/")


def commands(page):
    blocks = re.findall(r"```sh\n(.*?)```", page.read_text(), re.DOTALL)
    return [line for block in blocks for line in block.splitlines() if not HEAVY.search(line)]


@pytest.mark.parametrize("page", filter(commands, PAGES), ids=lambda page: page.name)
def test_commands_exit_as_the_page_says(page, monkeypatch, tmp_path):
    monkeypatch.setenv("PARALLEL_HOME", str(tmp_path))
    Path("run").symlink_to(CLIPCHECK)
    Path("build").symlink_to(BUILD)
    for folder in ("corpus", "examples", "survey"):
        Path(folder).symlink_to(ROOT / folder)
    for command in commands(page):
        shell("bash", "-c", command, status=1 if "# exits 1" in command else 0)


def test_links_lead_to_files_and_headings():
    for page in PAGES:
        for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
            target = page.parent / path if path else page
            assert target.exists(), f"{page}: {path}"
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w ]", "", h).replace(" ", "-") for h in headings]


def test_the_readme_shows_a_real_finding(monkeypatch):
    monkeypatch.setenv("CLIPCHECK_PROGRAM", "./run")
    text = run("audit", "ray-printed", "--html", "r.html", status=1).stdout
    shown = re.search(r"```text\n(.*?)```", PAGES[0].read_text(), re.DOTALL)[1]
    assert all(part.strip() in text for line in shown.splitlines() for part in line.split("…"))
    assert (ROOT / "docs/witness.svg").read_text().strip() in Path("r.html").read_text()


def test_the_readme_shows_a_real_librarys_fault():
    shown = re.findall(r"```text\n(.*?)```", PAGES[0].read_text(), re.DOTALL)[1].splitlines()
    case = f'{{"paths": {shown[0].split(maxsplit=1)[1]}, "window": [0, 0, 1, 1]}}'
    subject = [ROOT / "survey/adapters/d3-geo.mjs", "--task", "polygon", "--no-lines"]
    text = run("audit", *subject, "--cases", "-", "--html", "r.html", input=case, status=1).stdout
    assert all(line in text for line in shown)
    assert (ROOT / "docs/d3-geo.svg").read_text().strip() in Path("r.html").read_text()
