import json
import sys
from pathlib import Path

import pytest
from browser import open_page, text
from support import ROOT, shell, vertices

MANUAL = ROOT / "docs/survey.md"


def rows_of(markdown):
    """By their first two cells, for the tables of faults and of grades."""
    tables = [part.splitlines() for part in markdown.read_text().split("\n## ")[1:3]]
    return [{tuple(row.split(" | ")[:2]): row for row in t if row.startswith("|")} for t in tables]


def without_line(row):
    """Which of several level lines comes first depends on the compiler."""
    return row and [cell for i, cell in enumerate(row.split(" | ")) if i != 4]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("survey")
    options = ["--folder", path, "--markdown", path / "survey.md"]
    shell(sys.executable, "-B", "-m", "survey", *options, cwd=ROOT)
    return path


def test_the_manual_has_the_results_of_the_versions_that_it_names(folder):
    (faults, grades), (our_faults, our_grades) = map(rows_of, [folder / "survey.md", MANUAL])
    names = [
        {row[0].split()[1] for row in table if " " in row[0]} for table in (grades, our_grades)
    ]
    assert names[0] == names[1] - (set() if Path("/usr/include/s2").exists() else {"S2"})
    same_version = {key[0] for key in grades} & {key[0] for key in our_grades}
    assert len(same_version) > 12
    for key in grades.keys() | our_grades.keys():
        assert key[0] not in same_version or grades.get(key) == our_grades.get(key)
    for key in faults.keys() | our_faults.keys():
        if key[0] in same_version:
            assert without_line(faults.get(key)) == without_line(our_faults.get(key))


def test_a_fault_has_a_line_in_its_library_unless_that_is_a_binary(folder):
    rows = [row.split(" | ") for row in rows_of(folder / "survey.md")[0].values()][2:]
    assert len(rows) > 8 and all(bool(row[4]) != row[0].startswith("| GEOS") for row in rows)


def test_ray_tests(folder):
    three = json.loads((folder / "three.js-ray-entry-ordinary.json").read_text())
    assert three["fits"]["flags"] == ["--inside", "exit"]
    ogl = json.loads((folder / "ogl-ray-distance-ordinary.json").read_text())
    assert not ogl["corpus"] and ogl["causes"][0]["kind"] == "non-finite"
    rows = [
        page.read_text().split("## Rays")[1].splitlines() for page in (folder / "survey.md", MANUAL)
    ]
    now, then = ({tuple(row.split(" | ")[:2]): row.split(" | ")[2:4] for row in r} for r in rows)
    assert all(now[key] == then[key] for key in now.keys() & then.keys()) and len(now) == len(then)


def test_the_page_opens_with_faults_that_can_be_seen_and_reproduced(folder):
    page = open_page(folder / "index.html")
    sections = {text(s.find("h2")).split()[0]: s for s in page.findall(".//section")}
    assert all(section.find(".//svg") is not None for section in sections.values())
    assert all((folder / link.get("href").split("#")[0]).exists() for link in page.iter("a"))
    program = text(sections["OpenLayers"].find(".//pre"))
    assert shell("node", "--input-type=module", input=program, cwd=ROOT).stdout == "0\n"
    Path("agg.cpp").write_text(text(sections["AGG"].find(".//pre")))
    shell("c++", "-I/usr/include/agg2", "agg.cpp", "-lagg")
    assert shell("./a.out").stdout


def test_the_known_polygon_faults_are_found_again_on_few_vertices(folder):
    """The survey's audits have no corpus, and a direct call has confirmed each of these."""
    for library, kinds in (("d3-geo", {"lost"}), ("geos", {"crash", "phantom", "lost"})):
        causes = json.loads((folder / f"{library}-polygon-ordinary.json").read_text())["findings"]
        if library == "d3-geo" or shell("geos-config", "--version").stdout.startswith("3.11."):
            assert kinds <= {cause["kind"] for cause in causes if vertices(cause) <= 8}
