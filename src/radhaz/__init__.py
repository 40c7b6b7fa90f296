"""Radiation hazard exhibits for FCC earth station applications.

The names in `__all__` are the whole public surface. Each function imports what it needs
when called, so that `radhaz --help` does not wait for pint or WeasyPrint.
"""

from __future__ import annotations

import warnings
from pathlib import Path
from typing import TYPE_CHECKING

from radhaz.errors import RadhazError

if TYPE_CHECKING:
    from collections.abc import Collection
    from os import PathLike

    from radhaz.station.model import Station
    from radhaz.study.finding import Study

__version__ = "0.1.0"
__all__ = ["RadhazError", "analyze", "load", "render"]


def load(path: str | PathLike[str]) -> Station:
    """Read a descriptor. Raises `RadhazError` with every error in it, each with its line."""
    from radhaz.station.loading import load_station

    return load_station(Path(path))


def analyze(station: Station) -> Study:
    """Calculate the power densities of a station, and decide whether it complies."""
    from radhaz.study.finding import study_station

    return study_station(station)


def render(
    study: Study,
    out: str | PathLike[str],
    *,
    formats: Collection[str] = ("pdf", "html"),
    templates: str | PathLike[str] | None = None,
) -> list[Path]:
    """Write the exhibits into the folder `out`, all or none, and return their paths.

    If WeasyPrint cannot load, a browser prints the PDFs. If there is no browser either, the HTML
    is written, and then `RadhazError` says what to install.
    """
    from radhaz.documents.exhibits import make_exhibits
    from radhaz.press.output import write_files

    documents = make_exhibits(study, formats, None if templates is None else Path(templates))
    paths = write_files(Path(out), documents.files)
    for warning in filter(None, [*documents.warnings, documents.note]):
        warnings.warn(warning, stacklevel=2)
    if documents.shortfall:
        raise RadhazError(documents.shortfall)
    return paths
