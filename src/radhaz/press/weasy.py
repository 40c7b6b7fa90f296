"""This engine prints tagged PDF/A with WeasyPrint, which is imported only when it is needed."""

import atexit
import gc
import io
import logging
import os
import platform
import re
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from functools import cache, lru_cache
from typing import Any

from radhaz.errors import RadhazError, quoted
from radhaz.press import archival
from radhaz.press.printout import PrintJob, Printout

_OPTIONS = {"pdf_variant": "pdf/a-3a"}
_LONG = 50_000  # characters; a shorter document's memory is not worth the time to free it


@cache
def loading_error() -> str | None:
    """Why WeasyPrint cannot be used here, in the loader's words."""
    try:
        # On Linux ctypes runs gcc to find a library. A killed gcc leaves files, so they go where
        # a worker's own do.
        scratch = {"TMPDIR": tempfile.tempdir} if tempfile.tempdir else {}
        # WeasyPrint prints advice of its own when a library is missing.
        with redirect_stdout(io.StringIO()), _variables(**_homebrew_path(), **scratch):
            import weasyprint  # noqa: F401
    except Exception as error:  # a Pango that is too old lacks a symbol: not only OSError
        return " ".join((_library_error() or str(error)).split())
    return None


def _homebrew_path() -> dict[str, str]:
    """The variable that leads WeasyPrint to Homebrew's libraries, on macOS.

    A user's own setting does not survive make, since macOS drops DYLD_* whenever /bin/sh starts.
    Setting it this late works because WeasyPrint searches with ctypes, which reads os.environ.
    """
    if platform.system() != "Darwin":
        return {}
    name, prefix = "DYLD_FALLBACK_LIBRARY_PATH", os.environ.get("HOMEBREW_PREFIX")
    # A Mac with Arm may have Homebrew for both processors, and only Python's own will load.
    native = "/opt/homebrew/lib" if platform.machine() == "arm64" else "/usr/local/lib"
    usual = (os.path.expanduser("~/lib"), "/usr/local/lib", "/usr/lib")
    folders = (os.environ.get(name), native, prefix and f"{prefix}/lib", "/opt/local/lib", *usual)
    return {name: ":".join(filter(None, folders))}


def _library_error() -> str | None:
    """Why the system cannot load Pango, if it cannot.

    WeasyPrint tries each system's name for a library, and reports on Windows' name alone. So a
    library that is there, but broken or built for another processor, would read as not found.
    """
    import ctypes.util

    if os.name == "nt":
        return None
    for name in ("gobject-2.0", "pango-1.0", "pangoft2-1.0"):
        usual = f"lib{name}.dylib" if platform.system() == "Darwin" else f"lib{name}.so.0"
        try:
            with _variables(**_homebrew_path()):
                ctypes.CDLL(ctypes.util.find_library(name) or usual)
        except OSError as cause:
            return str(cause)
    return None


def print_job(job: PrintJob) -> Printout:
    import weasyprint

    breaches: list[str] = []
    # Without HarfBuzz's subsetter, fontTools cuts the fonts, and would stamp them with the time.
    with _problems() as problems, _variables(SOURCE_DATE_EPOCH="0"):
        try:
            pdf = weasyprint.HTML(string=job.html, url_fetcher=_fetcher()).write_pdf(
                font_config=_font_cache(os.getpid())(job.font_css, job.style),
                finisher=lambda document, pdf: breaches.extend(archival.settle(document, pdf)),
                **_OPTIONS,
            )
        except OSError as error:  # it keeps its fonts in files
            raise RadhazError(
                f"WeasyPrint could not write a temporary file ({error.strerror or error}). "
                "Make room on the disk, and try again"
            ) from None
        except Exception as error:  # it raises on some valid CSS, and does not say where
            raise RadhazError(
                f"WeasyPrint could not print {quoted(job.title)} ({error!r}). "
                "Undo the last change to your templates, or try --engine browser"
            ) from error
    if len(job.html) > _LONG:
        gc.collect()  # else the command, which runs with collection off, would keep these pages
    return Printout(pdf, problems, breaches)


@contextmanager
def _problems() -> Iterator[list[str]]:
    """Collect what WeasyPrint could not load or draw, which it only logs."""
    found: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            message = re.sub(r"(;base64,)[\w+/=]+", r"\1…", record.getMessage())
            if message.startswith("Font-face"):
                found.append(f"{message}, so another font is used. Check its src.")
            elif record.levelno >= logging.ERROR:
                found.append(message[:200].rstrip(": "))

    logger, handler = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    logger.addHandler(handler)
    try:
        yield found
    finally:
        logger.removeHandler(handler)


@cache
def _fetcher() -> Any:
    from weasyprint.urls import URLFetcher

    return URLFetcher(allowed_protocols=("data",))


@cache
def _font_cache(process: int) -> Callable[[str, str], Any]:
    """Give each process its own cache, since a fork leaves the threads of Pango's fonts behind."""
    atexit.register(_forget_fonts)
    return lru_cache(maxsize=1)(_fonts)


def _fonts(font_css: str, style: str) -> Any:
    """Load the fonts. `style` only tells apart documents that may add fonts of their own."""
    import weasyprint
    from weasyprint.text.fonts import FontConfiguration

    configuration = FontConfiguration()
    weasyprint.CSS(string=font_css, font_config=configuration, url_fetcher=_fetcher())
    return configuration


def _forget_fonts() -> None:
    """Free the fonts, so that WeasyPrint deletes its copies of them. Exit alone may not."""
    _font_cache.cache_clear()
    gc.unfreeze()
    gc.collect()


@contextmanager
def _variables(**values: str) -> Iterator[None]:
    """Set environment variables for a while."""
    before = {name: os.environ[name] for name in values if name in os.environ}
    os.environ.update(values)
    try:
        yield
    finally:
        for name in values:
            del os.environ[name]
        os.environ.update(before)
