"""Points and outlines that are taken by name from a KML or KMZ file."""

import io
import zipfile

import pytest

from radhaz.station.cells import LabeledText, load_cells, load_defaults
from radhaz.station.loading import map_path_of
from tests.station.test_positions import dish
from tests.station.test_schema import EDITOR
from tests.support import load, refusal, save, station_of

# At this latitude, 0.00035° of longitude is 30.001 m, and 0.0003° of latitude is 33.309 m.
WEST, EAST, SOUTH, NORTH = "-104.99035", "-104.98965", "39.7387", "39.7393"
NW, NE, SW, SE = (f"{x},{y},1609" for y in (NORTH, SOUTH) for x in (WEST, EAST))
CORNERS = [(-30.001, 33.309), (30.001, 33.309), (30.001, -33.309), (-30.001, -33.309)]
SQUARE = f"{NW} {NE} {SE} {SW} {NW}"


def pin(coordinates=NW):
    return f"<Point><coordinates>{coordinates}</coordinates></Point>"


def path(coordinates=SQUARE):
    return f"<LineString><coordinates>{coordinates}</coordinates></LineString>"


def polygon(coordinates=SQUARE, hole=False):
    ring = f"<LinearRing><coordinates>{coordinates}</coordinates></LinearRing>"
    inner = f"<innerBoundaryIs>{ring}</innerBoundaryIs>" * hole
    return f"<Polygon><outerBoundaryIs>{ring}</outerBoundaryIs>{inner}</Polygon>"


def placemark(name, shape):
    author = "<atom:author><atom:name>Surveyor</atom:name></atom:author>"
    return f"<Placemark><name>{name}</name>{author}{shape}</Placemark>\n"


def kml(yard=None, more=""):
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">\n'
        "<Document><name>Yard</name><Folder><name>Dish</name>\n"
        + placemark("Dish", pin("-104.99000001,39.73900001,0"))
        + placemark("Yard", yard or polygon())
        + placemark("<![CDATA[ Café & <bar>\n]]>", pin())
        + f"{more}</Folder></Document></kml>"
    ).encode()


def kmz(members, method=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def descriptor(position="Dish", **site):
    places = [
        {"name": "Office", "outline": "Yard", "height": "9 m"},
        {"name": "Terrace", "at": "Café & <bar>", "height": "3 m"},
    ]
    site = {"map": "maps\\site.kml", "fence": "Yard", "places": places, **site}
    return station_of(dish(position=position), site=site)


def saved(folder, data, **keys):
    save(data, folder / "maps" / "site.kml")
    return save(descriptor(**keys), folder / "station.yaml")


SOUND = {
    "as Google Earth saves it": kml(),
    "with a pin for its label": kml(f"<MultiGeometry>{pin()}{polygon()}</MultiGeometry>"),
    "a closed path": kml(path()),
    "an open ring": kml(polygon(f"{NW} {NE} {SE} {SW}")),
    "a double click": kml(polygon(f"{NW} {NE} {NE} {SE} {SW} {NW}")),
    "spaces": kml(polygon("\n\t" + SQUARE.replace(" ", "\r\n\t").replace(",", " , "))),
    "no altitudes": kml(polygon(SQUARE.replace(",1609", ""))),
    "prefixes": kml().replace(b"Placemark>", b"kml:Placemark>").replace(b"name>", b"kml:name>"),
    "a blank line first": b"\n" + kml(),
    "UTF-16": kml().decode().replace("UTF-8", "UTF-16").encode("utf-16"),
    "a broken shape that is not used": kml(more=placemark("Road", path("x"))),
    "KMZ": kmz({"files/old.kml": b"<kml/>", "doc.kml": kml(), "files/icon.png": b"x"}),
    "KMZ with another name": kmz({"Site.KML": kml()}),
}


@pytest.mark.parametrize("case", SOUND)
def test_names_stand_for_their_points(case, tmp_path):
    station = load(saved(tmp_path, SOUND[case]))
    office, terrace = station.site.places
    assert station.antennas[0].positions[0].xy == (0, 0)
    for shape in (station.site.fence, office.outline):
        assert [each.xy for each in shape] == [pytest.approx(xy, abs=0.005) for xy in CORNERS]
    assert terrace.xy == pytest.approx(CORNERS[0], abs=0.005)
    assert station.site.map_path == tmp_path / "maps" / "site.kml"
    assert station.cautions == ()


def test_identical_antennas_take_a_list_of_pins(tmp_path):
    keys = {"position": ["Dish", "Café & <bar>"], "fence": None}
    (antenna,) = load(saved(tmp_path, kml(), **keys)).antennas
    assert antenna.positions[1].xy == pytest.approx(CORNERS[0], abs=0.005)
    EDITOR.validate(descriptor(**keys))


def test_a_pin_at_rounded_coordinates_gets_a_warning(tmp_path):
    data = kml().replace(b"-104.99000001,39.73900001", b"-104.99,39.739")
    (warning,) = load(saved(tmp_path, data)).cautions
    assert 'a point of "Dish" in site.kml is rounded' in warning


def test_a_courtyard_counts_as_part_of_its_building(tmp_path):
    station = load(saved(tmp_path, kml(polygon(hole=True)), fence=None))
    assert len(station.site.places[0].outline) == 4


def test_the_defaults_of_a_table_may_name_a_map(tmp_path):
    save(kml(), tmp_path / "maps" / "site.kml")
    shared = descriptor()
    (shared["antenna"],) = shared.pop("antennas")
    defaults = load_defaults(save(shared, tmp_path / "shared.yaml"))
    station = load_cells({"name": LabeledText("Row", "A2")}, "row 2", defaults)
    assert station.site.fence[0].xy == pytest.approx(CORNERS[0], abs=0.005)


ENTITY = b'<!DOCTYPE kml [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>\n<kml>&b;</kml>'
OUTSIDE = b'<!DOCTYPE kml [<!ENTITY a SYSTEM "../station.yaml">]>\n<kml>&a;</kml>'
LINK = b"<kml><NetworkLink><Link><href>other.kml</href></Link></NetworkLink></kml>"
MANY = " ".join(f"-104.99{n:03},39.739{n % 2}1" for n in range(202))
CONTENTS = '"Dish" (a pin), "Yard" ('
REFUSED = {
    "empty": (b"", "not valid KML", "save that as KML"),
    "cut short": (kml()[:300], "on its line", "save that as KML"),
    "a web page": (b"<html><body/></html>", "not KML", "save that as KML"),
    "an unknown encoding": (kml().replace(b"UTF-8", b"x-none"), "encoding", "save that as KML"),
    "entities": (ENTITY, "DOCTYPE", "save that as KML"),
    "another file's text": (OUTSIDE, "DOCTYPE", "save that as KML"),
    "deep": (b"<kml>" + b"<Folder>" * 300, "200 levels", "save that as KML"),
    "a link": (LINK, "no placemark named", "not followed"),
    "a damaged KMZ": (kmz({"doc.kml": kml()})[:-30], "damaged", "save that as KML"),
    "another zip": (kmz({"a.txt": b"x"}), "no KML file", "save that as KML"),
    "bzip2": (kmz({"doc.kml": kml()}, zipfile.ZIP_BZIP2), "compressed", "save that as KML"),
    "a misspelled name": (kml().replace(b">Yard<", b">yard<"), 'did you mean "yard"', "a pin"),
    "a name twice": (kml(more=placemark("Yard", pin())), "names 2 placemarks", CONTENTS),
    "a pin for a fence": (kml(pin()), "takes one polygon", CONTENTS),
    "two polygons": (kml(polygon() * 2), "has 2 polygons", CONTENTS),
    "an open path": (kml(path(f"{NW} {NE} {SE} {SW}")), "does not end where", "as a polygon"),
    "a hole": (kml(polygon(hole=True)), "has a hole", "under places"),
    "no corners": (kml(polygon("")), "fewer than three", "draw it again"),
    "too many corners": (kml(polygon(MANY)), "more than 200 corners", "with fewer"),
    "far too many": (kml(polygon(f"{MANY} " * 30)), "more than 200 corners", "with fewer"),
    "not a number": (kml(polygon(f"nan,1 {SQUARE}")), '"nan,1"', "a longitude and then"),
    "latitude first": (kml(polygon(f"{NORTH},{WEST} {SQUARE}")), "site.kml:5", "longitude and"),
    "crossed": (kml(polygon(f"{NW} {SE} {NE} {SW}")), '"Yard" in site.kml crosses', "Draw it"),
    "far away": (kml(polygon(SQUARE.replace("-104", "104"))), "100 km", "of the longitude"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_bad_map_is_refused_with_its_cause_and_remedy(case, tmp_path):
    data, cause, remedy = REFUSED[case]
    file = saved(tmp_path, data)
    first = refusal(file).split("\n")[0]
    assert first.startswith(f"{file}:")
    assert cause in first
    assert remedy in first
    assert map_path_of(file) == tmp_path / "maps" / "site.kml"


@pytest.mark.parametrize("packed", [bytes, lambda data: kmz({"doc.kml": data})])
def test_a_map_may_not_pass_10_mb_unpacked(packed, tmp_path):
    assert "over 10 MB" in refusal(saved(tmp_path, packed(kml() + b" " * 10_000_000)))


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"map": "gone.kml"}, "gone.kml is not a file"),
        ({"map": "maps"}, "maps is not a file"),
        ({"map": "file://maps/site.kml"}, "nothing is fetched"),
        ({"position": "Yard"}, "has a polygon, but this key takes one pin"),
        ({"position": "Café & <bar>"}, '"Café & <bar>" in site.kml is on the fence'),
    ],
)
def test_a_wrong_path_or_name_is_refused(keys, cause, tmp_path):
    assert cause in refusal(saved(tmp_path, kml(), **keys))
