"""Opens a PDF, a workbook or a Word file in a process with bounds on its memory and time.

A small file can unpack to any size inside a library, or crash it. The process is
`python -m radhaz.importer.isolation MODULE PATH`, and prints what that module's `extract` returns.
"""

import json
import subprocess
import sys
import time
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path
from typing import Any

from radhaz.encoding import Undecodable
from radhaz.errors import RadhazError

MOST_BYTES = 50_000_000
MOST_UNPACKED = 100_000_000
MOST_CHARACTERS = 5_000_000
ZIP, COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
CUT_DOWN = "save the part that you need as a file of its own"

_MOST_MEMORY = 400_000_000
# Processor time for a workbook, a document or one page of a PDF; and for a whole PDF.
_SECONDS_AT_A_TIME, _MOST_SECONDS = 8, 60
_PATIENCE_SECONDS = 120


class Refused(Exception):
    """A file that cannot be read. The message gives the user the cause and the remedy."""

    def __init__(self, message: str, line: int = 0) -> None:
        super().__init__(message)
        self.line = line


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Turns each way in which reading can fail into an error that names the file."""
    try:
        yield
    except OSError as error:
        raise RadhazError(f"{path}: cannot be read ({error.strerror}); check the path") from None
    except (Refused, Undecodable) as error:
        raise RadhazError(f"{path}{f':{error.line}' if error.line else ''}: {error}") from None


def first_bytes(path: Path) -> bytes:
    """The start of a file: all of it, if it is no longer than a text file may be."""
    if path.stat().st_size > MOST_BYTES:
        raise Refused(f"the file is over {MOST_BYTES // 10**6} MB; {CUT_DOWN}")
    with path.open("rb") as file:
        return file.read(MOST_CHARACTERS + 1)


def check_length(characters: int) -> None:
    if characters > MOST_CHARACTERS:
        raise Refused(f"the file has over {MOST_CHARACTERS:,} characters of text; {CUT_DOWN}")


def extracted(module: str, path: Path) -> Any:
    """What `extract(path)` of that module of this package returns, as JSON has it."""
    answer = json.loads(_in_a_process(module, str(path.absolute())))
    if "refusal" in answer:
        raise Refused(answer["refusal"])
    return answer["contents"]


def _in_a_process(module: str, path: str) -> bytes:
    # -P keeps a file in the user's folder from passing for a library.
    command = [sys.executable, "-P", "-m", __name__, module, path]
    try:
        done = subprocess.run(command, capture_output=True, check=True, timeout=_PATIENCE_SECONDS)
    except subprocess.SubprocessError:
        raise Refused(
            "the file takes too much memory or time to open, so it is damaged or too large; "
            + CUT_DOWN
        ) from None
    return done.stdout.splitlines()[-1]


def _answer(module: str, path: str) -> dict[str, object]:
    try:
        if module != "pdf" and zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as archive:
                size = sum(part.file_size for part in archive.infolist())
            if size > MOST_UNPACKED:
                raise Refused(f"the file unpacks to {size // 10**6:,} MB, too large; {CUT_DOWN}")
        return {"contents": import_module(f"radhaz.importer.{module}").extract(path)}
    except Refused as refusal:
        return {"refusal": str(refusal)}
    except ImportError as error:
        return {"refusal": f"the library {error.name} is missing; install radhaz again"}
    except MemoryError:
        sys.exit(1)
    except Exception:  # each library has its own ways to fail on a broken file
        return {
            "refusal": "the file is damaged or cut short; "
            "get it again, or open it and save a copy as PDF, .xlsx or .docx"
        }


def renew_time() -> None:
    """Gives the bounded process its time again, for the next page."""
    seconds = min(int(time.process_time()) + _SECONDS_AT_A_TIME, _MOST_SECONDS)
    _bound("RLIMIT_CPU", seconds, _MOST_SECONDS)


def _bound(limit: str, now: int, most: int) -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # a lower limit is set, or the system has none
            resource.setrlimit(getattr(resource, limit), (now, most))


def main(module: str, path: str) -> None:
    _bound("RLIMIT_AS", _MOST_MEMORY, _MOST_MEMORY)
    _bound("RLIMIT_CORE", 0, 0)
    renew_time()
    # openpyxl imports NumPy wherever it is installed, and that alone can pass the memory bound.
    sys.modules["numpy"] = None  # type: ignore[assignment]
    print(f"\n{json.dumps(_answer(module, path))}")


if __name__ == "__main__":
    # The readers raise the `Refused` of the imported module, not that of `__main__`.
    import_module("radhaz.importer.isolation").main(*sys.argv[1:])
