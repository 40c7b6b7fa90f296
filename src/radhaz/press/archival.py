"""A PDF either conforms to PDF/A or does not claim to.

WeasyPrint makes the claim whatever is on the page. These are the ways in which a user's text or
templates were found, with veraPDF, to make it false. Of pydyf, only documented attributes are used.
"""

import unicodedata
from typing import Any

from radhaz.errors import quoted


def settle(document: Any, pdf: Any) -> list[str]:
    """Mend what can be mended in WeasyPrint's unwritten `pdf`, and return the breaches left.

    If there are any, the claim is taken out.
    """
    streams = [each for each in pdf.objects if hasattr(each, "extra")]
    for stream in streams:
        # Only a hint to smooth an enlarged image, but PDF/A forbids it.
        stream.extra.pop("Interpolate", None)
    breaches = _colors(streams)
    try:
        breaches += _characters(document.fonts.values())
    except (AttributeError, TypeError):  # WeasyPrint documents its fonts, but not what they hold
        breaches.append("this version of WeasyPrint hides its fonts (reinstall radhaz)")
    notes = (
        each for each in pdf.objects if isinstance(each, dict) and each.get("Type") == "/Annot"
    )
    if any(note.get("Subtype") != "/Link" for note in notes):
        breaches.append("a page has a form field or an attached file (take it out)")
    if breaches:
        claim = pdf.objects[int(pdf.catalog.pop("Metadata").split()[0])]
        claim.stream = []
    return breaches


def _colors(streams: list[Any]) -> list[str]:
    breaches = []
    if any(stream.extra.get("ColorSpace") == "/DeviceCMYK" for stream in streams):
        breaches.append("an image is in CMYK (save it as RGB)")
    drawings = [stream.stream for stream in streams]
    if any(b"/DeviceCMYK cs" in each or b"/DeviceCMYK CS" in each for each in drawings):
        breaches.append("a color is given as device-cmyk() (give it as RGB)")
    return breaches


def _characters(fonts: Any) -> list[str]:
    missing = {chr(code) for font in fonts for code in font.missing}
    drawn = {c for font in fonts for text in font.to_unicode.values() for c in text}
    meaningless = {
        c for c in drawn - missing if unicodedata.category(c) == "Co" or c in "\ufeff\ufffe"
    }
    faults = {
        "no font has {} (take it out, or add a font)": missing,
        "the text has {}, with no standard meaning (take it out)": meaningless,
    }
    return [fault.format(_cited(characters)) for fault, characters in faults.items() if characters]


def _cited(characters: set[str]) -> str:
    first = sorted(characters)[:5]
    names = [quoted(c) if c.isprintable() else f"U+{ord(c):04X}" for c in first]
    return ", ".join(names) + (" and more" if len(characters) > len(first) else "")
