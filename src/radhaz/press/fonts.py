"""This module embeds the bundled font as a style sheet, cut down to a document's characters."""

import base64
from functools import cache, lru_cache

import fontpkg_lato
import uharfbuzz

# Its own name keeps an installed Lato of another version from standing in for it.
FAMILY = "Lato Exhibit"

_FACES = (("Regular", 400, "normal"), ("Italic", 400, "italic"), ("Bold", 700, "normal"))
# Most documents need no more than these, and so share one cut.
_USUAL = frozenset(map(chr, range(0x20, 0x7F))) | frozenset("\xa0\u202f§°²·×–—‘’“”•…−√≤≥†αδηθλπρ")


@cache
def _face(name: str) -> uharfbuzz.Face:
    file = fontpkg_lato.ROOT / "files" / f"Lato-{name}.ttf"
    return uharfbuzz.Face(uharfbuzz.Blob(file.read_bytes()))


def missing_characters(text: str) -> str:
    covered = _face("Regular").unicodes
    return "".join(sorted(c for c in set(text) if ord(c) not in covered and c.isprintable()))


def font_css(text: str) -> str:
    unusual = "".join(set(text) - _USUAL)
    return _font_css(_USUAL.union(unusual, unusual.upper(), unusual.lower()))


@lru_cache(maxsize=2)
def _font_css(characters: frozenset[str]) -> str:
    wanted = uharfbuzz.SubsetInput()
    wanted.unicode_set.update({ord(character) for character in characters})
    wanted.flags = uharfbuzz.SubsetFlags.NO_HINTING
    # Kerning stays. Ligatures go, so that a search for "field" finds it in any viewer.
    wanted.drop_table_tag_set.add(int.from_bytes(b"GSUB"))
    rules = []
    for name, weight, style in _FACES:
        data = base64.b64encode(uharfbuzz.subset(_face(name), wanted).blob.data).decode()
        rules.append(
            f'@font-face {{ font-family: "{FAMILY}"; font-weight: {weight}; '
            f'font-style: {style}; src: url("data:font/ttf;base64,{data}"); }}'
        )
    return "\n".join(rules)
