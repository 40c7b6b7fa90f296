import json

import jsonschema
import pytest
import yaml

from radhaz.station.schema import schema_text
from tests.support import EXAMPLES, ROOT, load, truck

SCHEMA = json.loads(schema_text())
EDITOR = jsonschema.validators.validator_for(SCHEMA)(SCHEMA)
KEYS = {
    key: entry
    for block in (SCHEMA, *SCHEMA["$defs"].values())
    for key, entry in block["properties"].items()
}


def test_the_copy_in_docs_is_current():
    copy = json.loads((ROOT / "docs" / "descriptor.schema.json").read_text())
    assert copy == SCHEMA, "run: make schema"


def test_every_key_is_described():
    for block in (SCHEMA, *SCHEMA["$defs"].values()):
        assert all(entry["description"] for entry in block["properties"].values())


def test_every_key_is_in_the_manual():
    manual = "".join(page.read_text(encoding="utf-8") for page in (ROOT / "docs").glob("*.md"))
    assert [key for key in KEYS if f"`{key}`" not in manual] == []


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_points_to_the_schema_and_passes_it(name):
    text = EXAMPLES[name].read_text(encoding="utf-8")
    pointer = text.split("\n")[0].partition("$schema=")[2]
    schema = json.loads((ROOT / "docs" / pointer).read_text())
    assert list(jsonschema.Draft202012Validator(schema).iter_errors(yaml.safe_load(text))) == []


@pytest.mark.parametrize(
    "station",
    [
        truck(band={"wavelength": "2 cm"}),
        truck(band={"feed_power": "2 W"}),
        truck(antenna={"diameter": 1.35}),
        truck(mount={"type": "portable"}),
        truck(mount={"centerline_height": "4 m"}),
        truck(mount={"height": None}),
        truck(mount={"type": "mobile_device"}),
        truck(band={"erp": "60 dBW"}),
        truck(name=None),
        truck(band={"eirp": "60 dBW"}),
        truck(mount={"min_elevation": None}),
        truck(antenna={"type": "yagi"}, band={"efficiency": None}),
        truck(antenna={"type": "yagi", "diameter": None}),
    ],
)
def test_an_editor_flags_a_faulty_descriptor(station):
    with pytest.raises(jsonschema.ValidationError):
        EDITOR.validate(station)


@pytest.mark.parametrize(
    "station",
    [
        truck(band={"eirp": "60 dBW", "amplifier_power": None, "line_loss": None}),
        truck({"type": "yagi", "diameter": None}, {"efficiency": None}, {"min_elevation": None}),
        truck(mount={"type": "boat", "height": None, "centerline_height": "4 m"}),
        truck(band={"erp": "60 dBW", "amplifier_power": None, "line_loss": None}),
        truck(mount={"type": "aircraft", "min_elevation": -10}, method={"reflection_factor": 2.56}),
    ],
)
def test_an_editor_passes_what_loads(station):
    assert load(station).name == station["name"]
    assert list(jsonschema.Draft202012Validator(SCHEMA).iter_errors(station)) == []


def test_the_schema_is_valid_json_schema():
    EDITOR.check_schema(SCHEMA)
