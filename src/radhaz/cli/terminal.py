"""This module does all printing. Users' text passes through it, and cannot steer the terminal."""

import os
import re
import shutil
import sys
import textwrap
import unicodedata
from collections.abc import Collection, Sequence
from typing import TextIO

_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


class OutputLost(Exception):
    """Standard output or standard error takes no more: the disk is full, or the pipe is closed."""


def say(text: str = "") -> None:
    write(sys.stdout, f"{_inert(text)}\n")


def note(text: str) -> None:
    write(sys.stderr, f"{_inert(text)}\n")


def write(stream: TextIO, text: str) -> None:
    """Write text as it is, and find out now whether it arrived."""
    try:
        stream.write(text)
        stream.flush()
    except OSError as error:
        # Python flushes again at exit, and would then print a traceback and change the exit code.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        raise OutputLost(error.strerror or error) from error


def warn(text: str) -> None:
    note(f"warning: {text}")


def error(text: str) -> None:
    """Print errors, one to a line. An indented line continues the one before it."""
    note("\n".join(line if line[:1] == " " else f"error: {line}" for line in text.split("\n")))


def progress(text: str) -> None:
    """Show one line that is written over, but only on a terminal."""
    if sys.stderr.isatty():
        width = shutil.get_terminal_size().columns - 1
        write(sys.stderr, f"\r{_inert(text)[:width]:<{width}}\r")


def item(text: str) -> str:
    """Set one item of a list. In a file or a pipe it stays on one line, for grep."""
    if not sys.stdout.isatty():
        return f"  - {text}"
    width = min(shutil.get_terminal_size().columns - 1, 100)
    return textwrap.fill(text, width, initial_indent="  - ", subsequent_indent="    ")


def table(rows: Sequence[Sequence[str]], right: Collection[int] = ()) -> str:
    """Set rows in aligned columns. `right` numbers the columns that are set flush right."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]

    def cell(text: str, column: int) -> str:
        padding = " " * (widths[column] - _width(text))
        return padding + text if column in right else text + padding

    return "\n".join(
        "  " + "  ".join(cell(text, column) for column, text in enumerate(row)).rstrip()
        for row in rows
    )


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def _inert(text: str) -> str:
    return _CONTROL.sub(lambda found: f"<U+{ord(found[0]):04X}>", text)
