"""The descriptor's JSON Schema, for editors."""

import json
from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from radhaz.station.antenna import SWEEPING_TYPES
from radhaz.station.consistency.band import POWER_KEYS
from radhaz.station.model import GAIN_ONLY_TYPES, Station
from radhaz.station.mount import NOT_FOR_MOBILE_DEVICE


class _Generator(GenerateJsonSchema):
    """pydantic's schema generator, without titles or default values."""

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def default_schema(self, schema: Any) -> dict[str, Any]:
        """An optional key may be left empty. Its default is told in its description."""
        inner = self.generate_inner(schema["schema"])
        options = inner.get("anyOf", [inner])
        empty = {"type": "null"}
        return {"anyOf": options if empty in options else [*options, empty]}


def schema_text() -> str:
    schema = Station.model_json_schema(schema_generator=_Generator)
    schema["oneOf"] = _either("antenna", "antennas")
    is_mobile = _of_type("mobile_device")
    schema["$defs"]["Antenna"] |= {
        "if": _of_type(*GAIN_ONLY_TYPES),
        "then": {
            "not": {"anyOf": _either("diameter", "width", "height")},
            "properties": _bands_without("efficiency")
            | {"mount": {"properties": {"centerline_height": {"type": "null"}}}},
        },
        "else": {
            "oneOf": _either("diameter", "width height"),
            "properties": {
                "mount": {"anyOf": [*_either("min_elevation", "satellites"), is_mobile]},
                "reach": {"type": "null"},
            },
        },
        "not": {"anyOf": _either("position count")},
        "anyOf": [_of_type(*SWEEPING_TYPES), {"properties": _bands_without("beamwidth")}],
    }
    schema["$defs"]["Mount"] |= {
        "if": is_mobile,
        "then": {
            "required": ["public_distance"],
            "not": {"anyOf": _either(*NOT_FOR_MOBILE_DEVICE)},
        },
        "else": {"oneOf": _either("height", "centerline_height")},
        "not": {"anyOf": _either("satellites azimuth", "satellites max_elevation")},
    }
    points = ("east north", "latitude longitude")
    schema["$defs"]["Point"]["oneOf"] = _either(*points)
    schema["$defs"]["SitePlace"]["oneOf"] = _either(*points, "at", "outline")
    schema["$defs"]["Band"]["oneOf"] = _either(*POWER_KEYS)
    schema["$defs"]["Band"]["anyOf"] = _either("gain", "efficiency")
    return json.dumps({"$schema": _Generator.schema_dialect, **schema}, indent=2)


def _of_type(*types: str) -> dict[str, Any]:
    return {"required": ["type"], "properties": {"type": {"enum": list(types)}}}


def _bands_without(key: str) -> dict[str, Any]:
    absent = {"properties": {key: {"type": "null"}}}
    return {"transmit": absent | {"items": absent}}


def _either(*options: str) -> list[dict[str, Any]]:
    return [
        {"required": keys, "properties": {key: {"not": {"type": "null"}} for key in keys}}
        for keys in map(str.split, options)
    ]
