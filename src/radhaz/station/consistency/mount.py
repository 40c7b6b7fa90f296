"""A mount's motion and elevations."""

from collections.abc import Iterator

from radhaz.errors import quoted
from radhaz.station import fields
from radhaz.station.antenna import GAIN_ONLY_TYPES
from radhaz.station.consistency.lookup import fault, has, read, type_of
from radhaz.station.faults import Fault
from radhaz.station.mount import MOUNT_TYPE, MOVES
from radhaz.station.tree import Block


def mount_faults(antenna: Block, mount: Block) -> Iterator[Fault]:
    kind = _type(mount)
    if has(mount, "in_motion") and kind is not None and kind not in MOVES:
        yield fault(
            mount,
            "in_motion",
            "only a vehicle, a vessel or an aircraft has this key; "
            "give one of those as the mount's type, or remove the key if the antenna stays put",
        )
    yield from _elevations(antenna, mount)


def is_moving(mount: Block) -> bool | None:
    """Whether it transmits in motion, or None if an error leaves that open."""
    if has(mount, "in_motion"):
        return read(mount, "in_motion", fields.read_switch)
    kind = _type(mount)
    return None if kind is None else MOVES.get(kind, False)


def _type(mount: Block) -> str | None:
    return read(mount, "type", MOUNT_TYPE.read) if has(mount, "type") else ""


def _elevations(antenna: Block, mount: Block) -> Iterator[Fault]:
    kind = type_of(antenna)
    is_bounded = has(mount, "min_elevation") or has(mount, "satellites")
    if not is_bounded and kind not in (*GAIN_ONLY_TYPES, None):
        message = "missing; give the lowest elevation at which it transmits"
        yield Fault(antenna.lines["mount"], message, "min_elevation")
    low = read(mount, "min_elevation", fields.LOWEST_ELEVATION.read)
    high = read(mount, "max_elevation", fields.ELEVATION.read)
    if low is not None and low.magnitude < 0 and is_moving(mount) is False:
        cure = (
            "Remove this key, and any beamwidth, so that the full gain counts in every direction"
            if kind in GAIN_ONLY_TYPES
            else "If it transmits while moving, give type: vessel or aircraft, or type: vehicle "
            "with in_motion: true. A fixed antenna is outside the method unless its "
            "transmitter is muted below 0 deg; if it is, give the elevation at which it mutes"
        )
        found = f"found {quoted(mount['min_elevation'])}"
        message = f"{found}; only a station in motion may point below the horizon. {cure}"
        yield fault(mount, "min_elevation", message)
    if low is not None and high is not None and high < low:
        message = f"found {quoted(mount['max_elevation'])}; expected min_elevation or more"
        yield fault(mount, "max_elevation", f"{message}. Check both")
