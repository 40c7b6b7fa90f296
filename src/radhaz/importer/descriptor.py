"""An old exhibit as a descriptor's text, and as the station that the text describes."""

import json
import re
from collections.abc import Iterable, Iterator

from radhaz.importer.choosing import ImportedKey
from radhaz.importer.evidence import ANTENNA_KEYS
from radhaz.importer.exhibit import OldExhibit
from radhaz.importer.spreadsheets.cells import ERROR_VALUE
from radhaz.station.consistency import inconsistencies
from radhaz.station.faults import Fault
from radhaz.station.model import Station
from radhaz.station.tree import read_tree

_HASH = re.compile(f"(?!{ERROR_VALUE.pattern})#")
_TO_STATE = """\
  # The mount and the controls are the applicant's to state, so none is read from an old exhibit.
  # mount:
  #   type:              # vehicle, rooftop, ground, tower, vessel or aircraft
  #   height:            # of the lower rim, above where the public can stand
  #   min_elevation:     # the lowest at which it transmits
  #   public_distance:   # how near the public can come, level from the center

# The exhibit commits the applicant to each control that is true.
# controls:
#   restricted_access:
#   warning_signs:
#   off_for_maintenance:
#   trained_personnel:
#   beam_kept_clear:
"""


def descriptor_text(exhibit: OldExhibit, name: str) -> str:
    antenna = [each for each in exhibit.inputs if each.key in ANTENNA_KEYS]
    band = [each for each in exhibit.inputs if each.key not in ANTENNA_KEYS]
    lines = [
        f"# Read from {inert(exhibit.path.name)}. Compare each marked value with that file,",
        "# and fill in each empty key.",
        f"name: {json.dumps(_printable(name), ensure_ascii=False)}",
        "",
        "antenna:",
        *_keys(antenna, "  "),
        "  transmit:",
        *_keys(band, "    "),
        *["    as_filed:"] * bool(exhibit.results),
        *_keys(exhibit.results, "      "),
    ]
    return "\n".join([*lines, _TO_STATE])


def obstacles(exhibit: OldExhibit) -> list[Fault]:
    """What keeps the descriptor from loading, such as a gain that no such dish can have."""
    return list(inconsistencies(read_tree(descriptor_text(exhibit, "-")).root))


def station_of(exhibit: OldExhibit) -> Station:
    """The station that an exhibit describes, provided that it has no obstacles."""
    root = read_tree(descriptor_text(exhibit, exhibit.path.name)).root
    return Station.model_validate(root).completed(())


def provenance(entry: ImportedKey) -> str:
    if entry.value is None:
        return inert(entry.note)
    labeled = entry.value.labeled
    return inert(f'{labeled.where}: "{labeled.source}"' + f"; {entry.note}" * bool(entry.note))


def inert(text: str) -> str:
    """The file's text on one line, unable to end a comment or to pass for a mark."""
    return _HASH.sub(" ", _printable(text))


def _printable(text: str) -> str:
    return "".join(c if c.isprintable() else " " for c in text)


def _keys(entries: Iterable[ImportedKey], indent: str) -> Iterator[str]:
    for entry in entries:
        line = f"{indent}{entry.key}: {entry.value.typed if entry.value else ''}"
        mark = "check: " if entry.is_doubtful else "" if entry.value else "empty: "
        yield f"{line:<44}  # {mark}{provenance(entry)}"
