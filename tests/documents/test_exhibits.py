"""What the real PDFs say, for every outcome."""

import io
import re
import shutil
import subprocess
from functools import cache

import pypdf
import pypdfium2
import pytest

from tests.support import (
    CONTROLS,
    EXAMPLES,
    HOSTILE,
    b_pages,
    body,
    files,
    pages,
    station_of,
    truck,
    words,
)

DRAFT = "DRAFT – NOT FOR FILING"
CLAIM = re.compile(r"complies|compliant|in compliance|will not exceed", re.I)
PROMISES = {
    "restricted_access": "restricted to authorized",
    "warning_signs": "signs will be posted",
    "off_for_maintenance": "will be turned off",
    "trained_personnel": "will be trained",
    "beam_kept_clear": "will be kept clear",
}
STATIONS = {
    **EXAMPLES,
    "low": truck(mount={"min_elevation": 5}, prepared_by="Example Engineering"),
    "strong": truck(band={"amplifier_power": "750 W"}),
    "unsigned": truck(controls={"warning_signs": None}),
    "unmounted": truck({"mount": None}),
}


@cache
def made(name):
    return files(STATIONS[name])


@pytest.mark.slow
def test_exhibit_b_has_all_that_the_old_exhibit_had():
    first, second = pages(made("sng-truck-4")["exhibit-b.pdf"])
    for line in (
        "Diameter 1.35 m (4.43 ft)",
        "Aperture area 1.4314 m²",
        "Wavelength 0.021038 m",
        "Amplifier power 125 W (20.969 dBW)",
        "Power at antenna flange 108.87 W (20.369 dBW)",
        "Gain 44.1 dBi (ratio 25,704)",
        "Out to 21.657 m (71.05 ft) 19.775 Potential hazard Potential hazard",
        "From 51.977 m (170.5 ft) 8.243 Potential hazard Potential hazard",
        "30.424 Potential hazard Potential hazard",
        "7.606 Potential hazard Potential hazard",
        "0.198 Meets limit Meets limit",
        "0.0824 Meets limit Meets limit",
        "not calculated",
        "OET Bulletin 65",
        "maximum permissible exposure (MPE)",
        "149.23 m (489.6 ft)",
        "0.889 m (2.92 ft)",
        "Page 1 of 2",
    ):
        assert line in first
    for part in ("(8 ft)", "20° or more", "no closer than 1 m", "only by a ladder", "Exhibit Ba"):
        assert part in first + second


def test_the_whole_is_the_pages_of_the_two():
    b, ba, both = (pages(made("sng-truck-4")[f"exhibit{end}.pdf"]) for end in ("-b", "-ba", ""))
    assert both == b + ba
    assert len(ba) <= 4


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "says", "never"),
    [
        ("flat-panel", "within both limits in every region", "reflector|Potential hazard|commits"),
        (
            "office-vsat",
            "exceeded only in the space between the feed and the reflector",
            "trained|vehicle",
        ),
        ("fenced-uplink", "not the occupational limit, in the near field", "vehicle|roof|truck"),
        ("sng-truck-4", "exceeds both limits in the near field", "Duty|Radome|Prepared by"),
        ("vessel", "on the deck or at Bridge wing", "vehicle|roof|truck"),
        ("teleport", "from all sources together", "vehicle"),
    ],
)
def test_the_conclusion_is_that_of_the_outcome(name, says, never):
    printed = words(body(STATIONS[name]))
    assert says in printed and "the station complies" in printed
    assert not re.search(f"{never}|DRAFT", printed)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "reasons"),
    [
        ("low", ["19.775 mW/cm²", "barrier 2.764 m", "elevation to 16.4", "5.505 W"]),
        ("strong", ["1.187 mW/cm²", "barrier 4.836 m", "550.5 W"]),
        ("unsigned", ["not declared: warning signs"]),
        ("unmounted", ["no mount is described", "3.578 W"]),
    ],
)
def test_a_draft_says_why_and_claims_nothing(name, reasons):
    printed = words(body(STATIONS[name]))
    assert DRAFT in printed and [reason for reason in reasons if reason not in printed] == []
    assert not CLAIM.search(words(body(STATIONS[name], "exhibit")))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["low", "strong", "unsigned", "unmounted"])
def test_a_draft_is_two_pages_and_each_is_marked(name):
    printed = b_pages(STATIONS[name])
    assert len(printed) == 2 and all(DRAFT in page for page in printed)


@pytest.mark.slow
def test_every_page_of_both_exhibits_has_the_draft_mark():
    assert all(DRAFT in page for page in pages(made("low")["exhibit.pdf"]))


@pytest.mark.slow
def test_the_teleport_is_at_most_14_pages():
    assert len(pages(made("teleport")["exhibit.pdf"])) <= 14


@pytest.mark.parametrize("left_out", CONTROLS)
def test_only_declared_controls_are_promised(left_out):
    printed = words(body(truck(controls=dict.fromkeys(CONTROLS, True) | {left_out: False})))
    assert {key for key in CONTROLS if PROMISES[key] not in printed} == {left_out}


def test_a_density_just_over_a_limit_does_not_read_as_meeting_it():
    band = {"amplifier_power": None, "line_loss": None, "feed_power": "550.6 W"}
    assert "1.001 Potential hazard Meets limit" in words(body(truck(band=band)))


@pytest.mark.slow
def test_a_long_exhibit_has_a_summary_and_contents_with_true_pages():
    antennas = [truck({"name": f"Dish {each}", "model": each})["antenna"] for each in "ABC"]
    printed = b_pages(station_of(*antennas))
    assert printed[0].count("14.25 GHz 108.87 W 19.775 149.23 m") == 3
    page = int(re.search(r"3\. Dish C ?\.+ ?(\d+)", printed[0])[1])
    assert "3. Dish C Station parameters" in printed[page - 1]
    assert "general population limit Meets limit 59.3%" in " ".join(printed)  # three times 19.775 %


@pytest.mark.slow
def test_users_text_comes_out_as_typed():
    place = {"name": HOSTILE, "distance": "40 m", "height": "0 m"}
    fields = dict.fromkeys(["name", "applicant", "location", "prepared_by"], HOSTILE)
    sentence = {"warning_signs": HOSTILE}
    result = files(truck({"model": HOSTILE}, None, {"places": [place]}, sentence, **fields))
    assert all(HOSTILE in page for page in pages(result["exhibit.pdf"]))
    metadata = pypdf.PdfReader(io.BytesIO(result["exhibit.pdf"])).metadata
    assert metadata.title.endswith(HOSTILE) and metadata.author == HOSTILE
    page = result["exhibit-b.html"].decode()
    assert page.count("</style>") == 1 and '<b>"x"' not in page
    assert words(page.partition("<body>")[2]).count(HOSTILE) == 8


@pytest.mark.slow
def test_long_text_stays_within_the_margins():
    station = truck(name="W" * 200, controls={"warning_signs": "Signs " + "W" * 994})
    for page in pypdfium2.PdfDocument(files(station, "pdf")["exhibit.pdf"]):
        found = page.get_textpage()
        boxes = [found.get_charbox(index) for index in range(found.count_chars())]
        assert max(box[2] for box in boxes) < 612 - 50 and max(box[3] for box in boxes) < 792 - 10


@pytest.mark.parametrize("name", ["sng-truck-4", "teleport"])
def test_the_pdf_is_tagged_and_marked_pdf_a_with_only_the_bundled_font(name):
    data = made(name)["exhibit.pdf"]
    reader = pypdf.PdfReader(io.BytesIO(data))
    root = reader.trailer["/Root"]
    assert root["/MarkInfo"]["/Marked"] and "/StructTreeRoot" in root and "/OutputIntents" in root
    assert re.search(rb'part="3".*conformance="A"', root["/Metadata"].get_data())
    assert [entry.title.split(":")[0] for entry in reader.outline[::2]] == [
        "Exhibit B",
        "Exhibit Ba",
    ]
    assert list(reader.pages[0].mediabox) == [0, 0, 612, 792]
    assert len(data) < 25_000 * max(len(reader.pages), 12)
    for font in reader.pages[0]["/Resources"]["/Font"].values():
        assert "Lato" in font["/BaseFont"] and "/ToUnicode" in font.get_object()
        assert "/FontFile2" in font["/DescendantFonts"][0]["/FontDescriptor"]


@pytest.mark.skipif(not shutil.which("qpdf"), reason="qpdf is not installed")
def test_qpdf_finds_no_fault(tmp_path):
    (tmp_path / "exhibit.pdf").write_bytes(made("teleport")["exhibit.pdf"])
    assert subprocess.run(["qpdf", "--check", tmp_path / "exhibit.pdf"]).returncode == 0


def test_the_html_stands_alone():
    page = made("teleport")["exhibit.html"].decode()
    addresses = re.findall(r'(?:src=|href=|url\()"?(.{5})', page)
    assert "data:" in addresses and all(each.startswith(("data:", "#")) for each in addresses)
    ids = re.findall(r' id="([^"]+)"', page)
    assert len(ids) == len(set(ids))
