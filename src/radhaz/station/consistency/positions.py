"""Which keys a site with positions needs, and which it cannot have."""

from collections.abc import Iterator

from radhaz.errors import quoted
from radhaz.station import texts
from radhaz.station.antenna import SWEEPING_TYPES
from radhaz.station.consistency.lookup import (
    antennas_of,
    blocks,
    fault,
    has,
    number_of,
    read,
    site_of,
    type_of,
)
from radhaz.station.decoding import plain_text
from radhaz.station.faults import Fault, cited
from radhaz.station.tree import Block

_A_POSITION = "{east: 2 m, north: -3 m}"


def position_faults(station: Block) -> Iterator[Fault]:
    antennas, site = antennas_of(station), site_of(station)
    placed = [antenna for antenna in antennas if has(antenna, "position")]
    laid_out = [key for key in ("fence", "places") if has(site, key)]
    yield from _place_names(site)
    if placed:
        cause = f"position ({cited(placed[0].lines['position'])})"
        yield from _each_has_one(antennas, cause)
    elif not laid_out:
        return
    elif (number := sum(map(number_of, antennas))) > 1:
        yield fault(
            site,
            laid_out[0],
            f"given for {number} antennas without positions; give each its position, as "
            f"{_A_POSITION}. For identical antennas, list their positions in place of count",
        )
        return
    else:
        cause = f"site.{laid_out[0]} ({cited(site.lines[laid_out[0]])})"
    if read(station, "separate_sites", texts.read_switch):
        yield fault(
            station,
            "separate_sites",
            f"given with {cause}, which describes one site; remove this key if the antennas "
            "share it, and otherwise give each site a file of its own",
        )
    for antenna in antennas:
        yield from _needs(antenna, cause)
        for mount in blocks(antenna, "mount"):
            yield from _public_told_once(mount, site, cause)


def _each_has_one(antennas: list[Block], cause: str) -> Iterator[Fault]:
    for antenna in antennas:
        if not has(antenna, "position"):
            message = f"missing; with one {cause}, every antenna needs its own, as {_A_POSITION}"
            in_place = ". List one for each, in place of count" * has(antenna, "count")
            yield fault(antenna, "position", message + in_place)
        elif has(antenna, "count"):
            message = f"given with position ({cited(antenna.lines['position'])})"
            remedy = "list one position for each of the identical antennas, and remove count"
            yield fault(antenna, "count", f"{message}; {remedy}")


def _needs(antenna: Block, cause: str) -> Iterator[Fault]:
    if not has(antenna, "mount"):
        message = f"missing; with {cause}, every antenna needs a mount that gives its height"
        yield fault(antenna, "mount", message)
    if (kind := type_of(antenna)) in SWEEPING_TYPES and not has(antenna, "reach"):
        yield fault(
            antenna,
            "reach",
            f"missing; with {cause}, a {kind} needs the radius that it sweeps as it turns, "
            "measured from its position to its farthest tip",
        )


def _public_told_once(mount: Block, site: Block, cause: str) -> Iterator[Fault]:
    if has(mount, "places"):
        yield fault(
            mount,
            "places",
            f"given under mount with {cause}; move each place to site.places, with a point "
            "or an outline in place of distance and bearing, so that every antenna counts there",
        )
    if has(mount, "public_distance") and has(site, "fence"):
        yield fault(
            mount,
            "public_distance",
            f"given with site.fence ({cited(site.lines['fence'])}), and each says how near the "
            "public comes; remove this key if the public stays outside the fence, "
            "and otherwise remove the fence",
        )


def _place_names(site: Block) -> Iterator[Fault]:
    lines: dict[str, int] = {}
    for place in blocks(site, "places"):
        name = read(place, "name", plain_text)
        if name is None:
            continue
        if (key := name.casefold()) in lines:
            message = f"{quoted(name)} names the place on {cited(lines[key])} too"
            yield fault(place, "name", f"{message}; give each place a name of its own")
        lines.setdefault(key, place.lines["name"])
