"""The keys that filings use: a centerline height, an ERP, and the types of mount."""

import pytest

from tests.station.test_schema import EDITOR
from tests.support import load, refusal, station_of, truck, typed

PANEL = {"type": "flat_panel", "diameter": None, "width": "80 cm", "height": "50 cm"}
PANEL_BAND = {"gain": "30 dBi", "efficiency": None}
NO_AMPLIFIER = {"amplifier_power": None, "line_loss": None}


def centered(meters):
    return {"height": None, "centerline_height": f"{meters} m"}


@pytest.mark.parametrize(
    ("antenna", "band", "center", "rim"),
    [
        ({}, {}, 3, 2.325),
        ({}, {}, 0.675, 0),
        (PANEL, PANEL_BAND, 3, 2.75),
        (PANEL | {"type": "reflector"}, PANEL_BAND, 3, 2.75),
        (PANEL, PANEL_BAND | {"scan_angle": 50}, 0.1, 0.1),
    ],
)
def test_a_centerline_height_gives_the_height_of_the_lowest_part(antenna, band, center, rim):
    mount = load(truck(antenna, band, centered(center))).antennas[0].mount
    assert (mount.height.m_as("m"), mount.centerline_height.m_as("m")) == (rim, center)


def test_an_erp_is_less_than_its_eirp_by_a_dipoles_gain():
    (band,) = load(truck(band=NO_AMPLIFIER | {"erp": "100 kW"})).antennas[0].transmit
    assert (band.erp.magnitude, band.eirp.magnitude) == (50, 52.15)


@pytest.mark.parametrize(
    ("word", "kind"),
    {
        **dict.fromkeys(["truck", "Van", "trailer"], "vehicle"),
        **dict.fromkeys(["ship", "boat"], "vessel"),
        **dict.fromkeys(["flyaway", "tripod"], "ground"),
        **dict.fromkeys(["mast", "pole"], "pole"),
        "roof": "rooftop",
        "wall": "wall",
    }.items(),
)
def test_a_mount_goes_by_its_usual_names(word, kind):
    mount = load(typed("type", word)).antennas[0].mount
    assert (mount.type, mount.is_moving) == (kind, kind == "vessel")


def device(band=None, mount=None, **keys):
    return {
        "type": "patch",
        "transmit": {"frequency": "1.6 GHz", "gain": 11, **(band or {"feed_power": "6 W"})},
        "mount": {"type": "mobile_device", "public_distance": "1 m", **(mount or {})},
        **keys,
    }


TWO_BANDS = [device()["transmit"]] * 2
POINT = {"east": "5 m", "north": "0 m"}


@pytest.mark.parametrize(
    "station",
    [
        station_of(device()),
        station_of(device(type="flat_panel", width="30 cm", height="30 cm")),
        station_of(device({"amplifier_power": "19.9 W", "line_loss": 3})),
        station_of(device({"eirp": "21 dBW"}, {"public_distance": "20 cm"})),
        station_of(device(transmit=TWO_BANDS, mount={"public_distance": "2 m"})),
        station_of(device(count=9), truck()["antenna"], separate_sites=True),
    ],
)
def test_a_mobile_device_needs_only_its_separation(station):
    mount = load(station).antennas[0].mount
    assert (mount.is_mobile_device, mount.is_moving, mount.height.magnitude) == (True, False, 0)
    EDITOR.validate(station)


NOT_TAKEN = {
    "height": "1 m",
    "centerline_height": "1 m",
    "min_elevation": 20,
    "max_elevation": 60,
    "azimuth": "90-180",
    "satellites": "98 W",
    "places": [{"name": "Tent", "distance": "5 m", "height": "0 m"}],
}
REFUSED = [
    (truck(mount=centered(0.6)), "centerline_height: found", "0.075 m under the ground"),
    (truck(mount={"centerline_height": "4 m"}), "given with height", "only one"),
    (truck(mount={"height": None}), "height: missing", "centerline_height"),
    (station_of(device() | {"mount": centered(2)}), "has no aperture", "lowest part"),
    (truck(band={"erp": "50 dBW"}), "erp: given with amplifier_power", "keep"),
    (truck(band={"erp": "50 dBW", "amplifier_power": None}), "line_loss: erp", "remove"),
    (truck(band=NO_AMPLIFIER | {"erp": "1 mW"}), "erp: found", "total ERP"),
    (truck(band=NO_AMPLIFIER | {"eirp": "50 dBd"}), "eirp: found", "as erp"),
    (truck(band=NO_AMPLIFIER | {"eirp": "50 kW (ERP)"}), "eirp: found", "as erp"),
    (truck(band={"errp": "50 dBW"}), "errp: unknown key", "2.15 dB less"),
    (typed("type", "portable"), "is ground", "is mobile_device"),
    (station_of(device(type=None, diameter="60 cm")), "a reflector cannot", "type: ground"),
    (station_of(device({"feed_power": "11 W", "duty_cycle": 0.1})), "has 11 W", "type: ground"),
    (station_of(device({"erp": "20 dBW"})), "has 13.03", "type: ground"),
    (station_of(device(transmit=TWO_BANDS, simultaneous_bands=True)), "12 W", "type: ground"),
    (station_of(device(mount={"public_distance": None})), "missing", "0.2 to 2 m"),
    (station_of(device(mount={"public_distance": "19 cm"})), "0.2 to 2 m", "body"),
    (station_of(device(mount={"public_distance": "7 ft"})), "0.2 to 2 m", "type: ground"),
    (station_of(device(mount={"in_motion": True})), "in_motion:", "remove"),
    (station_of(device(position=POINT)), "position: a mobile_device", "Remove"),
    (station_of(device(), site={"fence": [POINT]}), "fence: a mobile_device", "Remove"),
    (station_of(device(count=2)), "2 antennas", "separate_sites: true"),
    (station_of(truck()["antenna"], device()), "2 antennas", "separate_sites: true"),
    (
        station_of(truck({"position": POINT})["antenna"], device(), separate_sites=True),
        "position: given beside a mobile_device",
        "its own file",
    ),
    *(
        (station_of(device(mount={key: value})), f"{key}: a mobile_device", "Remove")
        for key, value in NOT_TAKEN.items()
    ),
]


@pytest.mark.parametrize(("descriptor", "cause", "remedy"), REFUSED)
def test_a_refusal_is_one_line_with_its_cause_and_remedy(descriptor, cause, remedy):
    (line,) = refusal(descriptor).split("\n")
    assert cause in line
    assert remedy in line
