"""The pages of antennas without an aperture, steered panels and stations in motion."""

import math
import re

import pytest

from tests.documents.test_conditions import with_stored_templates
from tests.kinds import AIRCRAFT, KINDS, PANEL, PATCH, WHIP, with_keys
from tests.support import (
    EXAMPLES,
    HOSTILE,
    b_pages,
    body,
    files,
    pages,
    signs,
    station_of,
    truck,
    words,
)

OF_AN_APERTURE = re.compile(
    r"beam|near.field|far.field\b(?! formula)|reflector|(?<!non-)aperture|rim\b", re.I
)


@pytest.mark.parametrize("name", ["yagi", "whip", "patch", "helix"])
def test_nothing_of_a_dish_is_said_of_an_antenna_without_an_aperture(name):
    printed = words(body(KINDS[name], "exhibit"))
    assert OF_AN_APERTURE.findall(printed + " ".join(signs(KINDS[name]))) == []
    assert "No one comes within" in printed and "2.56" in printed


def test_beside_a_dish_each_has_only_its_own_rows():
    printed = words(body(KINDS["whip beside a dish"]))
    dish, whip = re.split(r"\d\. Antenna \d Station parameters|All sources together", printed)[1:3]
    assert "nearest distance" not in dish and "Near field" in dish
    assert OF_AN_APERTURE.findall(whip) == [] and "1.553 Potential hazard" in whip
    assert "limit Meets limit 60.1%" in printed


@pytest.mark.slow
@pytest.mark.parametrize("name", ["smallsat", "phased-array", "vessel", "home-vsat"])
def test_exhibit_b_is_two_pages(name):
    assert len(b_pages(EXAMPLES[name])) == 2


def test_a_steered_panels_safe_distance_covers_the_unsteered_beam():
    printed = words(body(EXAMPLES["phased-array"]))
    unsteered = math.sqrt(
        10**4.1 * (14.5 / 14.25) ** 2 / math.cos(math.radians(55)) / (40 * math.pi)
    )
    assert "The table is for the steered beam." in printed and "(10.010 m as declared)" in printed
    found = re.search(r"In the worst case, the safe distance along the beam is (\S+) m", printed)
    assert float(found[1]) == pytest.approx(unsteered, abs=1e-3)


def test_a_sign_gives_one_distance_for_every_direction():
    assert "0.90 m (3.0 ft) from any part of the antenna" in signs(KINDS["whip"])[0]


@pytest.mark.parametrize(
    ("name", "says"),
    [
        ("panel", ["steered no more than 60°", "no grating lobe"]),
        (
            "aircraft",
            [
                "under roll and pitch",
                "toward every area",
                "25.228(d)",
                "EIRP is no more than 50 dBW",
            ],
        ),
        ("patch", ["25.228(d)", "at 0.200 m from the antenna and beyond"]),
    ],
)
def test_the_conditions_of_steering_and_motion(name, says):
    printed = words(body(KINDS[name]))
    assert [each for each in says if each not in printed] == []
    assert "1.1307(b)(4)" not in printed


@pytest.mark.parametrize("name", KINDS)
def test_a_stored_conclusion_is_set_aside_for_a_kind_that_it_does_not_know(name):
    (warning,) = with_stored_templates(KINDS[name]).warnings
    assert "stock conclusion is printed" in warning


def test_bands_are_told_apart_by_name_and_ranges_printed_as_typed():
    clear = PANEL["transmit"] | {"name": HOSTILE, "frequency": "14.0-14.2, 14.3-14.5 GHz"}
    fade = PANEL["transmit"] | {"name": "In a fade", "feed_power": "8 W"}
    printed = words(body(station_of(PANEL | {"transmit": [clear, fade]})))
    assert f"Antenna 1, {HOSTILE}" in printed and "2. Antenna 1, In a fade" in printed
    assert "14 to 14.2 GHz 14.3 to 14.5 GHz Center frequency 14.25 GHz" in printed


def test_the_label_has_the_regions_dimensions():
    (label,) = [page for page in signs(KINDS["aircraft"]) if "shaded region" in page]
    reach = math.sqrt(1e5 / (4 * math.pi * 10))  # 28.2 m
    assert f"{math.ceil(reach)} m up" in label and "−10° to 90°" in label
    below = float(re.search(r"([\d.]+) m down", label)[1])
    assert reach * math.sin(math.radians(10)) < below < 5.6


@pytest.mark.parametrize(
    ("antenna", "has_label"),
    [
        (truck()["antenna"], False),  # parked
        (PATCH, False),
        (with_keys(WHIP, "mount", type="vessel"), True),  # 1.55 mW/cm²
        (with_keys(AIRCRAFT, "transmit", eirp="34 dBW"), False),  # only the feed, under its radome
        (with_keys(AIRCRAFT, "transmit", eirp="34 dBW", radome_loss=None), True),
    ],
)
def test_a_label_is_made_for_a_terminal_in_motion_above_1_mw(antenna, has_label):
    assert any("shaded region" in page for page in signs(station_of(antenna))) is has_label


@pytest.mark.slow
def test_the_exhibits_take_the_applications_letter():
    result = files(truck(exhibit="C"), "pdf")
    printed = " ".join(pages(result["exhibit.pdf"]) + signs(truck({"mount": None}, exhibit="C")))
    assert set(re.findall(r"Exhibit \w+", printed)) == {"Exhibit C", "Exhibit Ca"}
    assert "exhibit-b.pdf" in result
