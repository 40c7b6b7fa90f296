"""The site as a KML file: what the plan shows, placed on the Earth."""

import html
import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from radhaz.documents.figures.plan import barrier_outlines
from radhaz.documents.numbers import coordinates, given, percent
from radhaz.physics import plane
from radhaz.physics.plane import XY
from radhaz.rounding import position_text
from radhaz.site.contours import ground_above
from radhaz.site.places import corners_of, floors_of
from radhaz.station.origin import Origin
from radhaz.study.finding import Study
from radhaz.study.outcome import OCCUPATIONAL_RATIO
from radhaz.study.site_sum import SpotSum
from radhaz.study.total import Total
from radhaz.words import TIER_NAMES

# Google Earth drops a comment when it saves, so a file that the user has edited there lacks this.
_HEAD = b'<?xml version="1.0" encoding="UTF-8"?>\n<!-- Written by radhaz map -->\n'

# Each style's line color, line width and fill color. KML writes a color as alpha, blue, green, red.
_STYLES = {
    "antenna": ("ffffaa00", 1, "00000000"),
    "barrier": ("ff00ffff", 3, "00000000"),
    "place": ("ffffffff", 2, "40ffffff"),
    "worst": ("ff0000ff", 1, "00000000"),
    "public": ("ff0090ff", 1, "600090ff"),
    "occupational": ("ff0000c8", 2, "800000c8"),
}


def is_ours(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(len(_HEAD)) == _HEAD


def site_kml(study: Study) -> bytes:
    """The station must have positions, and coordinates."""
    station, total = study.station, study.worst_case.total
    assert station.site.origin is not None and total.site is not None
    kml = _Kml(station.site.origin, station.name)
    kml.folder("Antennas")
    antennas = [(each.name, point) for each in station.antennas for point in each.positions]
    for number, (name, point) in enumerate(antennas, 1):
        at = coordinates(point) if point.latitude is not None else position_text(point.xy)
        kml.pin(f"A{number}. {name}" if name else f"A{number}", "antenna", f"At {at}.", point.xy)

    kml.folder("Barrier")
    for outline in barrier_outlines(station):
        name = "Fence" if station.site.fence else "Closest public approach"
        kml.polygon(name, "barrier", "As declared.", [outline])

    kml.folder("Places")
    for number, area in enumerate(total.site.areas):
        if place := area.place:
            heights = " to ".join(given(each, "m").text for each in dict.fromkeys(floors_of(place)))
            name, text = f"P{number}. {place.name}", f"Floor height: {heights}. {_sum(total, area)}"
            if place.outline:
                kml.polygon(name, "place", text, [corners_of(place)])
            else:
                kml.pin(name, "place", text, place.xy)

    kml.folder("Exposure")
    worst = total.site.worst
    floor = f", on a floor at a height of {given(round(worst.floor, 1), 'm').text}"
    where = f"It is {worst.where}{floor}." if worst.place else "It is on the ground."
    kml.pin("Worst spot", "worst", f"{where} {_sum(total, worst)}", worst.xy)
    for tier, level in (
        ("public", total.room),
        ("occupational", total.room + OCCUPATIONAL_RATIO - 1),
    ):
        outlines, pitch = ground_above(total.site.sources, level, [worst.xy])
        text = (
            "Here a person on the ground can exceed this limit, in the worst case. The outline is "
            f"traced on a grid of {pitch:.2g} m, so a smaller area can be missing."
        )
        for rings in _nested(outlines):
            kml.polygon(f"Ground above the {TIER_NAMES[tier]} limit", tier, text, rings)
    return kml.as_bytes()


def _sum(total: Total, area: SpotSum) -> str:
    share = percent(total.at(area))
    return f"The highest exposure from all sources is {share} of the general population limit."


def _nested(outlines: Sequence[list[XY]]) -> Iterator[list[list[XY]]]:
    """Each outer outline, followed by its holes."""
    around = [
        {
            n
            for n, other in enumerate(outlines)
            if other is not one and plane.contains(other, one[0])
        }
        for one in outlines
    ]
    for number, outline in enumerate(outlines):
        if len(around[number]) % 2 == 0:
            its_own = around[number] | {number}
            yield [outline, *(h for h, by in zip(outlines, around, strict=True) if by == its_own)]


class _Kml:
    """A KML document that takes its points in meters east and north of an origin."""

    def __init__(self, origin: Origin, name: str) -> None:
        self._origin = origin
        self._root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
        self._document = self._folder = SubElement(self._root, "Document")
        _add(self._document, name=name, open="1")
        for key, (line, width, fill) in _STYLES.items():
            style = SubElement(self._document, "Style", id=key)
            _add(SubElement(style, "IconStyle"), color=line)
            _add(SubElement(style, "LineStyle"), color=line, width=str(width))
            _add(SubElement(style, "PolyStyle"), color=fill)
            # The stock balloon would read a placemark's name as HTML.
            _add(SubElement(style, "BalloonStyle"), text="$[description]")

    def folder(self, name: str) -> None:
        self._folder = Element("Folder")
        _add(self._folder, name=name)

    def pin(self, name: str, style: str, text: str, xy: XY) -> None:
        _add(SubElement(self._placemark(name, style, text), "Point"), coordinates=self._at(xy))

    def polygon(self, name: str, style: str, text: str, rings: Sequence[Sequence[XY]]) -> None:
        """The first ring is its outline, and any others are holes."""
        polygon = SubElement(self._placemark(name, style, text), "Polygon")
        _add(polygon, tessellate="1")
        for number, ring in enumerate(rings):
            area = math.fsum(a[0] * b[1] - a[1] * b[0] for a, b in plane.edges(ring))
            ordered = list(ring if (area > 0) == (number == 0) else reversed(ring))
            boundary = SubElement(polygon, "innerBoundaryIs" if number else "outerBoundaryIs")
            closed = " ".join(map(self._at, [*ordered, ordered[0]]))
            _add(SubElement(boundary, "LinearRing"), coordinates=closed)

    def as_bytes(self) -> bytes:
        ElementTree.indent(self._root)
        return _HEAD + ElementTree.tostring(self._root, encoding="unicode").encode() + b"\n"

    def _placemark(self, name: str, style: str, text: str) -> Element:
        if len(self._folder) == 1:  # so that an empty folder is left out
            self._document.append(self._folder)
        placemark = SubElement(self._folder, "Placemark")
        # A description is HTML, in which Google Earth also expands $[...].
        description = f"<b>{html.escape(name)}</b><br>{html.escape(text)}".replace("$", "&#36;")
        _add(placemark, name=name, description=description, styleUrl=f"#{style}")
        return placemark

    def _at(self, xy: XY) -> str:
        latitude, longitude = self._origin.coordinates_of(xy)
        return f"{longitude:.9f},{latitude:.9f},0"


def _add(parent: Element, **texts: str) -> None:
    for tag, text in texts.items():
        SubElement(parent, tag).text = text
