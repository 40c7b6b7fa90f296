"""The placemarks of a KML or KMZ file. Nothing that the file refers to is fetched or expanded.

Errors are raised as ValueError, in words that follow the file's name.
"""

import io
import zipfile
import zlib
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from radhaz.station.decoding import plain_text

MOST_MAP_BYTES = 10_000_000
_MOST_LEVELS = 200
_SAVE_AGAIN = "In Google Earth, put this site's placemarks in one folder and save that as KML"
_TOO_LARGE = f"is over 10 MB, unpacked. {_SAVE_AGAIN}, without pictures or models"


@dataclass
class Placemark:
    """A named item on a map, with the text of each shape's coordinates."""

    line: int
    name: str = ""
    pins: list[str] = field(default_factory=list)
    polygons: list[str] = field(default_factory=list)
    paths: list[str] = field(default_factory=list)
    has_hole: bool = False

    @property
    def shapes(self) -> str:
        """What it holds, in words: "a pin and 2 polygons"."""
        counts = {"pin": len(self.pins), "polygon": len(self.polygons), "path": len(self.paths)}
        held = [f"a {noun}" if n == 1 else f"{n} {noun}s" for noun, n in counts.items() if n]
        return " and ".join(held) or "no pin, polygon or path"


def placemark_name(typed: str) -> str:
    """A name as it is compared, with one space wherever it has spaces or line breaks."""
    return " ".join(plain_text(typed).split())


def read_placemarks(path: Path) -> list[Placemark]:
    try:
        if not path.is_file():
            raise ValueError("is not a file. Give the map's path from the descriptor's folder")
        with path.open("rb") as file:
            data = file.read(MOST_MAP_BYTES + 1)
    except OSError as error:
        raise ValueError(f"cannot be read ({error.strerror}); check the path") from None
    if len(data) > MOST_MAP_BYTES:
        raise ValueError(_TOO_LARGE)
    return _KmlParser().placemarks_in(_unpacked(data) if data.startswith(b"PK") else data)


def _unpacked(data: bytes) -> bytes:
    """The main document of a KMZ: doc.kml, or else the first KML file nearest its root."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if sum(member.file_size for member in members) > MOST_MAP_BYTES:
                raise _Refused(_TOO_LARGE)
            documents = [each for each in members if each.filename.lower().endswith(".kml")]
            if not documents:
                raise _Refused(f"is a zip archive with no KML file in it. {_SAVE_AGAIN}")
            main = min(documents, key=lambda m: (m.filename != "doc.kml", m.filename.count("/")))
            # The other methods unpack without a bound, whatever size the archive declares.
            if main.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise _Refused(f"is compressed in a way that KMZ does not allow. {_SAVE_AGAIN}")
            with archive.open(main) as document:
                return document.read(MOST_MAP_BYTES)
    except _Refused:
        raise
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, OSError, ValueError):
        raise ValueError(f"is a damaged or encrypted KMZ file. {_SAVE_AGAIN}") from None


class _Refused(ValueError):
    """An error that is already in the user's words, unlike a library's ValueError."""


class _KmlParser:
    """A reader of KML, which goes by each element's name and ignores its namespace.

    It takes the parser's events, because map programs often leave a prefix undeclared, and the
    parsers that build a tree refuse that.
    """

    def __init__(self) -> None:
        self.placemarks: list[Placemark] = []
        self.open: list[str] = []
        self.text: list[str] = []
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.StartDoctypeDeclHandler = self._doctype
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self.text.append

    def placemarks_in(self, data: bytes) -> list[Placemark]:
        try:
            self.parser.Parse(data.lstrip(), True)
        except _Refused:
            raise
        except expat.ExpatError as error:
            problem = f"{expat.ErrorString(error.code)}, on its line {error.lineno}"
            raise ValueError(f"is not valid KML ({problem}). {_SAVE_AGAIN}") from None
        except (ValueError, LookupError):
            raise ValueError(f"is in an encoding other than UTF-8. {_SAVE_AGAIN}") from None
        return [placemark for placemark in self.placemarks if placemark.name]

    def _doctype(self, *declaration: object) -> None:
        raise _Refused(
            "has a DOCTYPE, which KML does not use, and which could fetch or expand other "
            f"content. {_SAVE_AGAIN}"
        )

    def _start(self, tag: str, attributes: object) -> None:
        name = tag.rpartition(":")[2]
        if not self.open and name not in ("kml", "Document", "Folder", "Placemark"):
            raise _Refused(f"is XML, but not KML. {_SAVE_AGAIN}")
        if len(self.open) == _MOST_LEVELS:
            raise _Refused(f"is nested more than {_MOST_LEVELS} levels deep. {_SAVE_AGAIN}")
        self.open.append(name)
        self.text.clear()
        if name == "Placemark":
            self.placemarks.append(Placemark(self.parser.CurrentLineNumber))

    def _end(self, tag: str) -> None:
        name = self.open.pop()
        if name not in ("name", "coordinates") or "Placemark" not in self.open:
            return
        placemark, parent, text = self.placemarks[-1], self.open[-1], "".join(self.text)
        if name == "name":
            if parent == "Placemark":
                placemark.name = placemark_name(text)
        elif "innerBoundaryIs" in self.open:
            placemark.has_hole = True
        elif parent == "Point":
            placemark.pins.append(text)
        elif parent == "LinearRing":
            placemark.polygons.append(text)
        elif parent == "LineString":
            placemark.paths.append(text)
