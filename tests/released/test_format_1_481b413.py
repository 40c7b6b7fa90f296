"""What users stored with commit 481b413, and what it gave them. Never edit format-1-481b413/."""

import json
import math
import shutil
from pathlib import Path

import pytest

from radhaz.documents.exhibits import make_exhibits
from tests.released.test_format_1 import EVERY_NAME
from tests.support import B_ALONE, save, study, words

STORED = Path(__file__).with_name("format-1-481b413")
STATIONS = {path.stem: path for path in sorted((STORED / "stations").glob("*.yaml"))}
PHRASES = """conclusion_name limits the_density every_region above_both above_public feed_space
    presumed_feed safe_distances where_people_stand highest_exposure all_sources grounds reasons"""
COMMITMENTS = "{% for c in commitments %}{{ c.key }} {{ c.title }} {{ c.sentence }}{% endfor %}"
# A near-square panel's D is that of a circle of its area, and PG/4πR² caps a steered beam.
D_SQUARED, WATTS_OF_EIRP = 4 * 0.55 * 0.45 / math.pi, 10**4.1
FAR_FIELD = WATTS_OF_EIRP / (4 * math.pi * (0.6 * D_SQUARED / 0.021038067) ** 2) / 10
CORRECTED = {
    ("phased-array", "near_field_extent"): D_SQUARED / (4 * 0.021038067),
    ("phased-array", "far_field_start"): 0.6 * D_SQUARED / 0.021038067,
    ("phased-array", "far_field_density"): FAR_FIELD,
    ("phased-array", "far_off_axis_density"): FAR_FIELD / 100,
    ("phased-array", "occupational_safe_distance"): math.sqrt(
        WATTS_OF_EIRP / math.cos(math.radians(55)) / (4 * math.pi * 50)
    ),
}
LOW_TRUCK = STATIONS["sng-truck-4"].read_text(encoding="utf-8").replace("20 deg", "5 deg")


def exhibit_b(descriptor, templates):
    documents = make_exhibits(study(descriptor), ["html"], templates, editions=B_ALONE)
    page = documents.files["exhibit-b.html"].decode().partition("<body>")[2]
    return words(page), documents.warnings


def test_all_ten_are_kept():
    assert len(STATIONS) == 10


@pytest.mark.slow
@pytest.mark.parametrize("name", STATIONS)
def test_a_stored_descriptor_keeps_its_json_keys_figures_and_verdict(radhaz_command, name):
    then = json.loads((STORED / "calc" / f"{name}.json").read_text())
    now = json.loads(radhaz_command("calc", STATIONS[name], "--json")[1])
    kept = ("format", "name", "outcome", "compliant", "unmet")
    assert set(then) <= set(now) and [now[key] for key in kept] == [then[key] for key in kept]
    assert now["public_total"]["value"] == pytest.approx(then["public_total"]["value"], rel=1e-4)
    for old, new in zip(then["analyses"], now["analyses"], strict=True):
        assert new["antenna"] == old["antenna"]
        for key, entry in old["values"].items():
            right = CORRECTED.get((name, key), entry["value"])
            assert new["values"][key] == entry | {"value": pytest.approx(right, rel=1e-4)}


@pytest.mark.slow
@pytest.mark.parametrize("name", [*STATIONS, "a draft"])
def test_the_stored_templates_render_each_stored_descriptor(tmp_path, name):
    shutil.copytree(STORED / "templates", tmp_path / "ours")
    (tmp_path / "ours/conclusion.html").unlink()  # so that the files in conclusion/ speak
    printed, warnings = exhibit_b(STATIONS.get(name, LOW_TRUCK), tmp_path / "ours")
    assert warnings == []
    assert ("complies with the exposure limits of" in printed) is (name in STATIONS)
    assert ("does not show that people are kept" in printed) is (name not in STATIONS)


def test_the_stored_conclusion_that_includes_the_others_renders():
    printed, _ = exhibit_b(STATIONS["office-vsat"], STORED / "templates")
    assert "The beam and every other region are within both." in printed


@pytest.mark.slow
@pytest.mark.parametrize("name", ["sng-truck-4", "teleport", "smallsat", "a draft"])
def test_a_template_is_given_every_name_that_it_was(tmp_path, name):
    every = "".join(f"{{{{ {phrase} }}}}" for phrase in PHRASES.split()) + COMMITMENTS + EVERY_NAME
    for part in ("draft", "verdict"):
        save(f"{every} All given.", tmp_path / f"conclusion/{part}.html")
    assert "All given." in exhibit_b(STATIONS.get(name, LOW_TRUCK), tmp_path)[0]
