"""An antenna's size and parts, by its type."""

from collections.abc import Iterator

from radhaz.errors import quoted
from radhaz.rounding import GIVEN
from radhaz.station import fields
from radhaz.station.antenna import GAIN_ONLY_TYPES, SWEEPING_TYPES
from radhaz.station.consistency.lookup import fault, has, read, sides_of, type_of
from radhaz.station.faults import Fault
from radhaz.station.tree import Block

_NOT_THE_MOUNT = "The height above the ground belongs under mount"


def antenna_faults(antenna: Block) -> Iterator[Fault]:
    kind = type_of(antenna)
    if kind in GAIN_ONLY_TYPES:
        yield from _no_size(antenna, kind)
    elif kind is not None:
        yield from _shape(antenna)
    yield from _parts(antenna, kind)
    yield from _reach(antenna, kind)
    if antenna.get("transmit") == []:
        yield fault(antenna, "transmit", "the list is empty; give at least one band")


def _no_size(antenna: Block, kind: str) -> Iterator[Fault]:
    for key in ("diameter", "width", "height"):
        if has(antenna, key):
            message = (
                f"type {kind} is a non-aperture antenna; remove the size, "
                "or give type: reflector or flat_panel if it has an aperture"
            )
            yield fault(antenna, key, message + f". {_NOT_THE_MOUNT}" * (key == "height"))


def _shape(antenna: Block) -> Iterator[Fault]:
    sides = [key for key in ("width", "height") if has(antenna, key)]
    if has(antenna, "diameter") and sides:
        message = f"given with diameter; keep diameter, or width and height. {_NOT_THE_MOUNT}"
        yield fault(antenna, sides[0], message)
    elif len(sides) == 1:
        message = "given alone; give both width and height, or diameter"
        yield fault(antenna, sides[0], message + f". {_NOT_THE_MOUNT}" * (sides == ["height"]))
    elif not sides and not has(antenna, "diameter"):
        message = f"missing; give diameter, or width and height. {fields.NO_APERTURE}"
        yield fault(antenna, "diameter", message)


def _reach(antenna: Block, kind: str | None) -> Iterator[Fault]:
    reach = read(antenna, "reach", fields.REACH.read)
    if has(antenna, "reach") and kind not in (*GAIN_ONLY_TYPES, None):
        message = f"only a non-aperture antenna has a reach, and this is a {kind}; remove the key"
        yield fault(antenna, "reach", message)
    elif kind in SWEEPING_TYPES and reach is not None and not reach.magnitude:
        message = f"expected the distance from the {kind}'s position to its farthest tip"
        yield fault(antenna, "reach", f"found {quoted(antenna['reach'])}; {message}")


def _parts(antenna: Block, kind: str | None) -> Iterator[Fault]:
    sides = sides_of(antenna)
    for key in ("subreflector_diameter", "feed_diameter"):
        part = read(antenna, key, fields.read_part)
        if part is not None and kind not in ("reflector", None):
            message = "remove the key, or give type: reflector if it is a dish"
            yield fault(antenna, key, f"type {kind} has no such part; {message}")
        elif part is not None and sides and part >= min(sides):
            aperture = GIVEN.text(min(sides).magnitude)
            message = f"found {quoted(antenna[key])}; expected less than the aperture, {aperture} m"
            yield fault(antenna, key, f"{message}. Check the unit of each")
