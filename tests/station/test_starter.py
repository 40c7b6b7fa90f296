"""Each optional key of the starter can be used by deleting its # alone."""

import re

import pytest
import yaml

from tests.support import ROOT, load, refusal

LINES = (ROOT / "src/radhaz/cli/starter.yaml").read_text(encoding="utf-8").split("\n")
OPTIONAL = {
    found[1]: index
    for index, line in enumerate(LINES)
    if (found := re.match(r"[ #]*#[ -]*(\w+):", line))
}
# The starter's antenna is a dish on the ground, with a height.
FOR_ANOTHER_STATION = {
    "scan_angle": "only a flat_panel",
    "beamwidth": "only a yagi",
    "in_motion": "only a vehicle",
    "centerline_height": "given with height",
}


def test_the_starter_loads_and_offers_the_usual_keys():
    assert load("\n".join(LINES)).name == "NAME"
    assert {"applicant", "places", "qualified_installers", *FOR_ANOTHER_STATION} <= set(OPTIONAL)


@pytest.mark.parametrize("key", OPTIONAL)
def test_deleting_the_number_sign_puts_the_key_in_its_block(key):
    lines = LINES.copy()
    lines[OPTIONAL[key]] = lines[OPTIONAL[key]].replace("#", "", 1)
    text = "\n".join(lines)
    assert f"'{key}':" in repr(yaml.safe_load(text))
    if key in FOR_ANOTHER_STATION:
        assert f"{key}: {FOR_ANOTHER_STATION[key]}" in refusal(text)
    else:
        assert load(text).name == "NAME"
