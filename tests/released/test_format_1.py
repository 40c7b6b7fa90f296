"""What users stored with format 1, and what it gave them. Never edit the files in format-1/."""

import json
from pathlib import Path

import pytest

from tests.support import files, save, words

STORED = Path(__file__).with_name("format-1")
STATIONS = {path.stem: path for path in sorted((STORED / "stations").glob("*.yaml"))}

FIGURE = "number text also"
EXPOSURE = "place density percent exceeds"
NAMES = {
    "[station]": "name applicant call_sign file_number location date prepared_by contact",
    "[public_limit, occupational_limit] | select": FIGURE,
    "cases + groups | sum(start=[])": "label outcome is_panel is_simultaneous has_other_bands "
    "above_both above_public within_limits feed_presumed public_safe_distance "
    "occupational_safe_distance duty_cycles mount cure",
    "cases | map(attribute='mount') | select": "type height min_elevation max_elevation azimuth "
    "public_distance clearance ground places highest",
    "[cases[0].mount.ground, cases[0].mount.highest] + cases[0].mount.places": EXPOSURE,
    "cases[0].duty_cycles": "frequency percent",
    "cases | map(attribute='cure') | select": "barrier closed_places elevation feed_powers",
}
# An undefined name is an error, so this renders only if every name is still given.
EVERY_NAME = "{{ outcome }} {{ compliant }} {{ missing_controls }} [{{ controls | join(' ') }}]" + (
    "".join(
        f"{{% for each in {records} %}}{{{{ each.{name} }}}}{{% endfor %}}"
        for records, names in NAMES.items()
        for name in names.split()
    )
)
CONTROL_KEYS = (
    "[restricted_access warning_signs off_for_maintenance trained_personnel beam_kept_clear]"
)


def is_still_a_filing(name):
    """The teleport's Ku/Ka dish is free to turn toward a balcony that its mount leaves out."""
    return name not in ("teleport", "a draft")


def test_all_seven_are_kept():
    assert len(STATIONS) == 7


@pytest.mark.parametrize("name", STATIONS)
def test_a_stored_descriptor_keeps_its_json_keys_figures_and_verdict(radhaz_command, name):
    then = json.loads((STORED / "calc" / f"{name}.json").read_text())
    now = json.loads(radhaz_command("calc", STATIONS[name], "--json")[1])
    assert set(then) <= set(now)
    assert [now[key] for key in ("format", "name", "outcome")] == [1, then["name"], then["outcome"]]
    assert now["compliant"] is is_still_a_filing(name)
    for old, new in zip(then["analyses"], now["analyses"], strict=True):
        assert new["antenna"] == old["antenna"]
        for key, entry in old["values"].items():
            assert new["values"][key] == entry | {"value": pytest.approx(entry["value"], rel=1e-4)}


@pytest.mark.slow
@pytest.mark.parametrize("name", STATIONS)
def test_the_stored_templates_render_each_stored_descriptor(name):
    page = files(STATIONS[name], "html", templates=STORED / "templates")["exhibit-b.html"]
    printed = words(page.decode().partition("<body>")[2])
    assert ("as § 1.1307(b) requires the applicant to show" in printed) is is_still_a_filing(name)
    assert ("complies" in printed) is is_still_a_filing(name)


@pytest.mark.slow
@pytest.mark.parametrize("name", [*STATIONS, "a draft"])
def test_a_template_is_given_every_name_that_it_was(tmp_path, name):
    low = STATIONS["sng-truck-4"].read_text(encoding="utf-8").replace("20 deg", "5 deg")
    save("{{ exhibit.name }} {{ exhibit.title }} " + EVERY_NAME, tmp_path / "letterhead.html")
    save(EVERY_NAME, tmp_path / "conclusion.html")
    page = files(STATIONS.get(name, low), "html", templates=tmp_path)["exhibit-b.html"].decode()
    assert "Exhibit B RF Radiation Hazard Analysis" in page
    # The teleport is a draft for a reason that a stored conclusion cannot give.
    assert page.count(CONTROL_KEYS) == (1 if name == "teleport" else 2)
