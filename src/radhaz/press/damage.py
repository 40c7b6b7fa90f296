"""This module tells whether a font or picture is broken, which a browser would not report."""

import io
import logging
from pathlib import Path

_FONTS = (".ttf", ".otf", ".ttc", ".woff", ".woff2")
_PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp")


def damage(path: Path, data: bytes) -> str | None:
    """Say what is wrong with a file and what to do, in words that follow its name."""
    suffix = path.suffix.lower()
    if suffix in _FONTS and not _is_font(data):
        return (
            "cannot be loaded as a font, so another font is used. "
            "Replace it with a whole TrueType, OpenType or WOFF file."
        )
    if suffix in _PICTURES and not _is_picture(data):
        return "cannot be loaded as a picture. Save it again as PNG, JPEG or SVG."
    return None


def _is_font(data: bytes) -> bool:
    from fontTools.ttLib import TTFont

    logging.getLogger("fontTools").addHandler(logging.NullHandler())
    try:
        font = TTFont(io.BytesIO(data), fontNumber=0)
        for tag in font.reader.tables:
            font.reader[tag]  # raises if the file is cut short
        return all(tag in font for tag in ("cmap", "head", "hmtx"))
    except Exception:  # each format's parser has errors of its own
        return False


def _is_picture(data: bytes) -> bool:
    from PIL import Image

    try:
        Image.open(io.BytesIO(data)).load()
    except Exception:
        return False
    return True
