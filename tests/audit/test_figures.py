import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from radhaz.audit.figures import audit_figures
from radhaz.audit.reasons import Slip, Why
from tests import filings
from tests.reference import dishes
from tests.support import EXAMPLES, refusal, station_of, study, truck


def audit(descriptor):
    result = study(descriptor)
    return {
        each.name: each for each in audit_figures(result.declared.results[0], result.analyses[0])
    }


def faults(checks):
    return {name: each.cause for name, each in checks.items() if each.verdict == "fault"}


def slip(check):
    """Its first reason's kind; or for a factor, which slip and how many times."""
    reason = check.reasons[0]
    return (reason.facts["slip"], reason.facts["times"]) if reason.why == Why.SCALED else reason.why


def filed(**figures):
    return audit(truck(band={"as_filed": figures}))


def test_the_legacy_exhibit_has_one_cause_and_four_consequences():
    checks = audit(EXAMPLES["legacy-truck"])
    consequences = (
        "near_field_extent",
        "far_field_start",
        "far_field_density",
        "far_off_axis_density",
    )
    assert faults(checks) == {"wavelength": None, **dict.fromkeys(consequences, "wavelength")}
    assert slip(checks["wavelength"]) == (Slip.TOO_LARGE, "ten")
    assert checks["far_off_axis_density"].invented
    assert checks["near_field_extent"].is_unsafe
    remarks = {name for name, each in checks.items() if each.verdict == "remark"}
    assert remarks == {"main_reflector_density"}


@pytest.mark.slow
@pytest.mark.parametrize("number", filings.FILINGS)
def test_a_public_filing_has_the_faults_that_a_recomputation_found(number):
    assert set(faults(audit(filings.descriptor(number)))) == set(filings.FILINGS[number]["wrong"])


def spreadsheet(dish, spoilt=None, factor=1):
    """An old exhibit: each cell from those above it, unrounded, printed to four digits."""
    cells, printed, D = {}, {}, dish.diameter

    def cell(name, value, unit):
        cells[name] = value * (factor if name == spoilt else 1)
        printed[name] = f"{cells[name]:.3e} {unit}"
        return cells[name]

    wavelength = cell("wavelength", 0.3 / dish.gigahertz, "m")
    area = cell("aperture_area", math.pi * D * D / 4, "sq meters")
    power = cell("feed_power", dish.watts, "W")
    gain = cell("gain_ratio", 4 * math.pi * dish.efficiency * area / wavelength**2, "")
    cell("near_field_extent", D * D / 4 / wavelength, "m")
    near = cell("near_field_density", 0.4 * dish.efficiency * power / area, "mW/cm2")
    start = cell("far_field_start", 0.6 * D * D / wavelength, "m")
    far = cell("far_field_density", power * gain / (4 * math.pi * start**2), "W/m^2")
    cell("ground_density", 0.1 * power / area, "mW/cm²")
    cell("near_off_axis_density", near / 100, "mW/cm sq")
    cell("far_off_axis_density", far / 1000, "mw sq cm")
    antenna = dish.antenna()
    antenna["transmit"]["as_filed"] = printed
    return station_of(antenna), list(cells)


@given(dishes)
@pytest.mark.slow
def test_a_sound_exhibit_has_no_fault(dish):
    assert faults(audit(spreadsheet(dish)[0])) == {}


@given(dishes, st.integers(0, 10), st.sampled_from([10, 0.1, math.pi, 1.07, 0.6, -1]))
@pytest.mark.slow
def test_a_spoilt_value_is_named_as_the_cause(dish, index, factor):
    spoilt = spreadsheet(dish)[1][index]
    assume(factor > 0 or spoilt != "wavelength")
    found = faults(audit(spreadsheet(dish, spoilt, factor)[0]))
    assert found.pop(spoilt) is None
    assert set(found.values()) <= {spoilt}


@pytest.mark.parametrize(
    ("name", "figure", "expected"),
    [
        ("near_field_density", "197.75 mW/cm2", (Slip.WATTS_FOR_MILLIWATTS, "")),
        ("near_field_extent", "71.05 m", (Slip.FEET_FOR_METERS, "")),
        ("near_field_extent", "6.894 m", (Slip.TOO_SMALL, "π")),
        ("near_field_density", "22.705 mW/cm2", Why.LOSS_LEFT_OUT),
        ("near_field_density", "13.608 mW/cm2", Why.UNEXPLAINED),
        ("near_field_density", "-7.22 w/m2", Why.NEGATIVE),
        ("wavelength", "0 m", Why.ZERO),
        ("wavelength", "1e300 m", Why.UNEXPLAINED),
        ("feed_power", "9999 dBW", Why.UNEXPLAINED),
        ("efficiency", "65", (Slip.TOO_LARGE, "100")),
    ],
)
def test_a_lone_fault_is_explained_only_by_a_slip_that_fits(name, figure, expected):
    checks = filed(**{name: figure, "max_feed_power": "550.5 W"})
    assert faults(checks) == {name: None}
    assert slip(checks[name]) == expected


@pytest.mark.parametrize(
    ("name", "figure", "is_unsafe", "hidden_tiers"),
    [
        ("near_field_density", "0.9 mW/cm2", True, {"public", "occupational"}),
        ("public_safe_distance", "428 m", False, set()),
        ("public_clearance", "0 m", True, set()),
        ("public_limit", "10 mW/cm2", True, {"public"}),
    ],
)
def test_a_fault_tells_which_way_it_errs_and_what_it_hides(name, figure, is_unsafe, hidden_tiers):
    checks = filed(**{name: figure, "max_feed_power": "550.5 W"})
    assert faults(checks) == {name: None}
    assert checks[name].is_unsafe is is_unsafe
    assert {each.tier for each in checks[name].hidden} == hidden_tiers


@pytest.mark.slow
def test_a_slip_in_an_unprinted_value_is_found_from_two_figures():
    checks = filed(near_field_extent="2.166 m", far_field_start="5.198 m")
    assert faults(checks) == {"near_field_extent": None, "far_field_start": None}
    (reason,) = checks["far_field_start"].reasons
    assert (reason.why, reason.facts["source"]) == (Why.SHARED_SLIP, "wavelength")


def test_a_rounded_value_is_a_cause_once_it_is_three_percent_off_and_carried_on():
    # 0.6 × 1.35² / 0.02 = 54.675, where the wavelength is 0.021038 m: 4.9 % off.
    checks = filed(wavelength="0.02 m", far_field_start="54.675 m")
    assert faults(checks) == {"wavelength": None, "far_field_start": "wavelength"}
    assert checks["wavelength"].reasons[0].facts == {"percent": pytest.approx(4.9, abs=0.05)}
    assert faults(filed(wavelength="0.02 m", far_field_start="51.977 m")) == {}
    assert faults(filed(far_field_start="54.675 m")) == {"far_field_start": None}
    # 1 m² for 1.4314: 108.87 W over it is 10.887 mW/cm².
    found = faults(filed(aperture_area="1 m2", ground_density="10.887 mW/cm2"))
    assert found == {"aperture_area": None, "ground_density": "aperture_area"}


def at_the_ground(right, figure):
    """The truck at the power that gives the `right` P/A, in mW/cm²."""
    watts = right * 10 * math.pi * 1.35**2 / 4
    band = {"amplifier_power": None, "line_loss": None, "feed_power": f"{watts:.9f} W"}
    return audit(truck(band=band | {"as_filed": {"ground_density": figure}}))["ground_density"]


def test_a_figure_that_hides_a_hazard_by_more_than_its_last_digit_is_a_fault():
    assert at_the_ground(1.004, "0.998 mW/cm2").verdict == "fault"
    assert at_the_ground(1.004, "1.00 mW/cm2").verdict == "remark"
    assert at_the_ground(0.996, "1.002 mW/cm2").verdict == "remark"


def test_the_right_figure_is_never_rounded_onto_the_limit():
    assert at_the_ground(1.0001, "1.0001 mW/cm2").right == "1.001 mW/cm²"


# For the truck, P/A is 108.87 W over 1.4314 m², or 7.606 mW/cm², and Rnf/Rff is 0.25/0.6.
@pytest.mark.parametrize(
    ("name", "figure", "verdict", "habit"),
    [
        ("transition_density", 19.775 * 0.25 / 0.6, "remark", Why.TRANSITION_AT_FAR_END),
        ("ground_density", 4 * 7.606 / 100, "fault", Why.GROUND_AS_HUNDREDTH),
        ("ground_density", 2 * 7.606 / 100, "fault", Why.GROUND_AS_HUNDREDTH),
        ("main_reflector_density", 7.606, "fault", Why.SURFACE_AS_AVERAGE),
        ("near_field_density", 7.606, "fault", Why.NEAR_FIELD_AS_AVERAGE),
        ("near_field_density", 4 * 7.606, "remark", Why.NEAR_FIELD_WITHOUT_EFFICIENCY),
    ],
)
def test_another_formula_is_named_as_a_habit(name, figure, verdict, habit):
    check = filed(**{name: f"{figure:.4f} mW/cm2"})[name]
    assert check.verdict == verdict and check.says(habit)


@pytest.mark.parametrize(
    ("figure", "verdict"),
    [
        ("<19.775 mW/cm2", "agrees"),
        ("≤ 25 mW/cm2", "agrees"),
        ("<15 mW/cm2", "fault"),
        ("-17.04 dBW/cm2", "agrees"),  # 10 log 0.019775
        ("22.96 dBW/m²", "agrees"),
        ("-7.13 dBW/cm2", "fault"),
        ("197.75 W/m", "agrees"),
    ],
)
def test_a_density_is_read_as_a_bound_in_decibels_or_without_its_square(figure, verdict):
    assert filed(transition_density=figure)["transition_density"].verdict == verdict


def test_a_figure_with_nothing_to_check_it_against_is_a_remark():
    checks = filed(subreflector_density="3 mW/cm2", feed_density="N/A")
    assert {name: each.verdict for name, each in checks.items()} == {
        "subreflector_density": "remark"
    }


@pytest.mark.parametrize(
    ("figures", "message"),
    [({"wavelenght": "2 cm"}, "did you mean wavelength"), ({"wavelength": "2 W"}, "a length")],
)
def test_an_unknown_name_or_a_wrong_dimension_is_bad_input(figures, message):
    assert message in refusal(truck(band={"as_filed": figures}))


def test_an_antenna_known_by_its_gain_alone_is_audited():
    # 2.56 × 10 W × 10 / (4π × 0.3 mW/cm²) is 2.606² m², and without the 2.56 it is 1.629².
    figures = {"public_safe_distance": "1.629 m", "near_field_density": "3 mW/cm2"}
    band = {"frequency": "450 MHz", "gain": "10 dBi", "feed_power": "10 W", "as_filed": figures}
    checks = audit(station_of({"type": "yagi", "transmit": band}))
    assert faults(checks) == {"public_safe_distance": None}
    assert checks["public_safe_distance"].right == "2.606 m"
    assert checks["public_safe_distance"].says(Why.OTHER_REFLECTION)
    assert checks["near_field_density"].says(Why.NO_SUCH_PART)


def test_a_limit_filed_for_a_ranges_center_is_a_remark():
    # f/1500 at 425 MHz, where that at 400 MHz applies.
    band = {"frequency": "400-450 MHz", "gain": "10 dBi", "feed_power": "1 W"}
    band["as_filed"] = {"public_limit": "0.2833 mW/cm2"}
    check = audit(station_of({"type": "yagi", "transmit": band}))["public_limit"]
    assert check.verdict == "remark" and check.says(Why.LIMIT_AT_CENTER)


def panel(width, height, **figures):
    """At 14.25 GHz, with 10 W and an efficiency of 0.6."""
    band = {"frequency": "14.25 GHz", "efficiency": 0.6, "feed_power": "10 W", "as_filed": figures}
    sides = {"width": f"{width} m", "height": f"{height} m"}
    return audit(station_of({"type": "flat_panel", **sides, "transmit": band}))


def test_a_square_panels_largest_side_as_d_is_named_as_a_habit():
    wavelength = 0.299792458 / 14.25
    start, gain = 0.6 * 0.5**2 / wavelength, 4 * math.pi * 0.6 * 0.5**2 / wavelength**2
    checks = panel(
        0.5,
        0.5,
        near_field_extent=f"{0.5**2 / 4 / wavelength:.3f} m",
        far_field_start=f"{start:.3f} m",
        far_field_density=f"{10 * gain / (4 * math.pi * start**2):.2f} W/m2",
    )
    assert all(each.verdict == "remark" for each in checks.values()) and len(checks) == 3
    assert all(each.says(Why.LARGEST_SIDE_AS_D) for each in checks.values())


def test_the_circles_transition_formula_for_an_oblong_panel_is_named_as_a_habit():
    # Snf = 4 × 0.6 × 10 W / 0.1 m² = 24 mW/cm², and Rnf = 11.883 m: 5 mW/cm² is past Rff, 28.52 m.
    checks = panel(1, 0.1, transition_density="24.0 mW/cm2", occupational_safe_distance="28.52 m")
    for check in checks.values():
        assert check.verdict == "remark" and check.says(Why.TRANSITION_UNCAPPED)
