"""Plain text for messages. A page's lists are joined in press/, which escapes them."""

from collections.abc import Iterable

TIER_NAMES = {"public": "general population", "occupational": "occupational"}

_NAMES = {
    "feed_power": "power at the antenna flange",
    "input_power": "power at the antenna flange",
    "max_feed_power": "highest allowed power at the antenna flange",
    "gain_ratio": "numeric gain",
    "eirp_density": "EIRP density",
    "far_field_start": "far-field distance",
    "nearest_density": "power density at the nearest distance",
    "highest_public_density": "highest power density in a publicly accessible area",
    "public_clearance": "safe occupancy distance",
    "min_elevation": "minimum elevation",
    "emission": "emission designator",
    "type": "antenna type",
}
_WORDS = {
    "_field": "-field",
    "_off_axis": "-field off-axis",
    "_": " ",
    "transition": "transition-region",
    "density": "power density",
    "public": TIER_NAMES["public"],
    "eirp": "EIRP",
    "erp": "ERP",
}


def series(words: Iterable[str]) -> str:
    *first, last = words
    return f"{', '.join(first)} and {last}" if first else last


def spoken(name: str) -> str:
    """A key as a sentence has it."""
    if name in _NAMES:
        return _NAMES[name]
    for word, plain in _WORDS.items():
        name = name.replace(word, plain)
    return name
