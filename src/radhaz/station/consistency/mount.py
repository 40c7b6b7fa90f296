"""A mount's motion, height and elevations."""

from collections.abc import Iterator

from radhaz.errors import quoted
from radhaz.rounding import GIVEN
from radhaz.station import fields, texts
from radhaz.station.antenna import GAIN_ONLY_TYPES, rim_height
from radhaz.station.consistency.lookup import (
    blocks,
    fault,
    has,
    mount_type_of,
    read,
    sides_of,
    type_of,
)
from radhaz.station.faults import Fault, cited
from radhaz.station.mount import HEIGHT_MEANS, MOVES
from radhaz.station.tree import Block


def mount_faults(antenna: Block, mount: Block) -> Iterator[Fault]:
    kind = mount_type_of(mount)
    if has(mount, "in_motion") and kind is not None and kind not in MOVES:
        yield fault(
            mount,
            "in_motion",
            "only a vehicle, a vessel or an aircraft has this key; "
            "give one of those as the mount's type, or remove the key if the antenna is fixed",
        )
    # An unknown type may be meant as mobile_device, which has neither height nor elevation.
    if kind not in ("mobile_device", None):
        yield from _heights(antenna, mount)
        yield from _elevations(antenna, mount)


def is_moving(mount: Block) -> bool | None:
    """Whether it transmits in motion, or None if an error leaves that open."""
    if has(mount, "in_motion"):
        return read(mount, "in_motion", texts.read_switch)
    kind = mount_type_of(mount)
    return None if kind is None else MOVES.get(kind, False)


def _heights(antenna: Block, mount: Block) -> Iterator[Fault]:
    kind = type_of(antenna)
    if not has(mount, "centerline_height"):
        if not has(mount, "height"):
            other = " For the height of the aperture's center, give centerline_height instead."
            message = f"missing. {HEIGHT_MEANS}{other * (kind not in GAIN_ONLY_TYPES)}"
            yield Fault(antenna.lines["mount"], message, "height")
    elif has(mount, "height"):
        message = f"given with height ({cited(mount.lines['height'])}); keep only one of them"
        yield fault(mount, "centerline_height", message)
    elif kind in GAIN_ONLY_TYPES:
        message = f"type {kind} has no aperture; give the height of its lowest part, as height"
        yield fault(mount, "centerline_height", message)
    else:
        yield from _rim_above_ground(antenna, mount)


def _rim_above_ground(antenna: Block, mount: Block) -> Iterator[Fault]:
    center, sides = read(mount, "centerline_height", fields.HEIGHT.read), sides_of(antenna)
    is_steered = any(has(band, "scan_angle") for band in blocks(antenna, "transmit"))
    if center is None or not sides:
        return
    if (rim := rim_height(center, sides[-1], is_steered).magnitude) < 0:
        yield fault(
            mount,
            "centerline_height",
            f"found {quoted(mount['centerline_height'])}, which puts the lower rim "
            f"{GIVEN.text(-rim)} m under the ground when the antenna is aimed at the horizon. "
            "Check this and the antenna's size, with their units",
        )


def _elevations(antenna: Block, mount: Block) -> Iterator[Fault]:
    kind = type_of(antenna)
    is_bounded = has(mount, "min_elevation") or has(mount, "satellites")
    if not is_bounded and kind not in (*GAIN_ONLY_TYPES, None):
        message = "missing; give the lowest elevation at which the antenna transmits"
        yield Fault(antenna.lines["mount"], message, "min_elevation")
    low = read(mount, "min_elevation", fields.LOWEST_ELEVATION.read)
    high = read(mount, "max_elevation", fields.ELEVATION.read)
    if low is not None and low.magnitude < 0 and is_moving(mount) is False:
        remedy = (
            "Remove this key, and any beamwidth, so that the full gain counts in every direction"
            if kind in GAIN_ONLY_TYPES
            else "If it transmits while moving, give type: vessel or aircraft, or type: vehicle "
            "with in_motion: true. A fixed antenna is outside the method unless its "
            "transmitter is muted below 0 deg; if it is, give the elevation at which it mutes"
        )
        found = f"found {quoted(mount['min_elevation'])}"
        message = f"{found}; only a station in motion may point below the horizon. {remedy}"
        yield fault(mount, "min_elevation", message)
    if low is not None and high is not None and high < low:
        message = f"found {quoted(mount['max_elevation'])}; expected min_elevation or more"
        yield fault(mount, "max_elevation", f"{message}. Check both")
