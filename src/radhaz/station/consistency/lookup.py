"""Looking at a block's keys before the model has passed them."""

from collections.abc import Callable
from typing import Any, TypeVar

from radhaz.station import fields
from radhaz.station.antenna import ANTENNA_TYPE
from radhaz.station.faults import Fault
from radhaz.station.mount import MOUNT_TYPE
from radhaz.station.tree import Block
from radhaz.units import Quantity

_T = TypeVar("_T")


def antennas_of(station: Block) -> list[Block]:
    return blocks(station, "antenna") + blocks(station, "antennas")


def site_of(station: Block) -> Block:
    """The site's block, which is empty if the descriptor has none."""
    site = station.get("site")
    return site if isinstance(site, Block) else Block(station.line)


def number_of(antenna: Block) -> int:
    return len(blocks(antenna, "position")) or read(antenna, "count", fields.read_count) or 1


def type_of(antenna: Block) -> str | None:
    """The antenna's type, or None if that has an error, and then no one type's rules apply."""
    return read(antenna, "type", ANTENNA_TYPE.read) if has(antenna, "type") else "reflector"


def mount_type_of(mount: Block) -> str | None:
    """The mount's type, which is empty if it is not given, and None if it has an error."""
    return read(mount, "type", MOUNT_TYPE.read) if has(mount, "type") else ""


def is_mobile_device(antenna: Block) -> bool:
    return any(mount_type_of(mount) == "mobile_device" for mount in blocks(antenna, "mount")[:1])


def sides_of(antenna: Block) -> list[Quantity]:
    keys = ("diameter",) if has(antenna, "diameter") else ("width", "height")
    sides = [read(antenna, key, fields.APERTURE.read) for key in keys]
    known = [side for side in sides if side is not None]
    return known if len(known) == len(keys) else []


def blocks(block: Block, key: str) -> list[Block]:
    value: Any = fields.one_or_more(block.get(key))
    return [item for item in value if isinstance(item, Block)] if isinstance(value, list) else []


def has(block: Block, key: str) -> bool:
    return block.get(key) not in (None, [])


def read(block: Block, key: str, reader: Callable[[str], _T]) -> _T | None:
    """The key's value if it is sound. The model reports it if it is not."""
    try:
        return reader(block[key]) if isinstance(block.get(key), str) else None
    except ValueError:
        return None


def fault(block: Block, key: str, message: str) -> Fault:
    return Fault(block.lines.get(key, block.line), message, key)
