"""An old exhibit, read: its inputs and its printed results."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from radhaz.errors import RadhazError
from radhaz.importer.choosing import Choice, ImportedKey
from radhaz.importer.files import TextLine, read_lines
from radhaz.importer.labeled import labeled_values
from radhaz.importer.values import gather

_SUBJECT = re.compile(
    r"hazard|radiation|exposure|power.density|(?:near|far).?field|w ?/ ?[ce]?m", re.I
)
_ANTENNA = re.compile(r"antenna|dish|reflector|diameter|(?:near|far).?field|dBi|[GM]Hz", re.I)
_COMMON = re.compile(r"\b(?:the|and|of|to|in|for|is|total|date|page|name|antenna)\b", re.I)
_FEWEST_NAMES = 2
_BY_HAND = "or type its figures into the descriptor of radhaz new NAME"


@dataclass(frozen=True)
class OldExhibit:
    """The inputs and the printed results that were read from an old exhibit's file."""

    path: Path
    inputs: tuple[ImportedKey, ...]
    results: tuple[ImportedKey, ...]


def read_exhibit(path: Path) -> OldExhibit:
    return understand(path, read_lines(path))


def understand(path: Path, lines: Sequence[TextLine]) -> OldExhibit:
    text = " ".join(line.text for line in lines)
    if not _SUBJECT.search(text):
        if lines and lines[0].place.startswith("page") and not _COMMON.search(text):
            raise RadhazError(
                f"{path}: this PDF's text is scrambled, or is not English; "
                f"run text recognition (OCR) on it, {_BY_HAND}"
            )
        raise RadhazError(
            f"{path}: this is no hazard study: it does not speak of radiation or power density. "
            "Check that it is the file you meant"
        )
    found = gather(labeled_values(lines if _ANTENNA.search(text) else ()))
    if len(found.values) < _FEWEST_NAMES:
        raise RadhazError(
            f"{path}: this is no hazard study that radhaz can read: no antenna's figures were "
            f"found. If they are pictures, run text recognition (OCR) on it, {_BY_HAND}"
        )
    choice = Choice(found)
    return OldExhibit(path, tuple(choice.inputs()), tuple(choice.results()))
