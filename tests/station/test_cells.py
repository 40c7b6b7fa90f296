"""A station from a table's cells, over a file of defaults."""

import pickle

import pytest

from radhaz import RadhazError
from radhaz.station.cells import LabeledText, load_cells, load_defaults
from radhaz.station.keys import near_keys, paths_to
from tests.support import save

DEFAULTS = """\
applicant: Example Stores #2
antenna:
  diameter: 1.2 m
  transmit:
    frequency: 14.25 GHz
    amplifier_power: 8 W
    line_loss: 1 dB
"""


@pytest.fixture
def defaults(tmp_path):
    return load_defaults(save(DEFAULTS, tmp_path / "shared.yaml"))


def row(defaults, **band):
    cells = {key: LabeledText(text, f"fleet.csv, {key} cell") for key, text in band.items()}
    values = {"name": LabeledText("Store", "fleet.csv, A2"), "antenna": {"transmit": cells}}
    return load_cells(values, "fleet.csv, row 2", defaults)


def test_a_cell_wins_unless_it_is_empty_and_no_row_changes_the_next(defaults):
    for typed, watts in (("3 W", 3), (" ", 8)):
        station = row(pickle.loads(pickle.dumps(defaults)), gain="41", amplifier_power=typed)
        (band,) = station.antennas[0].transmit
        assert (band.amplifier_power.magnitude, band.line_loss.magnitude) == (watts, 1)
    row(defaults, gain="41", amplifier_power="3 W")
    assert defaults.tree.root["antenna"]["transmit"]["amplifier_power"] == "8 W"
    assert station.cautions[0].startswith(f"{defaults.path}:1: ")


def test_a_cell_replaces_another_way_to_give_the_power(defaults):
    (band,) = row(defaults, gain="41", feed_power="3 W").antennas[0].transmit
    assert (band.amplifier_power, band.line_loss.magnitude) == (None, 0)


def test_each_error_names_its_cell_or_its_row(defaults):
    with pytest.raises(RadhazError) as caught:
        row(defaults, frequency="14", feed_power="3 W", eirp="50 dBW")
    gain, frequency, eirp = str(caught.value).split("\n")
    assert gain.startswith("fleet.csv, row 2: gain: missing")
    assert frequency.startswith('fleet.csv, frequency cell: frequency: found "14"')
    assert eirp.startswith("fleet.csv, eirp cell: eirp: given with feed_power (fleet.csv, feed_p")


@pytest.mark.parametrize(
    ("text", "error"),
    [
        (DEFAULTS.replace("8 W", "8"), "shared.yaml:6: amplifier_power: found"),
        ("aplicant: A", "shared.yaml:1: aplicant: unknown key"),
        ("antennas: [{diameter: 1 m}]", "shared.yaml:1: antennas: each row"),
    ],
)
def test_an_error_in_the_defaults_is_raised_before_any_row(text, error, tmp_path):
    with pytest.raises(RadhazError, match=error):
        load_defaults(save(text, tmp_path / "shared.yaml"))


def test_a_key_is_found_in_any_spelling():
    assert paths_to("CallSign") == paths_to("Call-sign") == [("call_sign",)]
    assert paths_to("Height") == [("antenna", "height"), ("antenna", "mount", "height")]
    assert paths_to("Asset tag") == near_keys("Asset tag", ["applicant"]) == []
    assert near_keys("Diamter", ["diameter", "date"]) == ["diameter"]
