"""A file's bytes as YAML text, however it was saved. Line numbers are kept."""

import re
import unicodedata
from collections.abc import Container

from radhaz.encoding import Undecodable, characters
from radhaz.station.faults import Unreadable

MOST_BYTES = 1_000_000

_NOT_TEXT = (b"PK\x03\x04", b"%PDF", b"{\\rtf", b"\xd0\xcf\x11\xe0")
_LINE_END = re.compile("\r{0,2}\n|[\r\x85\u2028\u2029]")
_ODD_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\ufeff\u200b\u2060\xad]")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
_WORD_BULLET = re.compile("^( *)[–—−•](?= )")
_WORD_QUOTED = re.compile(r"""([\w -]{1,80}):[ \t]+(?:[“„]([^“”]*)[”“]|‘([^‘]*)’)([ \t]+#.*)?""")


def plain_key(typed: str) -> str:
    """A key or choice in its plain spelling: lowercase, with underscores between its words."""
    return re.sub(
        r"[\s_‐‑–-]+", "_", unicodedata.normalize("NFKC", typed).strip(" \t\n“”‘’").lower()
    )


def decode(data: bytes, keys: Container[str]) -> str:
    """The text of a file, with Word's punctuation repaired.

    `keys` tells a value in Word's quotation marks from a quotation inside a sentence.
    """
    if len(data) > MOST_BYTES:
        raise Unreadable(1, "the file is over 1 MB, too large for a descriptor; split it")
    if data.startswith(_NOT_TEXT):
        raise Unreadable(1, "this is a document, not plain text; save it as plain text (UTF-8)")
    try:
        text = characters(data)
    except Undecodable as error:
        raise Unreadable(error.line, str(error)) from None
    text = _INVISIBLE.sub("", _ODD_SPACE.sub(" ", text)).rstrip("\x1a\x00")
    text = _LINE_END.sub("\n", text)
    if found := _CONTROL.search(text):
        raise Unreadable(
            text.count("\n", 0, found.start()) + 1,
            f"found the control character U+{ord(found[0]):04X}; "
            "delete it, or save the file as plain text (UTF-8)",
        )
    return "\n".join([_repaired(line, keys) if line else line for line in text.split("\n")])


def plain_text(typed: str) -> str:
    """A name or sentence on one line, with each accent joined to its letter."""
    return unicodedata.normalize("NFC", re.sub(r"[\t\r\n]+", " ", typed).strip())


def _repaired(line: str, keys: Container[str]) -> str:
    line = line.rstrip()
    if line.startswith("```"):  # pasted from a chat or a wiki
        return ""
    if line.lstrip().startswith("#"):
        return line.replace("\t", " ")
    if line.isascii():
        return line
    line = _WORD_BULLET.sub(r"\1-", line)
    found = _WORD_QUOTED.fullmatch(line)
    if found and plain_key(found[1].lstrip(" -")) in keys:
        value = (found[2] or found[3] or "").replace("'", "''")
        return f"{found[1]}: '{value}'"
    return line
