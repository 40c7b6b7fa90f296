"""From a station's antennas to their results as declared, with identical ones calculated once."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from operator import itemgetter

from radhaz import progress
from radhaz.antenna.kinds import work_antenna
from radhaz.physics.sheet import Sheet
from radhaz.rounding import GIVEN
from radhaz.site.area import public_area
from radhaz.site.mounted import MountedAntenna
from radhaz.site.pointing import pointing_of
from radhaz.station.model import Station
from radhaz.study.results import AntennaResult
from radhaz.study.variants import Variant
from radhaz.words import series


def declared_results(station: Station) -> tuple[AntennaResult, ...]:
    alike: dict[Hashable, list[int]] = {}
    for entry, antenna in enumerate(station.antennas):
        alike.setdefault(antenna.likeness, []).append(entry)
    results = [result for each in alike.values() for result in _results(station, tuple(each))]
    times = Counter(each.label for each in results)
    return tuple(
        each if times[each.label] == 1 else replace(each, label=f"{each.label} (no. {number})")
        for number, each in enumerate(results, 1)
    )


def each_entry(station: Station, results: Sequence[AntennaResult]) -> Iterator[AntennaResult]:
    """The results with identical antennas apart again, in the descriptor's order."""
    pairs = [(entry, each) for each in results for entry in each.entries]
    for entry, result in sorted(pairs, key=itemgetter(0)):
        if len(result.entries) == 1:
            yield result
            continue
        antenna, name = station.antennas[entry], _name(station, (entry,))
        yield replace(
            result,
            name=name,
            label=result.label.replace(result.name, name, 1),
            entries=(entry,),
            number=antenna.number,
            mounted=result.mounted and result.mounted.only_at([p.xy for p in antenna.positions]),
        )


def frequency_text(sheet: Sheet) -> str:
    gigahertz = sheet["frequency"].value.magnitude
    return (
        f"{GIVEN.text(gigahertz)} GHz" if gigahertz >= 1 else f"{GIVEN.text(1e3 * gigahertz)} MHz"
    )


def _name(station: Station, entries: Sequence[int]) -> str:
    typed = [station.antennas[entry].name for entry in entries]
    numbers = [str(entry + 1) for entry in entries]
    if len(entries) > 1 and not any(typed):
        is_run = len(entries) > 2 and entries[-1] - entries[0] == len(entries) - 1
        return (
            f"Antennas {numbers[0]} to {numbers[-1]}" if is_run else f"Antennas {_listed(numbers)}"
        )
    names = (name or f"Antenna {number}" for name, number in zip(typed, numbers, strict=True))
    return _listed(list(dict.fromkeys(names)))


def _listed(names: list[str]) -> str:
    return series(names if len(names) <= 4 else [*names[:3], f"{len(names) - 3} more"])


def _results(station: Station, entries: tuple[int, ...]) -> Iterator[AntennaResult]:
    antennas, name = [station.antennas[entry] for entry in entries], _name(station, entries)
    antenna, number = antennas[0], sum(each.number for each in antennas)
    positions = list(dict.fromkeys(point.xy for each in antennas for point in each.positions))
    is_one = antenna.simultaneous_bands or len(antenna.transmit) == 1
    for bands in [antenna.transmit] if is_one else [(band,) for band in antenna.transmit]:
        progress.tick("calculating the antennas")
        radiators, mounted = work_antenna(antenna, bands, station.method), None
        if mount := antenna.mount:
            pointing, area = pointing_of(mount, station.site), public_area(station, antenna)
            mounted = MountedAntenna(mount, pointing, [[r] for r in radiators], area, positions)
        which = (
            f", {bands[0].name}" if bands[0].name else f" at {frequency_text(radiators[0].sheet)}"
        )
        variants = tuple((Variant(each),) for each in radiators)
        label = name if is_one else name + which
        yield AntennaResult(name, label, entries, number, antenna, variants, mounted)
