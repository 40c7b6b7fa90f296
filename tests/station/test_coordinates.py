"""Latitudes, longitudes and the satellite arc, as they are typed."""

import jsonschema
import pytest
import yaml

from tests.station.test_schema import EDITOR
from tests.support import line_of, load, refusal, save, truck


def sited(latitude="41.25 N", longitude="96 W", satellites=None, **mount):
    mount = {"min_elevation": None if satellites else 20, "satellites": satellites} | mount
    return truck(mount=mount, site={"latitude": latitude, "longitude": longitude})


LATITUDES = {
    41.25: [
        *("41.25 N", "41° 15' 00\" N", "41 15 00.0 N", "41-15-00N", "N41°15'", "41d 15m 0s North"),
        *("41.25", "+41.25", "41,25 n", "41º15′00″N", "41:15:00 N", "41 15 NL", "41.25 deg N"),
        *("41°15'00''N", "41 deg 15 min 0 sec north", "N 41d 15m 0s", "41-15-00-N"),
    ],
    -14.28: [
        *("14.28 S", "14.28s", "−14.28", "14 16 48 S", "14-16-48S", "14°16'48\"S", "S14 16.8"),
        *("14d 16m 48s S", "14d16m48sS", "-14d 16m 48s", "14d 16m 48 South", "-14 16 48"),
    ],
    -0.5: ["-0 30", "0°30'S"],
}
LONGITUDES = {
    -96: ["-96.0", "96 W", "96°W", "96 WL", "96° W.L.", "W096", "096-00-00W", "96 West Longitude"],
    -96.125: ["96,125 W", "96 07 30 W", "-96-07-30", "96d 7m 30s W"],
    144.5: ["+144.5", "144.5 E", "144.5e", "144 30 EL"],
    0: ["0"],
    180: ["180", "180 W", "-180"],
}
ARCS = {
    (-101, -101): ["101 W", "101°W", "101 WL", "-101", "259 E", "101-00-00W", "101 W to 259 E"],
    (-140, -60): [
        *("60 W to 140 W", "60W-140W", "140 W – 60 W", "60-140 W", "60 to 140 WL", "60W--140W"),
        *("-60 to -140", "-140--60", "-140 - -60", "W60-W140", "60° West through 140° West"),
        *("60-00-00W - 140-00-00W", "60 W.L. to 140 W.L."),
    ],
    (177, -139): ["177 E to 139 W", "139 W to 177 E", "139 W to 183 W", "-139 to +177"],
    (-30, 10): ["30W-10E", "10 E to 30 W"],
}


def each(table):
    return [(text, value) for value, texts in table.items() for text in texts]


@pytest.mark.parametrize(("text", "degrees"), each(LATITUDES))
def test_a_latitude_is_read(text, degrees):
    assert load(sited(latitude=text)).site.latitude.m_as("deg") == pytest.approx(degrees)


@pytest.mark.parametrize(("text", "degrees"), each(LONGITUDES))
def test_a_longitude_is_read(text, degrees):
    assert load(sited(longitude=text)).site.longitude.m_as("deg") == pytest.approx(degrees)


@pytest.mark.parametrize(("text", "ends"), each(ARCS))
def test_an_arc_runs_from_west_to_east_the_shorter_way(text, ends):
    span = load(sited(satellites=text, min_elevation=0)).antennas[0].mount.satellites
    assert (span.low.m_as("deg"), span.high.m_as("deg")) == ends


ALASKA = {"latitude": "64.84 N", "longitude": "147.72 W"}
REFUSED = [
    (sited(longitude="96"), "longitude: found", "write W or E"),
    (sited(longitude="96 30 00"), "longitude: found", "write W or E"),
    (sited(longitude="-96 W"), "both a sign and a letter", "the letter alone"),
    (sited(longitude="+96 W"), "both a sign and a letter", "the letter alone"),
    (sited(longitude="196 W"), "over 180", "96.5 W"),
    (sited(latitude="96 W"), "latitude is N or S", "41.25 N"),
    (sited(latitude="91 N"), "over 90", "41.25 N"),
    (sited(latitude="41 75 00 N"), "not degrees, minutes and seconds", "41.25 N"),
    (sited(latitude="41.25 15 N"), "not degrees, minutes and seconds", "41.25 N"),
    (sited(latitude="411500N"), "latitude: found", "41.25 N"),
    (sited(latitude="41.25, -96"), "latitude: found", "41.25 N"),
    (sited(latitude="14d 16m 48s"), "seconds or south", "end with both"),
    (sited(latitude="41 deg 15 min 0 s"), "seconds or south", "end with both"),
    (sited(latitude=None), "longitude: given without latitude", "give both"),
    (sited(None, None, "101 W"), "satellites: this key needs", "under site"),
    (sited(satellites="101"), "satellites: found", "write W or E"),
    (sited(satellites="60-140"), "satellites: found", "write W or E"),
    (sited(satellites="60 W to 140"), "satellites: found", "write W or E"),
    (sited(satellites="-140-60"), "satellites: found", "write W or E"),
    (sited(satellites="101-30 W"), "a range, or degrees and minutes", "60 W to 140 W"),
    (sited(satellites="60 W, 140 W"), "satellites: found", "one range"),
    (sited(satellites=["60 W", "140 W"]), "found a list", "one range that holds them all"),
    (sited(satellites="60 W to 120 E"), "neither way around", "the site can see"),
    (sited(satellites="101 W", azimuth=180), "azimuth: given with satellites", "remove"),
    (sited(satellites="101 W", max_elevation=50), "max_elevation: given with", "remove"),
    (sited(satellites="101 W", type="vessel"), "in motion", "give min_elevation"),
    (sited(satellites="101 W", in_motion=True), "in motion", "give min_elevation"),
    (sited(**ALASKA, satellites="60 W"), "under the site's horizon", "Check each W and E"),
    (sited(**ALASKA, satellites="60 W to 140 W"), "horizon at 60 W", "shorten the arc"),
    (sited(satellites="60 E to 140 E", min_elevation=5), "all under", "Check each W and E"),
    (sited("90 N", satellites="96 W"), "under the site's horizon", "Check"),
    (sited(satellites="60 W to 140 W", min_elevation=43), "higher than 42.3", "remove this key"),
]


@pytest.mark.parametrize(("descriptor", "cause", "remedy"), REFUSED)
def test_a_refusal_names_its_cause_and_remedy(descriptor, cause, remedy):
    (line,) = refusal(descriptor).split("\n")
    assert cause in line
    assert remedy in line


def test_the_command_names_the_line_of_a_satellite_under_the_horizon(radhaz_command, tmp_path):
    text = yaml.safe_dump(sited(**ALASKA, satellites="60 W"))
    code, _, errors = radhaz_command("calc", save(text, tmp_path / "site.yaml"))
    assert code == 2
    assert f"site.yaml:{line_of('satellites', text)}: satellites:" in errors


def test_an_editor_takes_satellites_in_place_of_the_bounds():
    EDITOR.validate(sited(41.25, -96.0, "101 W"))
    with pytest.raises(jsonschema.ValidationError):
        EDITOR.validate(sited(satellites="101 W", azimuth=180))
