"""Whatever lowers a figure is printed as a condition, and no stored template can lose it."""

import re

import pytest

from radhaz.documents.exhibits import make_exhibits
from tests.study.test_finding import DRAFTS, FOR_A_FEED, TWIN, VSAT
from tests.support import (
    B_ALONE,
    EXAMPLES,
    ROOT,
    b_pages,
    body,
    station_of,
    study,
    truck,
    words,
)

STORED = ROOT / "tests/released/format-1/templates"
PULSED = {"amplifier_power": "750 W", "duty_cycle": "50 %", "duty_cycle_basis": "It sends bursts"}


def with_stored_templates(descriptor):
    return make_exhibits(study(descriptor), ["html"], STORED, editions=B_ALONE)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("descriptor", "says"),
    [
        (truck(), ["no more than 108.87 W", "no raised area", "No other transmitter is declared"]),
        (truck(band={"radome_loss": "1 dB"}), ["only with its radome in place"]),
        (truck(site={"other_sources": "12 %"}), ["no more than 12.0% of the general", "31.8%"]),
        (station_of(TWIN, TWIN, separate_sites=True), ["No two of the antennas share a site"]),
        # 4 × 653.2 W / 1.4314 m²
        (truck(band=PULSED), ["It sends bursts.", "rests on this duty cycle", "182.54 mW/cm²"]),
        (truck(controls={"lockout_tagout": True}), ["locked out and tagged"]),
        (truck(controls={"visitors_supervised": "Guests are led"}), ["Guests are led."]),
    ],
)
def test_a_condition_is_printed_with_the_stock_conclusion_and_with_a_stored_one(descriptor, says):
    stored = with_stored_templates(descriptor)
    assert stored.warnings == []
    for page in (body(descriptor), stored.files["exhibit-b.html"].decode()):
        assert [each for each in says if each not in words(page)] == []


@pytest.mark.parametrize("name", [*DRAFTS, "open feed"])
def test_a_stored_conclusion_never_claims_compliance_for_a_draft(name):
    descriptor = DRAFTS[name][0] if name in DRAFTS else station_of(VSAT, **FOR_A_FEED)
    result = with_stored_templates(descriptor)
    printed = words(result.files["exhibit-b.html"].decode().partition("<body>")[2])
    assert "not for filing" in printed and not re.search("complies|in compliance", printed)
    assert "Environmental Assessment" not in printed
    is_set_aside = any("stock conclusion is printed" in each for each in result.warnings)
    assert is_set_aside is (name != "bottom of a range")


@pytest.mark.slow
def test_the_truck_is_two_pages_with_its_stored_templates_too():
    assert len(b_pages(truck(), STORED)) == 2


@pytest.mark.parametrize(("name", "cites"), [("sng-truck-4", True), ("office-vsat", False)])
def test_only_a_finding_that_rests_on_the_rules_mitigation_cites_it(name, cites):
    assert ("1.1307(b)(4)" in body(EXAMPLES[name])) is cites


def test_no_page_offers_a_power_that_is_safe_only_as_declared():
    """1,192 W would bring the typed 0.838 mW/cm² to the limit."""
    assert "1,192" not in body(DRAFTS["low efficiency"][0], "exhibit")


def test_a_station_that_passes_says_what_its_worst_case_assumes():
    assert "assumes the less favorable of the stated gain" in words(body(truck(), "exhibit-ba"))
