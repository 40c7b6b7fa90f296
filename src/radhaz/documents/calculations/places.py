"""Exhibit Ba's table of places: enough of each worst point for a reader to redo it."""

from collections.abc import Sequence
from string import ascii_lowercase
from typing import NamedTuple

from radhaz.antenna.radiator import Peak, Radiator
from radhaz.documents.calculations.lines import VariedLines, Writer
from radhaz.documents.numbers import SPACE, derived, percent
from radhaz.site.spot import Spot

_APART = f"{SPACE}{SPACE} "


class WrittenSpot(NamedTuple):
    """One antenna's worst point at a place, with the antenna's tag and its writer."""

    tag: str
    writer: Writer
    spot: Spot


class InputsKey(NamedTuple):
    """A numbered note that says which band an entry is for, and how it differs from as declared."""

    number: int
    writer: Writer
    band: int
    varied: list[VariedLines]


class PlaceEntries:
    """A row for each place with an entry for each antenna, and the notes that they refer to."""

    def __init__(self, places: Sequence[Sequence[WrittenSpot]]) -> None:
        uses: dict[Radiator, tuple[Writer, int, dict[str, Peak]]] = {}
        for _, writer, spot in (each for row in places for each in row):
            for band, peak in enumerate(spot.peaks):
                uses.setdefault(peak.radiator, (writer, band, {}))[2][peak.row] = peak
        self._keys: dict[Radiator, InputsKey] = {}
        notes: dict[Radiator, InputsKey] = {}
        for radiator, (writer, band, by_rule) in uses.items():
            results = [radiator.working(peak)["point_density"] for peak in by_rule.values()]
            varied = writer.varied(band, radiator, results)
            if varied or len(radiator.antenna.transmit) > 1:
                # A variant that changes none of these results shares the note of its band.
                same = radiator if varied else writer.result.radiators[band]
                note = InputsKey(len(notes) + 1, writer, band, varied)
                self._keys[radiator] = notes.setdefault(same, note)
        rules = dict.fromkeys(rule for *_, by_rule in uses.values() for rule in by_rule)
        self.letters = dict(zip(rules, ascii_lowercase, strict=False))
        self.notes = list(notes.values())
        self.has_angles = any(each.has_beam for each in uses)
        self.rows = [_APART.join(map(self._entry, row)) for row in places]

    def _entry(self, written: WrittenSpot) -> str:
        """Bands that are on the air together mostly share one distance and one angle."""
        views: dict[str, list[str]] = {}
        for peak in written.spot.peaks:
            view = [peak.distance, peak.angle] if peak.radiator.has_beam else [peak.distance]
            note = f"[{key.number}]" if (key := self._keys.get(peak.radiator)) else ""
            result = f"{self.letters[peak.row]}{note}{SPACE}{percent(peak.share).text}"
            views.setdefault("; ".join(derived(each).number for each in view), []).append(result)
        bands = " + ".join(f"{view}; {' + '.join(results)}" for view, results in views.items())
        entry = f"{written.tag}: {bands}" if written.tag else bands
        return entry.replace("; ", f";{SPACE}").replace(": ", f":{SPACE}")
