import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radhaz import RadhazError
from radhaz.station import fields
from radhaz.station.frequencies import FREQUENCY
from tests.support import line_of, load, refusal, truck, typed

FOOT, INCH = 0.3048, 0.0254
SPELLINGS = {
    ("diameter", 1.35): "1.35 m|1.35m|1.35 Meters|1.35 metres|1.35 M|1,35 m|135 cm|1350 mm"
    "|1,350 mm|1 350 MM|“1.35 m”|1.35\xa0m|+1.35 m|1.350,0 mm",
    ("diameter", 4.429 * FOOT): "4.429 Feet",
    ("diameter", 53 * INCH): "53 in|53″|4 ft 5 in|4’ 5”",
    ("height", 8 * FOOT): "8 ft|8 ft.|8'|8′",
    ("height", 8.5 * FOOT): "8 ft 6 in|8' 6\"|8'-6\"|8-1/2 ft|8 1/2 ft|8½ ft|8 feet, 6 inches",
    ("height", 0.438): "0,438 m|.438 m",
    ("subreflector_diameter", 0.22): "22 centimeters",
    ("frequency", 14.25): "14.250 GHz|14.25 Ghz|14.25ghz|14250 MHz|14,250 MHz|14250 mhz|14,25 GHz"
    "|14.0-14.5 GHz|14000 – 14500 MHz|14 GHz to 14500 MHz|1.425e10 Hz|1425e-2 GHz"
    "|14~14.5 GHz|14.0 thru 14.5 GHz|14,0-14,5 GHz|14,000-14,500 MHz|14.250,0 MHz"
    "|14.0-14.1, 14.4-14.5 GHz|14.0-14.1,14.4-14.5 GHz|14,0-14,1; 14,4-14,5 GHz"
    "|14.4-14.5 GHz and 14,000-14,100 MHz|14-14.1, 14.2-14.3, and 14.4-14.5 GHz|14 & 14.5 GHz",
    ("amplifier_power", 125): "125 W|125w.|125.00 watts|0.125 kW|1.25E+02 W|1.25 × 10^2 W|125. W",
    ("amplifier_power", 1200): "1 200 W|1,200 W|1\u202f200 W|1,200.0 W",
    ("amplifier_power", 0.5): "500 mW|500 mw",
    ("amplifier_power", 124.997): "20.969 dBW",
    ("amplifier_power", 100): "20.000 dB W|20 dB(W)",
    ("amplifier_power", 125.893): "51 dBm",
    ("amplifier_power", 0.501187): "-3 dBW|−3 dBW",
    ("line_loss", 0.6): ".6 dB|0.6|0.6 db|6e-1",
    ("gain", 44.1): "44.10 dBi|44.1dBi|44.1 db|44.1|41.95 dBd"
    "|44.1 dBi @14.25GHz|44.1 dBi at 14,250 MHz|44.1 (14.25 GHz)|44.1 dBi (at 14-14.5 GHz)"
    "|44.1 dB at 13.6 GHz|44.1 dBi, at 14.9 GHz",
    ("efficiency", 0.65): ".65|65%|65 %|0,65",
    ("min_elevation", 20): "20 deg|20°|20 degrees|20|020",
}
REFUSED = {
    "diameter": "1.35|1.35 W|135 m|-1.35 m|0 m|nan m|inf m|9**9**9 m|1e999 m|1.3.5 m|1² m|1-2 m",
    "height": "2,438 m|8 ft 13 in|8 ft 6 m|8 6 ft|3/2 ft",
    "subreflector_diameter": "2 m|22|0 W",
    "frequency": "14.25|14.25 MHz|Ku|29 MHz|101 GHz|14.5-14.0 GHz|14-14.5|14-14.2-14.5 GHz"
    "|14/12 GHz|14-14.1, 14.5-14.4 GHz|14-14.1 GHz, 14.4-14.5|14-14.5 GHz and|14-14.5, 29-30 GHz",
    "amplifier_power": "20.969 dB|125 MW|0.001 MW|-12.6 w|125|0 W|9999 dBW|1,250E+02 W",
    "line_loss": "-0.6 dB|0.6 W",
    "gain": "2.57E+04|54.1 dBi|-3 dBi|44.1 dBi at 13.5 GHz|44.1 dBi @ 15 GHz|44.1 at 14.25",
    "efficiency": "65|0|0.65 %",
    "min_elevation": "95 deg|-5",
}


@pytest.mark.parametrize(
    ("key", "text", "meaning"),
    [(key, text, value) for (key, value), texts in SPELLINGS.items() for text in texts.split("|")],
)
def test_an_ordinary_spelling_gives_its_value(key, text, meaning):
    antenna = load(typed(key, text)).antennas[0]
    blocks = (antenna.mount, antenna.transmit[0], antenna)
    value = next(getattr(block, key) for block in blocks if hasattr(block, key))
    if key == "frequency":
        value = (value.low + value.high) / 2
    assert value.magnitude == pytest.approx(meaning, rel=1e-5)


@pytest.mark.parametrize(
    ("key", "text"), [(key, text) for key, texts in REFUSED.items() for text in texts.split("|")]
)
def test_a_doubtful_spelling_is_refused_with_its_line(key, text):
    descriptor = typed(key, text)
    assert f'station.yaml:{line_of(key, descriptor)}: {key}: found "{text}"' in refusal(descriptor)


@pytest.mark.parametrize("text", ["0.0000 centimeters", "0 cm", "0", "N/A", "none", "None"])
def test_a_subreflector_can_be_said_not_to_exist(text):
    assert load(typed("subreflector_diameter", text)).antennas[0].subreflector_diameter is None


@pytest.mark.parametrize(
    ("key", "text", "hint"),
    [
        ("diameter", "135 m", "135 cm"),
        ("frequency", "14.25 MHz", "14.25 GHz"),
        ("frequency", "14250 GHz", "14250 MHz"),
        ("efficiency", "65", "write 65%"),
        ("height", "2,438 m", "2.438"),
        ("gain", "2.57E+04", "44.10 dBi"),
        ("gain", "54.1 dBi", "at most 46.08 dBi"),  # 20 log(π × 1.35 / 0.021038) is 46.089
        ("amplifier_power", "20.969 dB", "dBW"),
    ],
)
def test_the_likely_slip_is_suggested(key, text, hint):
    assert hint in refusal(typed(key, text))


PIECES = [*"0123456789.,-+e/ '\"%°½x^*()", "ft", "in", "m", "GHz", "dBW", "W", "dB", "to", "999"]
PIECES += ["at", "@", "and", "~"]
any_text = st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=8).map("".join)


@pytest.mark.slow
@settings(max_examples=400)
@given(any_text)
def test_any_text_gives_a_value_in_range_or_a_clear_error(text):
    for kind in (
        fields.HEIGHT,
        FREQUENCY,
        fields.POWER,
        fields.EIRP,
        fields.GAIN,
        fields.EFFICIENCY,
    ):
        try:
            span = kind.read_span(text)
        except ValueError as error:
            assert str(error).startswith("found ") and "expected" in str(error)
        else:
            assert kind.low <= span.low.magnitude <= kind.high


@settings(max_examples=100)
@given(any_text, st.sampled_from(["frequency", "gain", "amplifier_power", "eirp", "as_filed"]))
@pytest.mark.slow
def test_any_text_in_a_file_gives_a_station_or_a_line(text, key):
    try:
        station = load(truck(band={key: {"eirp": text} if key == "as_filed" else text}))
    except RadhazError as error:
        assert "station.yaml:" in str(error)
    else:
        assert station.name == "SNG Truck 4"
