"""This module finds the files that the user named on the command line.

The tests of os.path are used because, unlike Path's, they do not raise on an impossible name.
"""

import difflib
import glob
import os
import re
from pathlib import Path

from radhaz import folders
from radhaz.cli import terminal
from radhaz.errors import RadhazError, quoted

STATIONS = Path("stations")
SUFFIXES = (".yaml", ".yml")
TABLE_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv")
SAMPLE_TABLE = Path(__file__).parents[1] / "fleet" / "samples" / "sample-fleet.csv"

_SAMPLES = Path(__file__).parents[1] / "importer" / "samples"
_EXHIBIT_SUFFIXES = (".pdf", ".docx", ".txt", *TABLE_SUFFIXES)
# These are not read, but the reader says best what to do with them.
_OTHER_SUFFIXES = (".doc", ".odt", ".rtf", ".png", ".jpg", ".jpeg", ".tif", ".tiff")
_SIGNATURES = (b"%PDF", b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_DESCRIPTOR = re.compile(rb"^antennas?:.*?\btransmit:", re.M | re.S)


def find_station(typed: str) -> Path:
    path = _find(typed)
    if path is None:
        raise _unknown(typed)
    return path


def find_exhibit(typed: str) -> Path:
    """An old exhibit, by its path, or else by the name of a sample."""
    typed = _only_match(typed)
    if sample := _sample(typed, _SAMPLES):
        return sample
    if not os.path.isfile(typed):
        problem = "not a file" if os.path.exists(typed) else "no such file"
        raise RadhazError(
            f"{typed}: {problem}; give the path of a PDF, a Word file, a spreadsheet or a text file"
        )
    return Path(typed)


def find_station_or_exhibit(typed: str) -> Path:
    is_exhibit = Path(typed).suffix.lower() in _EXHIBIT_SUFFIXES
    return (_find(typed) or find_exhibit(typed)) if is_exhibit else find_station(typed)


def is_old_exhibit(path: Path) -> bool:
    """Tell whether a file is a document. A faulty descriptor is none, whatever its suffix."""
    suffix = path.suffix.lower()
    if suffix in SUFFIXES or not os.path.isfile(path) or not os.access(path, os.R_OK):
        return False
    with path.open("rb") as file:
        start = file.read(10_000)
    is_named_so = suffix in _EXHIBIT_SUFFIXES + _OTHER_SUFFIXES
    return start.startswith(_SIGNATURES) or (is_named_so and not _DESCRIPTOR.search(start))


def is_table(path: Path) -> bool:
    return path.suffix.lower() in TABLE_SUFFIXES and is_old_exhibit(path)


def is_folder(typed: str) -> bool:
    return os.path.isdir(typed) and not _named(typed, STATIONS)


def find_stations(typed: str) -> list[Path]:
    """Find descriptors or tables: one by its name, those in a folder, or those of a pattern."""
    if matches := _matching(typed):
        return [path for match in matches for path in find_stations(match)]
    if is_folder(typed):
        found = descriptors_in(Path(typed))
        if not found:
            raise RadhazError(
                f"{typed}: this folder has no .yaml or .yml file; to use a table, name its file"
            )
        return found
    if Path(typed).suffix.lower() in TABLE_SUFFIXES:
        return [_find_table(typed)]
    return [find_station(typed)]


def _find_table(typed: str) -> Path:
    """A table, by its path, or by its name in stations/ or among the samples."""
    if not os.path.exists(typed) and os.path.isfile(STATIONS / typed):
        return STATIONS / typed
    path = _find(typed) or _sample(typed, SAMPLE_TABLE.parent)
    if path is None:
        raise RadhazError(
            f"{typed}: no such file, here or in {STATIONS}/.\n"
            "  To start a table of stations: radhaz new NAME.csv"
        )
    return path


def _sample(typed: str, folder: Path) -> Path | None:
    sample = folder / Path(typed).name
    if os.path.exists(typed) or sample.name != typed or not os.path.isfile(sample):
        return None
    terminal.note(f"{typed} is not in this folder, so the sample that comes with radhaz is used.")
    return sample


def descriptors_in(folder: Path) -> list[Path]:
    try:
        paths = sorted(folder.iterdir())
    except OSError:
        return []
    # Editors keep their locks and drafts under names that start with . or ~.
    return [
        path
        for path in paths
        if path.suffix.lower() in SUFFIXES and path.name[0] not in ".~" and not path.is_dir()
    ]


def _matching(typed: str) -> list[str]:
    """Expand * and ?, which Windows' shells leave to the program. A bracket is only a bracket."""
    if os.path.lexists(typed) or not {"*", "?"} & set(typed) or not typed.isprintable():
        return []
    paths = glob.glob(typed.replace("[", "[[]"))
    return sorted(path for path in paths if not Path(path).name.startswith("~"))


def _only_match(typed: str) -> str:
    matches = _matching(typed)
    if len(matches) > 1:
        raise RadhazError(f"{typed}: matches {len(matches)} files, such as {matches[0]}; name one")
    return matches[0] if matches else typed


def _find(typed: str) -> Path | None:
    typed = _only_match(typed)
    if os.path.exists(typed) and not os.path.isdir(typed):
        return Path(typed)
    given = Path(typed)
    is_bare = given.name == typed
    own = (is_bare and _named(typed, STATIONS)) or _named(given.name, given.parent)
    if own or not is_bare:
        return own
    example = _named(typed, folders.shipped("examples"))
    if example:
        terminal.note(
            f"{typed} is not in {STATIONS}/, so the example that comes with radhaz is used."
        )
    return example


def _named(name: str, folder: Path) -> Path | None:
    paths = descriptors_in(folder)
    matches = [path for path in paths if name in (path.stem, path.name)] or [
        path for path in paths if name.lower() in (path.stem.lower(), path.name.lower())
    ]
    if len(matches) > 1:
        raise RadhazError(
            f"{quoted(name)} could be {' or '.join(map(str, matches))}; give the path"
        )
    return matches[0] if matches else None


def _unknown(typed: str) -> RadhazError:
    own = descriptors_in(STATIONS)
    known = [path.stem for path in own or descriptors_in(folders.shipped("examples"))]
    near = difflib.get_close_matches(Path(typed[:200]).stem, known, n=1)
    problem = (
        "this is a folder; name one descriptor" if is_folder(typed) else "no such file or station"
    )
    return RadhazError(
        f"{typed}: {problem}.{f' Did you mean {near[0]}?' if near else ''}\n"
        f"  {f'The stations in {STATIONS}/' if own else 'The examples'} are: {', '.join(known)}\n"
        "  To start a new station, run: radhaz new NAME"
    )
