"""The paragraphs and table rows of a Word .docx file, read inside the bounded process.

The XML is read directly, because python-docx passes over the text of equations, content controls
and tracked insertions.
"""

import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from radhaz.importer.isolation import check_length

_MARKS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Formatting, deleted text, and the second copy of a text box.
_UNSHOWN = ("pPr", "rPr", "del", "moveFrom", "Fallback")
_EQUATION = {"num": "({})/", "den": "({})", "sup": "^{}", "d": "({})"}


def extract(path: str) -> list[tuple[str, str]]:
    with zipfile.ZipFile(path) as archive:
        document = fromstring(archive.read("word/document.xml"))
    lines = [(place, text) for place, text in _lines(document, Counter()) if text.strip()]
    check_length(sum(len(text) for _, text in lines))
    return lines


def _lines(parent: Element, seen: Counter[str]) -> Iterator[tuple[str, str]]:
    for block in _find(parent, "p", "tbl"):
        if _name(block) == "tbl":
            seen["tables"] += 1
            yield from _table(block, f"table {seen['tables']}", seen)
        elif (text := _text(block)).strip():
            seen["paragraphs"] += 1
            yield from ((f"paragraph {seen['paragraphs']}", line) for line in text.split("\n"))
        for box in _find(block, "txbxContent") if _name(block) == "p" else ():
            yield from _lines(box, seen)


def _table(table: Element, name: str, seen: Counter[str]) -> Iterator[tuple[str, str]]:
    for number, row in enumerate(_find(table, "tr"), 1):
        cells = list(_find(row, "tc"))
        # Such a row only lays out the page.
        if len(cells) == 1 or any(next(_find(cell, "tbl"), None) is not None for cell in cells):
            for cell in cells:
                yield from _lines(cell, seen)
            continue
        columns = ["\n".join(map(_text, _find(cell, "p"))).strip().split("\n") for cell in cells]
        # Figures one under another are several rows. Other lines of a cell are one entry.
        figures = (sum(bool(re.match(r" *[-−<.]?\d", line)) for line in each) for each in columns)
        if len({len(each) for each in columns}) == 1 and max(figures) > 1:
            rows = [list(each) for each in zip(*columns, strict=True)]
        else:
            rows = [[" ".join(each) for each in columns]]
        yield from ((f"{name}, row {number}", "\t".join(each)) for each in rows)


def _find(parent: Element, *names: str) -> Iterator[Element]:
    """The outermost elements with one of these names, whatever wraps them."""
    for child in parent:
        if _name(child) in names:
            yield child
        elif _name(child) not in _UNSHOWN:
            yield from _find(child, *names)


def _text(element: Element) -> str:
    name = _name(element)
    if name == "t":
        return element.text or ""
    if name == "sym":
        return chr(int(_attribute(element, "char") or "20", 16))
    if name in (*_UNSHOWN, "txbxContent") or _style(element, "vanish") in ("", "1", "true", "on"):
        return ""
    text = _MARKS.get(name, "")
    for child in element:
        more = _text(child)
        # A raised digit is a power or a footnote's mark, never part of the number before it.
        is_raised = _style(child, "vertAlign") == "superscript"
        text += "^" * (is_raised and text[-1:].isdigit() and bool(more)) + more
    return _EQUATION.get(name, "{}").format(text)


def _style(run: Element, name: str) -> str | None:
    """The value of one of a run's own properties, or None if it does not have it."""
    found = (each for part in run if _name(part) == "rPr" for each in part if _name(each) == name)
    return next((_attribute(each, "val") for each in found), None)


def _attribute(element: Element, name: str) -> str:
    return next((value for key, value in element.items() if key.endswith("}" + name)), "")


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]
