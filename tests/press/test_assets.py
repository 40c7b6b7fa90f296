import base64
import re

import pytest

from radhaz import RadhazError
from radhaz.press.assets import Assets
from tests.support import save

LOGO = "data:image/png;base64,bG9nbw=="  # "logo"


@pytest.fixture
def assets(tmp_path):
    for name in ("logo.png", "R&D, 2.png", "parts/inner.png"):
        save("logo", tmp_path / name)
    return Assets([tmp_path.resolve()])


@pytest.mark.parametrize(
    "page",
    [
        '<!-- <img src="old.png"> -->',
        '<![if !vml]><![odd]><p title="src=old.png url(old.png)">url(old.png)</p><![endif]>',
        '<a href="https://example.com/">Us</a>',
        '<svg viewBox="0 0 1 1"><use href="#dish"/><path fill="url(#hatch)"/></svg>',
        "<IMG SRC='DATA:image/png;base64,AAAA' data-src=old.png>",
        "<style>/* url(old.png) */ p::after { content: 'url(old.png) <img src=old.png>' }</style>",
        "<style>@namespace svg url(http://www.w3.org/2000/svg);</style>",
        "<script>'<img src=old.png>'</script>",
    ],
)
def test_what_loads_no_file_is_left_as_it_is(assets, page):
    assert assets.in_html(page) == page


@pytest.mark.parametrize(
    ("page", "embedded"),
    [
        ('<img alt="A > B" src="logo.png">', '<img alt="A &gt; B" src="@">'),
        ("é\r\n<p>\n <IMG\nSRC = logo.png></p>", 'é\r\n<p>\n <img src="@"></p>'),
        ('<img src="R&amp;D,%202.png"><img src="logo.png?v=2">', '<img src="@"><img src="@">'),
        ('<img srcset="logo.png, R&amp;D,%202.png 2x">', '<img srcset="@, @ 2x">'),
        ('<source srcset="logo.png 1x,logo.png 2x">', '<source srcset="@ 1x,@ 2x">'),
        ('<image xlink:href="logo.png#top"/>', '<image xlink:href="@#top"/>'),
        ('<![if a]><img alt="<![" src=logo.png>', '<![if a]><img alt="&lt;![" src="@">'),
        ('<td background="logo.png">', '<td background="@">'),
        ('<a style="--a: url(&quot;logo.png&quot;)">', '<a style="--a: url(&quot;@&quot;)">'),
        ("<style>p { --a: URL( logo.png ) }</style>", '<style>p { --a: url("@") }</style>'),
        (
            "<style>p { --a: image-set('logo.png' 1x) }</style>",
            '<style>p { --a: image-set("@" 1x) }</style>',
        ),
    ],
)
def test_a_file_is_embedded_however_it_is_referred_to(assets, page, embedded):
    assert assets.in_html(page) == embedded.replace("@", LOGO)


def test_escaped_text_beside_an_address_cannot_end_the_style_sheet(assets):
    css = assets.in_css(r'p { background: url(logo.png); content: "\00003c /style>" }')
    assert LOGO in css and "</style" not in css


@pytest.mark.parametrize(
    "page", ['<style>@import "parts/own.css";</style>', "<link rel=stylesheet href=parts/own.css>"]
)
def test_an_imported_style_sheet_brings_the_files_beside_it(assets, tmp_path, page):
    save("p { background: url(inner.png) }", tmp_path / "parts/own.css")
    sheet = re.search(r'data:text/css[^,]*,([^"]*)', assets.in_html(page))[1]
    assert base64.b64decode(sheet).decode() == f'p {{ background: url("{LOGO}") }}'


def test_a_style_sheet_that_imports_itself_is_an_error(assets, tmp_path):
    save('\n@import "own.css";', tmp_path / "own.css")
    with pytest.raises(RadhazError, match=r"own\.css:2: .*imports itself"):
        assets.in_css('@import "own.css";')


def test_a_missing_file_in_a_srcset_is_an_error(assets, tmp_path):
    page = '\n<img src="logo.png" srcset="large.png 2x">'
    save(page, tmp_path / "letterhead.html")
    with pytest.raises(RadhazError, match=r'letterhead\.html:2: "large\.png" is not a file'):
        assets.in_html(page)
