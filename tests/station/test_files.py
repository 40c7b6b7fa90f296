import re

import pytest

from tests.support import TRUCK, line_of, load, refusal, station_of, study, truck, typed

NAMED = TRUCK.replace("SNG Truck 4", "Télé Région 4").replace("20 deg", "20°")


def keys(change):
    return re.sub(r"(?m)^( *)(\w+):", lambda found: f"{found[1]}{change(found[2])}:", NAMED)


SAVED = {
    **{name: NAMED.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252")},
    "utf-16-be": ("\ufeff" + NAMED).encode("utf-16-be"),
    "crlf": NAMED.replace("\n", "\r\n"),
    "cr": NAMED.replace("\n", "\r"),
    "upper": keys(str.upper),
    "spaces": keys(lambda key: key.replace("_", " ").title()),
    "hyphens": keys(lambda key: key.replace("_", "-")),
    "no-break spaces": NAMED.replace(" ", "\xa0"),
    "no-break spaces, cp1252": NAMED.replace(" ", "\xa0").encode("cp1252"),
    "word's quotes": NAMED.replace("Télé Région 4", "“Télé Région 4”").replace(
        "vehicle", "‘Vehicle’"
    ),
    "trailing tabs": NAMED.replace("\n", "\t\n"),
    "markers": f"---\n{NAMED}...\n",
    "fenced": f"```yaml\n{NAMED}```\n",
    "yes": NAMED.replace("true", "Yes"),
    "empty keys": NAMED.replace("  transmit:", "  model:\n  feed_diameter: ~\n  transmit:"),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_file_reads_the_same_however_it_is_saved(way):
    assert load(SAVED[way]) == load(NAMED)


@pytest.mark.parametrize(
    "data",
    [
        TRUCK.replace("SNG", "Новости").encode("cp1251"),
        TRUCK.replace("SNG", "北京电视").encode("gbk"),
        NAMED.encode() + b"# \xe9\n",
    ],
)
def test_another_code_page_is_refused_and_not_garbled(data):
    assert "save it as UTF-8" in refusal(data)


@pytest.mark.parametrize("text", ["007", "NO", "0123", "1e3", "12:30", "2026-03-02", "0x1F"])
def test_text_stays_as_typed(text):
    station = load(typed("name", text) + f"date: {text}\ncall_sign: {text}\n")
    assert (station.name, station.date, station.call_sign) == (text, text, text)


@pytest.mark.parametrize(
    ("text", "label"), [("", "B"), ("C", "C"), ("07", "07"), ("B-2", "B-2"), ("Exhibit N", "N")]
)
def test_the_exhibit_is_lettered_b_unless_given(text, label):
    assert load(f"{TRUCK}exhibit: {text}\n").exhibit == label


@pytest.mark.parametrize("text", ["Exhibit", "Radiation hazard study", "C/Ca"])
def test_an_exhibits_letter_is_not_a_title(text):
    assert "such as C or B-2" in refusal(truck(exhibit=text))


def test_a_number_sign_that_cuts_a_name_short_is_warned_of():
    (warning,) = study(typed("name", "Truck #4")).warnings
    assert f":{line_of('name')}: # starts a comment" in warning


def test_every_fault_is_told_at_once_with_its_line():
    text = typed("gain", "54.1 dBi").replace("125 W", "-5 W").replace("8 ft", "8 W")
    text = text.replace("applicant:", "aplicant:") + "name: Again\n"
    lines = re.findall(r"station.yaml:(\d+): (\w+)", refusal(text))
    expected = [
        (line_of(key, text), key) for key in ("aplicant", "gain", "amplifier_power", "height")
    ]
    assert [(int(line), key) for line, key in lines] == [*expected, (text.count("\n"), "name")]


@pytest.mark.parametrize(
    ("descriptor", "message"),
    [
        (TRUCK.replace("diameter:", "diamter:"), "did you mean diameter?"),
        (truck(band={"wavelength": "0.21 m"}), "follows from the frequency"),
        (truck(antenna={"gain": 44}), "belongs under transmit"),
        (TRUCK.replace("  diameter", "\tdiameter"), f":{line_of('diameter')}: found a tab"),
        (typed("name", '"Open'), f":{line_of('name')}: not valid YAML"),
        (typed("name", "Truck: four"), "quotation marks"),
        (TRUCK.replace("gain: ", "gain:"), f":{line_of('gain')}: not valid YAML"),
        (typed("name", "!!python/object:os.system x"), "YAML tag"),
        (typed("name", '"a\\e[31m"'), "control character U+001B"),
        (typed("name", "[a, b]"), "expected one value"),
        (TRUCK + "---\n" + TRUCK, "second document"),
        ("", "empty"),
        (b"PK\x03\x04", "plain text"),
        (truck(band={"feed_power": "100 W"}), "given with amplifier_power"),
        (truck(band={"amplifier_power": None}), "give amplifier_power or feed_power"),
        (truck(band={"amplifier_power": None, "feed_power": "9 W"}), "already after the loss"),
        (truck(band={"gain": None, "efficiency": None}), "give gain, efficiency, or both"),
        (truck(antenna={"diameter": None, "width": "1 m"}), "both width and height"),
        (truck(antenna={"height": "2 m"}), "belongs under mount"),
        (truck(antenna={"type": "flat panel", "feed_diameter": "5 cm"}), "no such part"),
        (truck(antenna={"transmit": []}), "at least one band"),
        (truck(antenna={"transmit": [None]}), "expected keys"),
        (truck(antenna={"mount": "vehicle"}), "expected keys"),
        (truck(mount={"max_elevation": 10}), "expected min_elevation or more"),
        (truck(mount={"min_elevation": None}), "min_elevation: missing"),
        (truck(mount={"type": "vehicel"}), "Did you mean vehicle?"),
        (truck(method={"surface_factor": 3}), "expected one of 4, 2"),
        (truck(antennas=[truck()["antenna"]]), "given with antenna"),
        (station_of(), "give antenna or antennas"),
    ],
)
def test_a_fault_names_its_cause(descriptor, message):
    assert message in refusal(descriptor)


@pytest.mark.parametrize("text", ["no", "No.", "FALSE", "off", "N/A", "none", "not yet"])
def test_a_control_that_is_denied_is_not_a_sentence(text):
    assert load(typed("warning_signs", text)).controls.warning_signs is False


@pytest.mark.parametrize("text", ["flase", "maybe", "?x"])
def test_a_stray_word_does_not_declare_a_control(text):
    assert "true, false or a whole sentence" in refusal(typed("warning_signs", text))


def test_antennas_share_a_block_by_anchor_and_merge():
    first, second = load(
        "name: Fleet\n"
        "antennas:\n"
        "  - &dish\n"
        "    Diameter: 1.2 m\n"
        "    transmit: {frequency: 14 GHz, efficiency: 0.6, feed_power: 2 W}\n"
        "  - <<: *dish\n"
        "    diameter: 2.4 m\n"
    ).antennas
    assert (first.diameter.magnitude, second.diameter.magnitude) == (1.2, 2.4)
    assert first.transmit == second.transmit


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))
OVERSIZED = {
    "over 1 MB": TRUCK + "#" * 1_100_000,
    "50 levels": "name: " + "[" * 100_000,
    "100,000 nodes": BOMB,
    "more than 100,000 nodes": "name: [" + "1," * 200_000 + "]",
    "5 MB of text": f"name: &long {'x' * 900_000}\nantennas: [{'{diameter: *long}, ' * 400}]",
    "500 analyses": station_of(*[truck()["antenna"]] * 501),
    "no finished block": "name: &loop [*loop]",
    "at most 500": truck(name="x" * 501),
    "100 places": truck(mount={"places": [{"name": "x"}] * 101}),
}


@pytest.mark.parametrize("limit", OVERSIZED)
def test_past_a_limit_the_file_is_refused(limit):
    assert limit in refusal(OVERSIZED[limit])


@pytest.mark.slow
def test_500_analyses_are_within_the_limit():
    assert len(load(station_of(*[truck()["antenna"]] * 500)).antennas) == 500
