"""Ways to print with either engine."""

import io
import os
from dataclasses import replace

import pikepdf
import pytest

from radhaz.cli import workers
from radhaz.documents.exhibits import make_exhibits
from radhaz.press import browser
from tests.support import TRUCK, save, station_of, study, truck

needs_browser = pytest.mark.skipif(
    not os.environ.get("RADHAZ_BROWSER") and not browser.find(), reason="no browser is installed"
)
ENGINES = ["weasyprint", pytest.param("browser", marks=[needs_browser, pytest.mark.slow])]


@pytest.fixture(autouse=True)
def without_workers(monkeypatch):
    """A command that a test calls works in the test's own process, unless the test gives it cores.

    That is quicker, and a worker from a fork server would not see the test's patches.
    """
    monkeypatch.setattr(workers, "_cores", lambda: 0)


def three_dishes():
    """Enough for a list of contents. They differ, since like antennas share a section."""
    powers = {"Dish A": "100 W", "Dish B": "110 W", "Dish C": "120 W"}
    dishes = (truck({"name": name}, {"amplifier_power": power}) for name, power in powers.items())
    return station_of(*(dish["antenna"] for dish in dishes))


def printed(descriptor, engine="weasyprint", templates=None):
    return make_exhibits(study(descriptor), ["pdf"], templates, engine)


def printed_briefly(templates, engine="weasyprint"):
    """Print the exhibits with nothing but their letterheads, which takes a tenth of the time."""
    page = '{% set exhibit = {"name": "B", "title": "Study"} %}{% include "letterhead.html" %}'
    for part in ("b", "ba"):
        save(page, templates / f"exhibit-{part}.html")
    made = printed(TRUCK, engine, templates)
    overrides, *warnings = made.warnings
    assert "exhibit-b.html" in overrides
    return replace(made, warnings=warnings)


def opened(data):
    return pikepdf.open(io.BytesIO(data))


def claims_pdf_a(data):
    """Anywhere in the file, even where nothing refers to the claim."""
    with opened(data) as pdf:
        streams = [each for each in pdf.objects if isinstance(each, pikepdf.Stream)]
        return any(b"pdfaid" in s.read_bytes() for s in streams if s.get("/Type") == "/Metadata")
