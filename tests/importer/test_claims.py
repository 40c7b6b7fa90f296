"""What a study claims beside its figures: its limits, its assessments and its units."""

import json
from pathlib import Path

import pytest

from radhaz.importer.exhibit import understand
from radhaz.importer.files import text_lines
from tests.importer.shapes import Study, mw, n
from tests.reference import Dish
from tests.support import save

# Its near field is at 3.45 mW/cm², its far field at 1.48, its surface at 5.31.
S = Study(Dish(2.4, 14.25, 0.65, 60))
INPUTS = (
    "Hazard study\nDiameter\t2.4 m\nFrequency\t14.25 GHz\n"
    f"Gain\t{S.dbi:.2f} dBi\nFeed power\t60 W\n"
)
FIGURES = {"near": mw(S.near), "far": mw(S.far), "surface": mw(S.surface)}


def limits(text):
    results = understand(Path("old.txt"), text_lines(INPUTS + text)).results
    found = {each.key: each.value.figure.value / 10 for each in results}
    return found.get("public_limit"), found.get("occupational_limit")


@pytest.fixture
def audit(radhaz_command):
    def run(text, *options):
        path = save(INPUTS + text.format(**FIGURES), Path("old.txt"))
        return radhaz_command("audit", path, *options)

    return run


def with_verdict(out, verdict):
    return [each["name"] for each in json.loads(out)["findings"] if each["verdict"] == verdict]


FCC_TABLE = """\
Frequency range (MHz)\tE field (V/m)\tH field (A/m)\tPower density (mW/cm2)\tAveraging time (min)
(A) Limits for Occupational/Controlled Exposure
30-300\t61.4\t0.163\t1.0\t6
300-1500\t--\t--\tf/300\t6
1500-100,000\t--\t--\t10\t6
(B) Limits for General Population/Uncontrolled Exposure
30-300\t27.5\t0.073\t0.2\t30
300-1500\t--\t--\tf/1500\t30
1500-100,000\t--\t--\t2.0\t30
"""


@pytest.mark.parametrize(
    "text",
    [
        "Public limit\t2 mW/cm2\nOccupational limit\t10 mW/cm2",
        "MPE, uncontrolled (mW/cm²)\t2.0\nMPE, controlled (mW/cm²)\t10.0",
        "Limit for controlled areas: 100 W/m2\nLimit for uncontrolled areas: 20 W/m2",
        "Exposure limits\nGeneral population\t2.0 mW/cm2\nOccupational\t10.0 mW/cm2",
        "The limits are 10 mW/cm2 for controlled areas and 2 mW/cm2 for the general public.",
        "The general population limit is 2 mW/cm2. For workers, the limit is 10 mW/cm2.",
        "It is under the 10 mW/cm2 occupational limit, and the 2 mW/cm2 public limit too.",
        "At this frequency the Commission's rules set the limit for the general\n"
        "population to 2 mW/cm2 and the occupational limit to 10 mW/cm2.",
        "Frequency (GHz)\tControlled (mW/cm2)\tUncontrolled (mW/cm2)\n"
        "0.03-0.3\t1\t0.2\n1.5-100\t10\t2",
        "\tGeneral population\tOccupational\nMPE limit (mW/cm2)\t2.0\t10.0",
        "Region\tUncontrolled limit (2 mW/cm2)\tControlled limit (10 mW/cm2)",
        "Public exposure limits\nFrequency\tDensity\n"
        "30 to 300 MHz\t0.2 mW/cm2\nAbove 1500 MHz\t2 mW/cm2\n"
        "Worker exposure limits\nFrequency\tDensity\n"
        "30 to 300 MHz\t1 mW/cm2\nAbove 1500 MHz\t10 mW/cm2",
        "The public limit is 2 mW/cm2 above 1500 MHz, and the controlled limit is 10 mW/cm2.",
        "Public limit (30-minute average)\t2 mW/cm2\nStaff limit per 47 CFR 1.1310: 10 mW/cm2",
        "At 14.25 GHz the MPE for the public is 2 mW/cm2, and for workers it is 10 mW/cm2.",
        "Tier\tLimit (mW/cm2)\tTime\nGeneral public\t2.0\t30 min\nOccupational\t10.0\t6 min",
        FCC_TABLE,
    ],
)
def test_the_limits_are_read_for_the_studys_frequency(text):
    assert limits(text) == pytest.approx((2, 10))


@pytest.mark.parametrize(
    "text",
    [
        "The level exceeds the public limit by 2.4 mW/cm2.",
        "Margin to the occupational limit\t1.6 mW/cm2",
        "The density in public areas is 0.3 mW/cm2, which is below the limit.",
        "Exposure limits\nPublic area\t0.3 mW/cm2",
        "The public and occupational limits are 1 mW/cm2 and 5 mW/cm2.",
        "The public limit is 0.2 mW/cm2 from 30 to 300 MHz.",
        "Below 300 MHz, the public limit is 0.2 mW/cm2.",
        "Transition region\twithin the occupational limit\t3.4 mW/cm2",
        "Workers stay below the limit, at 3.4 mW/cm2.",
        "A worker is within the occupational limit at 3.4 mW/cm2.",
        "The reporting threshold is 5% of the public limit, or 0.05 mW/cm2.",
        "Frequency (MHz)\tLimit (mW/cm2)\n1500-100,000\t1.0\nTable 1. Public\n"
        "Frequency (MHz)\tLimit (mW/cm2)\n1500-100,000\t5.0\nTable 2. Occupational",
    ],
)
def test_no_other_figure_is_taken_for_a_limit(text):
    assert limits(text) == (None, None)


def test_a_wrong_limit_is_a_fault_and_a_right_one_is_not(audit):
    code, out, _ = audit("Public limit\t5 mW/cm2\nOccupational limit\t5 mW/cm2", "--json")
    assert (code, with_verdict(out, "fault")) == (1, ["public_limit"])


NEAR, FAR, SURFACE = (
    f"{each}_assessment" for each in ("near_field", "far_field", "main_reflector")
)
ROWS = "Near field\t{{near}} mW/cm2\t{}\nReflector surface\t{{surface}} mW/cm2\t{}\n"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "faults"),
    [
        # With no clear tier, only what is above the higher limit.
        (ROWS.format("Complies", "Complies"), [SURFACE]),
        (ROWS.format("OK", "No hazard"), [SURFACE]),
        (ROWS.format("Pass", "Does not exceed the MPE"), [SURFACE]),
        (ROWS.format("Safe", "Below FCC limits"), [SURFACE]),
        ("The public cannot enter the site.\n" + ROWS.format("Meets", "Meets"), [SURFACE]),
        ("Public limit\t1.0 mW/cm2\n" + ROWS.format("Meets", "Meets"), [SURFACE]),
        (
            "The power density on the reflector surface is {surface} mW/cm2, which complies.",
            [SURFACE],
        ),
        ("Reflector surface density\t{surface} mW/cm2\nAssessment: Satisfies FCC MPE", [SURFACE]),
        ("Region\tLevel\tHazard assessment\n" + ROWS.format("None", "None"), [SURFACE]),
        ("Region\tLevel\tCompliant?\n" + ROWS.format("Yes", "Yes"), [SURFACE]),
        ("Region\tLevel\tExceeds limit?\n" + ROWS.format("No", "No"), [SURFACE]),
        ("Summary\nNear field\tComplies\nReflector surface\tComplies", [SURFACE]),
        ("Reflector surface\tComplies as per OET 65\t{surface} mW/cm2", [SURFACE]),
        ("Satisfies\nReflector surface\t{surface} mW/cm2\nFCC MPE", [SURFACE]),
        (ROWS.format("< MPE", "Exceeds neither limit"), [SURFACE]),
        # With its own tier.
        ("The near field density is {near} mW/cm2. This is below the public limit.", [NEAR]),
        (ROWS.format("Meets the uncontrolled limit", "Potential hazard"), [NEAR]),
        (ROWS.format("1.0 mW/cm2\tPass", "1.0 mW/cm2\tFail"), [NEAR]),
        (
            "Region\tLevel\tOccupational\tPublic\n" + ROWS.format("Met\tMet", "Not met\tNot met"),
            [NEAR],
        ),
        (
            "Region\tLevel\tPublic\tOccupational\n"
            + ROWS.format("Exceeds\tMeets", "Exceeds\tMeets"),
            [SURFACE],
        ),
        (
            "Table 4. Summary for the Uncontrolled Environment\nRegion\t(mW/cm2)\tAssessment\n"
            "1. Far Field\tSff\t{far}\tSatisfies FCC MPE\n"
            "2. Near Field\tSnf\t{near}\tPotential Hazard\n"
            "Table 5. Summary for the Controlled Environment\nRegion\t(mW/cm2)\tAssessment\n"
            "1. Far Field\tSff\t{far}\tSatisfies FCC MPE\n"
            "2. Near Field\tSnf\t{near}\tSatisfies FCC MPE\n",
            [FAR],
        ),
        # Right, or resting on something else.
        (ROWS.format("Complies", "Compliance required"), []),
        ("The near field density is {near} mW/cm2, so the public must stay at a safe height.", []),
        (ROWS.format("Exceeds the public limit, but meets the occupational", "Non-compliant"), []),
        (ROWS.format("Not in compliance", "Does not comply"), []),
        (ROWS.format("Complies", "Complies when the transmitter is off"), []),
        (ROWS.format("Complies", "Safe (no access)"), []),
        (ROWS.format("Complies", "Complies with the guidelines\n(access is restricted)"), []),
        ("Region\tLevel\tCompliant?\n" + ROWS.format("Yes", "No"), []),
        ("Reflector surface\t{surface} mW/cm2\t(equal to or less than)", []),
        ("Reflector surface\t{surface} mW/cm2\tsafe distance 3 m", []),
        ("Reflector surface\t{surface} mW/cm2\tPotential hazard\nsafe working practices apply", []),
    ],
)
def test_an_assessment_is_checked_against_its_own_tiers_limit(audit, text, faults):
    code, out, _ = audit(text, "--json")
    assert (code, with_verdict(out, "fault")) == (bool(faults), faults)


def test_a_wrong_assessment_is_reported_with_its_place_and_the_limit(audit):
    out = audit(ROWS.format("Complies", "Complies"))[1]
    assert "hides a hazard" in out and "(line 7)" in out and "occupational limit of 5" in out


def test_an_assessment_that_is_too_cautious_is_a_remark(audit):
    code, out, _ = audit(ROWS.format("Exceeds the occupational limit", "Exceeds"), "--json")
    assert (code, with_verdict(out, "remark")) == (0, [NEAR])


TABLE = "Region\tLevel {}\nNear field\t{}\nFar field\t{}\nReflector surface\t{}\n"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("unit", "factor"),
    [
        *((unit, 0.1) for unit in ("(mWicm*)", "(rnW/crn?)", "mWIcm2", "[mVV/cm’]", "(mW/cn1²)")),
        *((unit, 0.1) for unit in ("(mW/om2)", "in mWlem®", "(nW/cm2)", "(mW/c m2)")),
        *((unit, 1) for unit in ("(Wim?)", "(W/rn2)")),
    ],
)
def test_a_garbled_unit_is_read_where_the_calculation_confirms_it(audit, unit, factor):
    figures = (n(each * factor) for each in (S.near, 0.5 * S.far, S.surface))
    code, out, _ = audit(TABLE.format(unit, *figures), "--json")
    assert (code, with_verdict(out, "fault")) == (1, ["far_field_density"])
    assert with_verdict(out, "agrees") == ["near_field_density", "main_reflector_density"]


@pytest.mark.parametrize("factor", [1, 0.37])
def test_a_garbled_unit_that_nothing_confirms_is_not_guessed(audit, factor):
    figures = (n(each * factor) for each in (S.near, S.far, S.surface))
    code, out, _ = audit(
        f"Near field extent\t{n(S.near_end)} m\n" + TABLE.format("(mWicm*)", *figures)
    )
    assert code == 0 and "No fault" not in out and '"mWicm*" (line 7) is garbled' in out
    assert "power densities were not checked" in out.splitlines()[0]


def test_no_fault_is_said_only_if_the_power_densities_were_checked(audit):
    near = "Near field density\t{near} mW/cm2\n"
    assert "No fault" in audit(near)[1]
    out = audit(near + "Far field density\t7.1 mW/cm2\nFar field density\t8.2 mW/cm2")[1]
    assert "No fault" not in out and "far-field" in out.splitlines()[0]


@pytest.mark.slow
def test_two_unexplained_figures_are_two_faults_and_one_slip_is_one(audit):
    out = audit("Near field density\t2.9 mW/cm2\nFar field density\t1.1 mW/cm2")[1]
    assert "2 causes" in out and "Fault 2: far-field" in out
    out = audit(TABLE.format("(mW/cm2)", n(S.near), n(S.far), n(S.surface)))[1]
    assert "1 cause" in out and "Fault 2" not in out
