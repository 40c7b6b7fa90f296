import pytest

from radhaz.documents.signs import make_signs
from tests.support import EXAMPLES, HOSTILE, sign_pages, signs, study, truck


@pytest.mark.slow
@pytest.mark.parametrize(
    ("descriptor", "levels"),
    [
        (EXAMPLES["flat-panel"], []),
        (truck({"feed_diameter": "10 cm"}, {"amplifier_power": "50 mW"}), ["NOTICE"]),  # 2.2 mW/cm²
        (EXAMPLES["sng-truck-4"], ["NOTICE", "CAUTION", "WARNING"]),  # a presumed feed
        (EXAMPLES["teleport"], ["NOTICE", "CAUTION", "WARNING"]),
    ],
)
def test_there_is_a_sign_for_each_category_and_then_the_safety_plan(descriptor, levels):
    assert [page.split()[0] for page in signs(descriptor)][: len(levels) + 1] == [*levels, "RF"]


def test_the_signs_and_card_carry_the_stations_own_facts():
    station = truck(name=HOSTILE, contact="Call 555-0100", controls={"trained_personnel": False})
    notice, caution, _, card = signs(station)
    assert "1.4 m (4.5 ft) from the antenna and from its beam axis" in notice  # one diameter
    assert "150 m (490 ft)" in notice and "67 m (219 ft)" in caution
    assert all(HOSTILE in page and "Call 555-0100" in page for page in (notice, caution, card))
    assert "2.764 1.460 1.061 0.889" in card and "only by a ladder" in card
    assert "compliance is not shown" in card and "will be trained" not in card


@pytest.mark.slow
def test_the_card_keeps_workers_off_a_reflector_that_exceeds_where_its_beam_does_not():
    assert "trained workers From the beam axis 1.1 m" in " ".join(signs(EXAMPLES["vessel"]))


@pytest.mark.slow
def test_long_text_leaves_each_sign_one_page():
    station = truck(name="W" * 200, controls={"warning_signs": "W" * 1000})
    assert [page.split()[0] for page in sign_pages(station)][:4] == [
        "NOTICE",
        "CAUTION",
        "WARNING",
        "RF",
    ]


@pytest.mark.slow
@pytest.mark.parametrize(("contact", "warnings"), [(None, 1), ("Call 555-0100", 0)])
def test_a_sign_without_a_contact_is_warned_of(contact, warnings):
    assert len(make_signs(study(truck(contact=contact)), formats=["html"]).warnings) == warnings


def test_the_safety_plan_gives_each_region_its_category_and_what_the_rule_asks():
    plan = signs(truck())[-1]
    assert "Out to 21.657 m (71.05 ft) Three" in plan and "not calculated Four" in plan
    assert "positive access control" in plan and "lockout/tagout" in plan
