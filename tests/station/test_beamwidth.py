"""Only a Yagi or a helix takes a beamwidth."""

import jsonschema
import pytest

from tests.station.test_schema import EDITOR, SCHEMA
from tests.support import load, refusal, truck


def of_type(kind, beamwidth="32 deg", **mount):
    size = {} if kind == "reflector" else {"diameter": None}
    band = {"frequency": "450 MHz", "gain": "12 dBi", "efficiency": None, "beamwidth": beamwidth}
    return truck({"type": kind, **size}, band, mount)


@pytest.mark.parametrize("kind", ["yagi", "helix"])
def test_a_yagi_or_helix_takes_a_beamwidth_and_an_elevation(kind):
    station = of_type(kind, min_elevation=10)
    (antenna,) = load(station).antennas
    assert antenna.transmit[0].beamwidth.m_as("deg") == 32
    assert antenna.mount.min_elevation.m_as("deg") == 10
    EDITOR.validate(station)


@pytest.mark.parametrize("kind", ["reflector", "patch", "omni"])
def test_no_other_type_takes_one(kind):
    assert "beamwidth: only a yagi or a helix" in refusal(of_type(kind))
    assert not jsonschema.Draft202012Validator(SCHEMA).is_valid(of_type(kind))


@pytest.mark.parametrize(
    ("typed", "advice"), [("0", "from 1 to 360 deg"), ("32 x 36 deg", "the wider of the two")]
)
def test_a_beamwidth_is_one_positive_angle(typed, advice):
    assert advice in refusal(of_type("yagi", typed))
