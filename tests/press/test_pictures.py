"""A logo needs no HTML, and no picture runs off the page or fills it."""

import shutil
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image

from radhaz.documents.exhibits import make_exhibits
from radhaz.documents.signs import make_signs
from radhaz.press.engines import NoEngine
from tests.press.support import claims_pdf_a, printed_briefly
from tests.support import EXAMPLES, ROOT, TRUCK, pages, save, study

RED = (255, 0, 0)
SVG = '<svg xmlns="http://www.w3.org/2000/svg" {}><rect width="{}" height="{}" fill="red"/></svg>'
STORED_STYLE = ROOT / "tests/released/format-1/templates/style.css"


def picture(path, width, height):
    if path.suffix == ".svg":
        save(SVG.format(f'viewBox="0 0 {width} {height}"', width, height), path)
    else:
        Image.new("RGB", (width, height), RED).save(path)


def red_box(pdf, page=0):
    """The left, top, right and bottom of what is red on a page, in inches."""
    drawn = pypdfium2.PdfDocument(pdf)[page].render(scale=50 / 72).to_pil().convert("RGB")
    red, green, _ = drawn.split()
    mask = Image.composite(red, red.point(lambda _: 0), green.point(lambda v: 255 * (v < 60)))
    return [pixels / 50 for pixels in mask.point(lambda v: 255 * (v > 220)).getbbox()]


def html(folder):
    made = make_exhibits(study(TRUCK), ["html"], folder)
    return made.files["exhibit-b.html"].decode().partition("<body>")[2], made.warnings


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "pixels", "inches"),
    [
        ("logo.png", (2400, 300), (1.7, 1.7 / 8)),
        ("logo.jpg", (300, 1200), (0.62 / 4, 0.62)),
        ("LOGO.JPEG", (16, 16), (0.62, 0.62)),
        ("logo.svg", (2400, 2400), (0.62, 0.62)),
    ],
)
def test_a_logo_keeps_its_shape_at_the_top_right(tmp_path, name, pixels, inches):
    picture(tmp_path / name, *pixels)
    made = printed_briefly(tmp_path)
    left, top, right, bottom = red_box(made.files["exhibit-b.pdf"])
    assert (right - left, bottom - top) == pytest.approx(inches, abs=0.05)
    assert (right, top) == pytest.approx((8.5 - 0.75, 0.75), abs=0.03)
    assert made.warnings == [] and claims_pdf_a(made.files["exhibit.pdf"])


@pytest.mark.slow
def test_the_truck_with_a_large_logo_and_a_stored_style_is_at_most_three_pages(tmp_path):
    picture(tmp_path / "logo.png", 2400, 2400)
    shutil.copy(STORED_STYLE, tmp_path)
    made = make_exhibits(study(TRUCK), ["pdf"], tmp_path)
    assert len(pages(made.files["exhibit-b.pdf"])) <= 3 and made.warnings == []
    for name in ("exhibit-b.pdf", "exhibit-ba.pdf"):
        assert red_box(made.files[name]) == pytest.approx([7.13, 0.75, 7.75, 1.37], abs=0.03)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("markup", "pixels", "inches"),
    [
        ('<img src="big.png" alt="Us">', (2400, 300), (7, 7 / 8)),
        ('<img src="big.png" alt="Us" style="width: 30in; height: 30in">', (600, 1200), (2, 4)),
        ('<img src="big.png" alt="Us" style="max-height: 5in">', (1200, 1200), (5, 5)),
        (SVG.format('width="2400" height="2400" viewBox="0 0 9 9"', 9, 9), (1, 1), (4, 4)),
    ],
)
def test_a_picture_in_a_users_template_stays_on_the_page(tmp_path, markup, pixels, inches):
    picture(tmp_path / "big.png", *pixels)
    save(markup, tmp_path / "letterhead.html")
    shutil.copy(STORED_STYLE, tmp_path)
    left, top, right, bottom = red_box(printed_briefly(tmp_path).files["exhibit-b.pdf"])
    assert (right - left, bottom - top) == pytest.approx(inches, abs=0.05) and right < 7.8


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "text", "count"),
    [
        ("letterhead.html", "<h1>Ours</h1>", 0),
        ("letterhead.html", '<img src="logo.png">{% include "builtin/letterhead.html" %}', 1),
        ("letterhead.html", (ROOT / "templates/letterhead.html").read_text("utf-8"), 1),
        ("style.css", "header { background: url(logo.png) }", 0),
    ],
    ids=["a letterhead", "one that places it", "a copy of the built-in one", "a style that does"],
)
def test_a_logo_is_not_added_to_a_users_own_design(tmp_path, name, text, count):
    picture(tmp_path / "logo.png", 8, 8)
    save(text, tmp_path / name)
    assert html(tmp_path)[0].count("<img") == count


def test_a_second_logo_and_a_broken_one_are_warned_of(tmp_path):
    save("Not a picture", tmp_path / "logo.png")
    picture(tmp_path / "logo.jpg", 8, 8)
    several, broken = html(tmp_path)[1]
    assert "logo.png is printed" in several and "cannot be loaded as a picture" in broken


def test_the_safety_plan_takes_the_users_sentences(radhaz_command, monkeypatch):
    monkeypatch.setattr("radhaz.press.engines.choose", no_engine)
    save("{% block warning_signs %}We sign the gate.{% endblock %}", Path("own/sentences.html"))
    radhaz_command("signs", EXAMPLES["sng-truck-4"], "--templates", "own")
    plan = Path("out/sng-truck-4/signs.html").read_text(encoding="utf-8")
    assert "We sign the gate." in plan and "signs will be posted" not in plan


def no_engine(wanted):
    raise NoEngine("so that the HTML is written")


@pytest.mark.slow
def test_a_large_picture_in_a_letterhead_is_an_inch_and_a_quarter_high(tmp_path):
    picture(tmp_path / "logo.png", 2400, 2400)
    save('<img src="logo.png" alt="Us">', tmp_path / "letterhead.html")
    made = make_exhibits(study(TRUCK), ["pdf"], tmp_path)
    for name in ("exhibit-b.pdf", "exhibit-ba.pdf"):
        assert red_box(made.files[name]) == pytest.approx([0.75, 0.75, 2, 2], abs=0.03)


def test_the_safety_plan_has_the_logo(tmp_path):
    picture(tmp_path / "logo.png", 8, 8)
    made = make_signs(study(TRUCK), formats=["html"], folder=tmp_path)
    assert made.files["signs.html"].count(b'src="data:image/png') == 1
