"""Which PDFs claim to be PDF/A. Each verdict here is veraPDF's on a file that made the claim."""

from types import SimpleNamespace

import pytest
from PIL import Image

from radhaz import RadhazError
from radhaz.press import archival
from tests.press.support import claims_pdf_a, opened, printed_briefly
from tests.support import save


@pytest.fixture
def with_letterhead(tmp_path):
    """Print two short documents, each with this HTML or style, and bind them."""
    for name, mode in {"logo.png": "RGBA", "cmyk.jpg": "CMYK"}.items():
        Image.new(mode, (8, 8)).save(tmp_path / name)

    def make(text, name="letterhead.html"):
        save(text, tmp_path / name)
        return printed_briefly(tmp_path)

    return make


def test_a_logo_is_not_interpolated_and_the_claim_stands(with_letterhead):
    made = with_letterhead('<img src="logo.png" alt="Us" style="image-rendering: auto">')
    assert made.warnings == [] and all(map(claims_pdf_a, made.files.values()))
    with opened(made.files["exhibit-b.pdf"]) as pdf:
        drawn = pdf.pages[0].Resources.XObject.as_dict().values()
        (logo,) = (each for each in drawn if each.Subtype == "/Image")
        assert not logo.get("/Interpolate") and not logo.SMask.get("/Interpolate")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("letterhead", "cause"),
    [
        ('<img src="cmyk.jpg" alt="Us">', "an image is in CMYK"),
        ('<p style="color: device-cmyk(0 1 1 0)">Us</p>', "device-cmyk()"),
        ("<p>\u0378</p>", "no font has U+0378"),
        ("<p>\uf8ff</p>", "U+F8FF"),
        ('<input style="appearance: auto">', "form field"),
        ('<a rel="attachment" href="data:text/plain,x">Us</a>', "attached file"),
    ],
)
def test_a_pdf_that_cannot_conform_does_not_claim_to(with_letterhead, letterhead, cause):
    made = with_letterhead(letterhead)
    (warning,) = made.warnings
    assert "not marked as PDF/A" in warning and cause in warning
    assert not any(map(claims_pdf_a, made.files.values()))


@pytest.mark.slow
@pytest.mark.parametrize(("spoiled", "sound"), [("b", "ba"), ("ba", "b")])
def test_one_exhibit_takes_the_claim_from_the_whole_and_not_from_the_other(
    with_letterhead, spoiled, sound
):
    made = with_letterhead(f"article.{spoiled} {{ color: device-cmyk(0 0 0 1) }}", "style.css")
    assert [name for name, data in made.files.items() if claims_pdf_a(data)] == [
        f"exhibit-{sound}.pdf"
    ]


def test_css_that_stops_weasyprint_is_a_plain_error(with_letterhead):
    with pytest.raises(RadhazError, match=r"could not print .* your templates"):
        with_letterhead('<p style="background: linear-gradient(device-cmyk(0 1 1 0), red)">Us</p>')


def test_a_weasyprint_whose_fonts_cannot_be_inspected_prints_without_the_claim(
    with_letterhead, monkeypatch
):
    settle, changed = archival.settle, SimpleNamespace(fonts={"a font": object()})
    monkeypatch.setattr(archival, "settle", lambda _, pdf: settle(changed, pdf))
    made = with_letterhead("<p>Us</p>")
    assert "this version of WeasyPrint" in made.warnings[0] and len(made.files) == 3
    assert not any(map(claims_pdf_a, made.files.values()))
