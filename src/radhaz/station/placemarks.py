"""The names that a descriptor takes from its map, each replaced in the tree by its points."""

import difflib
import math
import re
from collections.abc import Iterator
from itertools import groupby, islice
from pathlib import Path

from radhaz.errors import quoted
from radhaz.station import fields
from radhaz.station.consistency.lookup import antennas_of, blocks, fault, site_of
from radhaz.station.faults import Fault
from radhaz.station.kml import Placemark, placemark_name, read_placemarks
from radhaz.station.origin import Origin
from radhaz.station.site import MOST_CORNERS, SAME_POINT
from radhaz.station.tree import Block

_MOST_LISTED = 30
_MOST_FAULTS = 10
_MOST_WORDS = 5000
# A map program drops trailing zeros, so a point is taken as rounded only if both numbers are short.
_ROUNDED = re.compile(r"(?:[+-]?[0-9]+(?:\.[0-9]{0,4})?,){2}")
_NUMBER = r"[+-]?(?:[0-9]{1,3}(?:\.[0-9]{0,30})?|\.[0-9]{1,30})(?:[eE][+-]?[0-9]{1,3})?"
_TUPLE = re.compile(rf"({_NUMBER}),({_NUMBER})(?:,[^,]*)?")


def replace_names(station: Block, path: Path) -> list[Fault]:
    """Puts points in place of each placemark's name, and gives the errors in doing so."""
    site = site_of(station)
    if "://" in site["map"]:
        message = "is a web address, and nothing is fetched; save the map beside the descriptor"
        return [fault(site, "map", f"{quoted(site['map'])} {message}")]
    try:
        placemarks = read_placemarks(path)
    except ValueError as error:
        return [fault(site, "map", f"{path} {error}")]
    return list(islice(_SiteMap(path.name, placemarks).replace_in(station), _MOST_FAULTS))


class _SiteMap:
    """A map's placemarks, from which points are taken by name."""

    def __init__(self, file: str, placemarks: list[Placemark]) -> None:
        self.file, self.placemarks = file, placemarks
        self.named: dict[str, list[Placemark]] = {}
        for placemark in placemarks:
            self.named.setdefault(placemark.name, []).append(placemark)

    def replace_in(self, station: Block) -> Iterator[Fault]:
        site = site_of(station)
        keys = [(antenna, "position") for antenna in antennas_of(station)] + [(site, "fence")]
        keys += [(place, key) for place in blocks(site, "places") for key in ("at", "outline")]
        for block, key in keys:
            value, line = block.get(key), block.lines.get(key, block.line)
            try:
                if isinstance(value, list) and key != "at":
                    block[key] = [self._pin(v, line) if isinstance(v, str) else v for v in value]
                elif isinstance(value, str) and key in ("fence", "outline"):
                    block[key] = self._corners(value, line, key)
                elif isinstance(value, str):
                    block[key] = self._pin(value, line)
            except ValueError as error:
                yield fault(block, key, str(error))

    def _pin(self, name: str, line: int) -> Block:
        placemark = self._find(name)
        if len(placemark.pins) != 1:
            raise self._wrong_kind(placemark, "one pin")
        tuples = self._tuples(placemark.pins[0])
        if len(tuples) != 1:
            raise self._error(placemark, "is a pin, but does not have one point; place it again")
        return self._point(placemark, tuples[0], line)

    def _corners(self, name: str, line: int, key: str) -> list[Block]:
        placemark = self._find(name)
        if len(rings := placemark.polygons or placemark.paths) != 1:
            raise self._wrong_kind(placemark, "one polygon or closed path")
        # A building's courtyard only counts as occupied, but a hole in a fence would be missed.
        if placemark.has_hole and key == "fence":
            advice = "draw the fence without it, and list what is in the hole under places"
            raise self._error(placemark, f"has a hole in it; {advice}")
        tuples = self._tuples(rings[0])
        if len(tuples) > MOST_CORNERS + 1:
            raise self._error(
                placemark, f"has more than {MOST_CORNERS} corners; draw it with fewer"
            )
        if len(tuples) < 3:
            raise self._error(placemark, "has fewer than three corners; draw it again")
        corners = [self._point(placemark, each, line) for each in tuples]
        first, last = (self._degrees(placemark, tuples[end]) for end in (0, -1))
        if not placemark.polygons and math.hypot(*Origin(*first).xy_of(*last)) > SAME_POINT:
            problem = "is a path that does not end where it starts; draw it as a polygon"
            raise self._error(placemark, f"{problem}. {self._contents()}")
        return corners

    def _find(self, name: str) -> Placemark:
        found = self.named.get(placemark_name(name), [])
        if len(found) == 1:
            return found[0]
        if found:
            lines = " and ".join(str(placemark.line) for placemark in found[:2])
            raise ValueError(
                f"{quoted(name)} names {len(found)} placemarks in {self.file} (lines {lines}); "
                f"give each its own name there, and save it again. {self._contents()}"
            )
        lowered = {each[:100].lower(): each for each in islice(self.named, 1000)}
        near = difflib.get_close_matches(name[:100].lower(), lowered, 1, fields.MISSPELLED)
        advice = f"did you mean {quoted(lowered[near[0]])}?" if near else "check the name."
        raise ValueError(
            f"{self.file} has no placemark named {quoted(name)}; {advice} {self._contents()}"
        )

    def _tuples(self, text: str) -> list[str]:
        """Each point's text. A double click in a map program gives the same point twice."""
        words = text.split(maxsplit=_MOST_WORDS)
        if len(words) > _MOST_WORDS:
            return words  # too many for any shape, so they need not be read
        tuples = " ".join(words).replace(" ,", ",").replace(", ", ",").split()
        return [next(same) for _, same in groupby(tuples, key=lambda each: each.split(",")[:2])]

    def _degrees(self, placemark: Placemark, text: str) -> tuple[float, float]:
        found = _TUPLE.fullmatch(text)
        if not found or abs(float(found[2])) > 90 or abs(float(found[1])) > 180:
            expected = "KML takes a longitude and then a latitude, in decimal degrees"
            problem = f"has the coordinates {quoted(text)}, but {expected}"
            raise self._error(placemark, f"{problem}; correct them, or save the map again")
        return float(found[2]), float(found[1])

    def _point(self, placemark: Placemark, text: str, line: int) -> Block:
        latitude, longitude = self._degrees(placemark, text)
        point = Block(line)
        point.update(latitude=f"{latitude:+.12f}", longitude=f"{longitude:+.12f}")
        point.lines = dict.fromkeys(point, line)
        point.placemark = f"{quoted(placemark.name)} in {self.file}"
        point.is_rounded = bool(_ROUNDED.match(f"{text},"))
        return point

    def _wrong_kind(self, placemark: Placemark, expected: str) -> ValueError:
        problem = f"has {placemark.shapes}, but this key takes {expected}"
        return self._error(placemark, f"{problem}; name another, or draw one. {self._contents()}")

    def _error(self, placemark: Placemark, problem: str) -> ValueError:
        return ValueError(f"{quoted(placemark.name)} ({self.file}:{placemark.line}) {problem}")

    def _contents(self) -> str:
        if not self.placemarks:
            return "The file has no named placemarks, and links to other files are not followed"
        listed = [f"{quoted(p.name)} ({p.shapes})" for p in self.placemarks[:_MOST_LISTED]]
        more = len(self.placemarks) - len(listed)
        return f"The file has {', '.join(listed)}" + f", and {more:,} more" * bool(more)
