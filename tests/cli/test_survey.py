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
            assert faults.get(key) == our_faults.get(key)


def reports(folder, pattern="*"):
    return {
        path.stem: json.loads(path.read_text()) for path in folder.glob(f"{pattern}-ordinary.json")
    }


def test_a_fault_has_a_line_in_its_library_if_that_has_source(folder):
    faulty = {
        n: r
        for n, r in reports(folder).items()
        if r["causes"] and not r["fits"] and "survey/" in r["subject"]
    }
    assert len(faulty) > 16
    for name, report in faulty.items():
        cause = report["causes"][0]
        places = [*cause["lines"], *cause["steps"], (cause["near_pass"] or {}).get("parts_at")]
        has_line = any(place and not place["file"].startswith("survey/") for place in places)
        assert has_line or name.startswith(("geos", "opencv", "box2d")), name


def test_convex_shapes_have_gross_faults_on_short_witnesses_and_right_libraries_pass(folder):
    found = reports(folder)
    for name in ("opencv-overlap", "opencv-convex", "d3-convex", "cesium-plane"):
        gross = [c for c in found[f"{name}-ordinary"]["causes"] if c.get("severity") == "large"]
        assert (
            gross and len(gross[0].get("points", [])) + len(gross[0].get("window", [])) <= 8
        ), name
    for name in ("three.js-triangle-hit", "box2d-convex"):
        assert found[f"{name}-ordinary"]["grade"] != "broken"
    assert found["bullet-plane-ordinary"]["fits"]["flags"] == ["--rule", "open"]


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
    Path("cv.cpp").write_text(text(sections["OpenCV"].find(".//pre")))
    shell("c++", "-I/usr/include/opencv4", "cv.cpp", "-lopencv_imgproc", "-lopencv_core")
    assert shell("./a.out").stdout


def test_the_known_polygon_faults_are_found_again_on_few_vertices(folder):
    """The survey's audits have no corpus, and a direct call has confirmed each of these."""
    for library, kinds in (("d3-geo", {"lost"}), ("geos", {"crash", "phantom", "lost"})):
        causes = json.loads((folder / f"{library}-polygon-ordinary.json").read_text())["findings"]
        if library == "d3-geo" or shell("geos-config", "--version").stdout.startswith("3.11."):
            assert kinds <= {cause["kind"] for cause in causes if vertices(cause) <= 8}
