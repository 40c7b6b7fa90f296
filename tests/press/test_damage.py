"""A font or picture that cannot be loaded is warned of, once, whatever prints it."""

import io

import fontpkg_lato
import pytest
from fontTools.ttLib import TTFont

from tests.press.support import ENGINES, printed_briefly
from tests.support import save

FONT = (fontpkg_lato.ROOT / "files" / "Lato-Black.ttf").read_bytes()
STYLE = "\n@font-face {{ font-family: Ours; src: {}; }}\nh1 {{ font-family: Ours; }}"


def warnings_with(folder, name, data, engine="weasyprint"):
    save(data, folder / name)
    save(STYLE.format(f"url({name})"), folder / "style.css")
    return printed_briefly(folder, engine).warnings


@pytest.mark.slow
@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("size", [0, len(FONT) // 2])
def test_a_font_that_is_cut_short_is_named_with_its_line(tmp_path, engine, size):
    (warning,) = warnings_with(tmp_path, "ours.ttf", FONT[:size], engine)
    assert 'style.css:2: "ours.ttf" cannot be loaded as a font' in warning


@pytest.mark.slow
def test_a_whole_font_is_not_warned_of(tmp_path):
    font, file = TTFont(io.BytesIO(FONT)), io.BytesIO()
    font.flavor = "woff"
    font.save(file)
    assert warnings_with(tmp_path, "ours.woff", file.getvalue()) == []


def test_a_font_that_is_not_installed_is_warned_of(tmp_path):
    save(STYLE.format('local("No Such Face")'), tmp_path / "style.css")
    (warning,) = printed_briefly(tmp_path).warnings
    assert "'Ours' cannot be loaded" in warning


def test_a_broken_picture_is_named_with_its_line(tmp_path):
    save("Not found", tmp_path / "logo.png")
    save('<img src="logo.png" alt="Us">', tmp_path / "letterhead.html")
    (warning,) = printed_briefly(tmp_path).warnings
    assert 'letterhead.html:1: "logo.png" cannot be loaded as a picture' in warning
