"""`radhaz map` writes the site as a KML file, to be checked over aerial imagery."""

import os
from argparse import Namespace
from pathlib import Path

import radhaz
from radhaz.cli import sources
from radhaz.cli.codes import Exit
from radhaz.cli.lookup import find_station
from radhaz.cli.results import Result, deliver, show
from radhaz.documents.kml import is_ours, site_kml
from radhaz.errors import RadhazError
from radhaz.station.model import Station

_FILE = "site.kml"


def run(options: Namespace) -> Exit:
    source = sources.StationSource(find_station(options.station))
    station = source.load()
    _require_coordinates(source.path, station)
    _spare_the_users_map(options.out / source.stem / _FILE, station)
    study = radhaz.analyze(station)
    warnings = [*study.warnings, *study.unmet]
    result = Result(source.stem, warnings=warnings, files={_FILE: site_kml(study)})
    return show([deliver(result, options.out)], as_rows=False)


def _require_coordinates(path: Path, station: Station) -> None:
    if station.site.origin is None:
        raise RadhazError(
            f"{path}: a map needs coordinates, and this descriptor has none. Give each antenna a "
            "position with a latitude and a longitude. If the positions are in east and north, "
            "give site.latitude and site.longitude"
        )
    if not station.has_positions:
        raise RadhazError(
            f"{path}: a map needs each antenna's position, and this descriptor has only the "
            "site's coordinates. Add a position to each antenna, and list any places in site.places"
        )


def _spare_the_users_map(target: Path, station: Station) -> None:
    own = station.site.map_path
    if not os.path.isfile(target):
        return
    try:
        if own is not None and target.samefile(own):
            cause = "is this descriptor's site.map"
        elif is_ours(target):
            return
        else:
            cause = "was not written by radhaz"
    except OSError as error:
        cause = f"cannot be read ({error.strerror})"
    raise RadhazError(
        f"{target}: this file {cause}, so it is not overwritten. "
        "Move it, or choose another folder with --out"
    )
