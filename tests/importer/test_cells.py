"""What a workbook's formats, hidden parts and faulty cells do to an audit, in each format."""

import json
import math
from pathlib import Path

import pytest

from tests.importer.workbooks import SUFFIXES, DivisionByZero, Formatted, Formula, Tab, write

pytestmark = pytest.mark.parametrize("suffix", SUFFIXES)

GROUND = 40 / (math.pi * 1.25**2) / 10  # P/A of 40 W on 2.5 m, in mW/cm²
ROWS = [
    ["Radiation hazard study"],
    ["Diameter", 2.5, "m"],
    ["Frequency", 14.25, "GHz"],
    ["Gain", 49.5, "dBi"],
    ["Feed power", 40, "W"],
    ["Between reflector and ground", GROUND, "mW/cm²"],
]
INPUTS = {"diameter": "2.5 m", "frequency": "14.25 GHz", "gain": "49.5 dBi", "feed_power": "40 W"}


@pytest.fixture
def audit(radhaz_command, suffix):
    return lambda *tabs: radhaz_command("audit", write(Path(f"old{suffix}"), *tabs), "--json")


def inputs(out):
    return {each["name"]: each["value"] for each in json.loads(out)["inputs"]}


def test_a_percentage_is_the_one_shown(audit):
    code, out, _ = audit(Tab([*ROWS, ["Duty cycle (%)", Formatted(1, "0%")]]))
    assert (code, inputs(out)) == (0, INPUTS | {"duty_cycle": "100 %"})


def test_a_unit_in_the_format_is_read_and_nothing_is_rounded(audit):
    code, out, _ = audit(Tab([ROWS[0], ["Diameter", Formatted(2.5, '0" m"')], *ROWS[2:]]))
    assert (code, inputs(out)) == (0, INPUTS)


def test_hidden_parts_are_left_out_with_a_note(audit):
    rows = [*ROWS[:4], ["Feed power", 40, "W", "80 W"], ["Gain", 30, "dBi"], ROWS[5]]
    old = Tab([["Diameter", 1.8, "m"]], "Old", is_hidden=True)
    code, out, err = audit(Tab(rows, hidden_rows={6}, hidden_columns={4}), old)
    assert (code, inputs(out)) == (0, INPUTS)
    assert "left out: row 6 of Study, column D of Study and the sheet Old" in err


@pytest.mark.parametrize("hidden", [{"is_hidden": True}, {"hidden_columns": {2}}], ids=str)
def test_a_study_that_is_only_in_hidden_parts_is_said_to_be(audit, hidden):
    code, _, err = audit(Tab([["Exhibit B"]], "Cover"), Tab(ROWS, **hidden))
    assert code == 2 and "the study is in hidden rows, columns or sheets" in err


def test_an_error_cell_as_a_result_is_a_fault_that_names_the_cell(audit):
    code, out, _ = audit(Tab([*ROWS, ["Near field density", DivisionByZero(), "mW/cm²"]]))
    (fault,) = [each for each in json.loads(out)["findings"] if each["verdict"] == "fault"]
    assert (code, fault["name"]) == (1, "near_field_density")
    assert "Study!B7" in fault["message"] and "#DIV/0!" in fault["message"]


def test_an_error_cell_as_an_input_stops_the_audit(audit):
    code, _, err = audit(Tab([ROWS[0], ["Diameter", DivisionByZero(), "m"], *ROWS[2:]]))
    assert code == 2 and 'diameter: cell Study!B2: it shows the error "#DIV/0!"' in err


def test_results_with_no_saved_value_ask_for_a_recalculation(audit):
    code, _, err = audit(Tab([*ROWS[:5], ["Near field density", Formula(), "mW/cm²"]]))
    assert code == 2 and "Study!B6" in err and "recalculate it, and save it" in err


def test_a_faulty_cell_that_is_no_figure_of_the_study_is_only_noted(audit):
    code, _, err = audit(Tab([*ROWS, ["Invoice", Formula()]]))
    assert code == 0 and "cell Study!B7 was not read" in err


@pytest.mark.slow
def test_a_stray_space_in_the_last_cell_changes_nothing(audit):
    code, out, err = audit(Tab(ROWS, last_cell=" "))
    assert (code, inputs(out), err) == (0, INPUTS, "")
