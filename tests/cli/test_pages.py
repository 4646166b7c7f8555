import xml.etree.ElementTree as xml
from pathlib import Path

import pytest
from browser import open_page, text
from planted import PATH_FAULTS, plant
from support import CLIPCHECK, run, shell


def test_the_page_of_the_printed_routine_explains_and_locates_the_typo():
    run("audit", "ray-printed", "--html", "r.html", status=1)
    page = open_page("r.html")
    assert text(page.find(".//h1")) == "broken: ray-printed"
    assert "The gravest fault: when an end lies above the window" in text(page.find(".//header"))
    phantom = page.find(".//section[@id='phantom']")
    assert len(phantom.findall(".//svg")) == 2 and "0x1p+0" in text(phantom.find(".//dl"))
    assert "TEST(Clip, witness_of_phantom)" in text(phantom.find(".//pre"))
    assert len(page.findall(".//section[@id='misrounded']//svg")) == 2

    rows = page.findall(".//table[@id='regions']/tbody/tr")
    lit = {
        (a, b)
        for a, row in enumerate(rows)
        for b, cell in enumerate(row.findall("td"))
        if cell.get("class") == "fault"
    }
    top_row = {0, 1, 2}
    assert len(rows) == 9 and len(lit) >= 10 and all({a, b} & top_row for a, b in lit)
    assert "grazing-corner" in text(page.find(".//table[@id='families']"))
    assert not [
        e for e in page.iter() if e.tag in ("script", "link") or e.get("src") or e.get("href")
    ]


def test_the_page_of_a_polygon_clipper_shows_the_wrong_area():
    run("audit", *plant(PATH_FAULTS["bottom side skipped"])[0], "--html", "r.html", status=1)
    section = open_page("r.html").find(".//section[@id='phantom']")
    assert section.find(".//svg//*[@class='wrong']") is not None
    assert "wrong at" in text(section.find(".//dl"))


def test_the_page_of_an_exact_subject_has_no_finding():
    run("audit", "exact", "--count", 20000, "--html", "r.html")
    page = open_page("r.html")
    assert text(page.find(".//h1")) == "exact: exact"
    assert page.find(".//section") is None and page.find(".//td[@class='fault']") is None


def test_a_subject_named_with_markup_stays_text():
    name = f"{CLIPCHECK} clip --with ray-printed # </title><script>alert('&')</script>]]>\""
    run("audit", "--exec", name, "--count", 500, "--html", "r.html", "--junit", "r.xml", status=1)
    page = open_page("r.html")
    assert page.find(".//script") is None and text(page.find(".//h1")) == f"broken: {name}"
    assert xml.parse("r.xml").find("testsuite").get("name").startswith(f"clipcheck.{name} (")
    replay = text(page.findall(".//section//dd")[-1])
    assert shell("sh", "-c", replay, status=1).stdout.splitlines()[0].endswith(name)


def test_a_lost_area_is_striped_over_the_right_answer_and_the_picture_has_a_key():
    run(
        "audit",
        *plant(PATH_FAULTS["triangles dropped"])[0],
        "--skip=holes",
        "--html",
        "r.html",
        status=1,
    )
    picture = open_page("r.html").find(".//section[@id='lost']//svg")
    layers = [part.get("class") for part in picture if part.get("fill-rule")]
    assert layers == ["wrong", "expected", "lost"]
    assert {"right answer", "left out", "added"} <= {text(words) for words in picture.iter("text")}


@pytest.mark.parametrize("width", [500, 800, 1100, 1300, 1920])
def test_a_findings_text_has_room_at_any_width(width):
    run("audit", "ray-printed", "--count", 3000, "--no-lines", "--html", "r.html", status=1)
    measure = """<script>document.title = [document.documentElement.scrollWidth,
        ...[...document.querySelectorAll("section dl")].map(list => list.offsetWidth)]</script>"""
    unguarded = Path("r.html").read_text().replace("default-src 'none'; ", "")
    Path("r.html").write_text(unguarded.replace("</body>", measure + "</body>"))
    page = open_page("r.html", f"--window-size={width},900")
    whole, *texts = map(int, text(page.find(".//title")).split(","))
    assert whole <= width and min(texts) >= min(560, 0.75 * width)
