"""Descriptors to test with, and ways to read what comes of them."""

import html
import re
import tempfile
from pathlib import Path

import pypdfium2
import pytest
import yaml

import radhaz
from radhaz.documents.exhibits import EDITIONS, make_exhibits
from radhaz.documents.signs import make_signs

ROOT = Path(__file__).parents[1]
# Not stations/, which is the user's to edit and add to.
EXAMPLES = {path.stem: path for path in sorted((ROOT / "src/radhaz/examples").glob("*.yaml"))}
TRUCK = EXAMPLES["sng-truck-4"].read_text(encoding="utf-8")
CONTROLS = list(yaml.safe_load(TRUCK)["controls"])
B_ALONE = {"exhibit-b": ["b"]}
HOSTILE = 'A&B <b>"x"</b> {{7*7}} </style>'


def truck(antenna=None, band=None, mount=None, controls=None, **top):
    """The truck with some keys changed. None takes a key out."""
    station = yaml.safe_load(TRUCK)
    own = station["antenna"]
    blocks = [own["transmit"], own["mount"], own, station["controls"], station]
    for block, changes in zip(blocks, [band, mount, antenna, controls, top], strict=True):
        block.update(changes or {})
        for key in [key for key, value in block.items() if value is None]:
            del block[key]
    return station


def station_of(*antennas, **top):
    controls = dict.fromkeys(CONTROLS, True)
    return {"name": "Test", "antennas": list(antennas), "controls": controls, **top}


def typed(key, text):
    """The truck's file with one value typed another way."""
    if key == "subreflector_diameter":
        return TRUCK.replace("  transmit:", f"  {key}: {text}\n  transmit:")
    return re.sub(rf"(?m)^( *{key}):.*$", lambda found: f"{found[1]}: {text}", TRUCK, count=1)


def line_of(key, text=TRUCK):
    return next(n for n, line in enumerate(text.split("\n"), 1) if f"{key}:" in line)


def save(descriptor, path):
    if isinstance(descriptor, dict):
        descriptor = yaml.safe_dump(descriptor, sort_keys=False, allow_unicode=True, width=10**6)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(descriptor if isinstance(descriptor, bytes) else descriptor.encode())
    return path


def load(descriptor):
    if isinstance(descriptor, Path):
        return radhaz.load(descriptor)
    with tempfile.TemporaryDirectory() as folder:
        return radhaz.load(save(descriptor, Path(folder, "station.yaml")))


def refusal(descriptor):
    with pytest.raises(radhaz.RadhazError) as caught:
        load(descriptor)
    return str(caught.value)


def study(descriptor):
    return radhaz.analyze(load(descriptor))


def total(descriptor):
    return study(descriptor).public_total.magnitude


def values(descriptor, index=0):
    return numbers(study(descriptor).analyses[index])


def numbers(analysis):
    return {name: value.magnitude for name, value in analysis.values.items()}


def files(descriptor, *formats, templates=None):
    return make_exhibits(study(descriptor), formats or ("pdf", "html"), templates).files


def signs(descriptor):
    """The words of each sign, and then of the safety plan."""
    return sign_words(study(descriptor))


def sign_words(result):
    page = make_signs(result, formats=["html"]).files["signs.html"].decode()
    return [words(each) for each in re.split('<section class="(?:sign|card)[^>]*>', page)[1:]]


def sign_pages(descriptor):
    return pages(make_signs(study(descriptor)).files["signs.pdf"])


def b_pages(descriptor, templates=None):
    """The pages of Exhibit B, printed without Exhibit Ba."""
    return pages(b_pdf(descriptor, templates))


def b_pdf(descriptor, templates=None):
    return make_exhibits(study(descriptor), ["pdf"], templates, editions=B_ALONE).files[
        "exhibit-b.pdf"
    ]


def body(descriptor, name="exhibit-b"):
    made = make_exhibits(study(descriptor), ["html"], None, editions={name: EDITIONS[name]})
    return made.files[f"{name}.html"].decode().partition("<body>")[2]


def words(markup):
    return " ".join(html.unescape(re.sub(r"</?(b|i|span)\b[^>]*>|(<[^>]*>)", _gap, markup)).split())


def _gap(found):
    return " " if found[2] else ""


def pages(pdf):
    """The text of each page."""
    return [
        " ".join(page.get_textpage().get_text_range().replace("\ufffe", "-").split())
        for page in pypdfium2.PdfDocument(pdf)
    ]
