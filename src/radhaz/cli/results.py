"""This module writes and reports what a command made of each station.

Workers only make bytes, so one can be killed at any moment without leaving part of a file.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from radhaz.cli import terminal
from radhaz.cli.codes import Exit
from radhaz.errors import RadhazError
from radhaz.press.output import write_files


@dataclass(frozen=True)
class Result:
    """A result is what a command made of one station.

    `summary` has the cells of its row in a fleet's report, by heading. `unmet` says why its
    exhibit is a draft, and `note` what this machine's PDFs lack.
    """

    stem: str
    error: str | None = None
    report: str = ""
    summary: dict[str, str] = field(default_factory=dict)
    unmet: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    files: dict[str, bytes] = field(default_factory=dict)
    note: str | None = None
    lacks_applicant: bool = False
    written: list[Path] = field(default_factory=list)

    @property
    def code(self) -> Exit:
        return Exit.BAD_INPUT if self.error else Exit.NOT_FIT_TO_FILE if self.unmet else Exit.DONE


def deliver(result: Result, out: Path) -> Result:
    """Write a station's files to its folder under `out`."""
    folder = out / result.stem
    try:
        written = write_files(folder, result.files)
    except RadhazError as error:
        return replace(result, error=str(error), files={}, note=None)
    kin = (path.with_suffix(suffix) for path in written for suffix in (".pdf", ".html"))
    stale = [path.name for path in kin if path not in written and path.exists()]
    caution = f"These files in {folder} are left from an earlier run: {', '.join(stale)}."
    warnings = result.warnings + [caution] * bool(stale)
    return replace(result, files={}, written=written, warnings=warnings)


def show(results: Sequence[Result], as_rows: bool) -> Exit:
    """Report each station in full, or as one row of a table, and give the highest exit code."""
    for result in results:
        for warning in result.warnings:
            terminal.warn(f"{result.stem}: {warning}" if as_rows else warning)
        if not as_rows and result.written:
            if result.report:
                terminal.say(f"{result.report}\n")
            terminal.say("\n".join(f"Wrote {path}" for path in result.written))
    show_errors(results)
    if as_rows:
        _show_rows(results)
    return max(result.code for result in results)


def show_errors(results: Sequence[Result]) -> None:
    """Print each note and error once, however many stations it concerns."""
    for note in dict.fromkeys(result.note for result in results if result.note):
        terminal.note(f"note: {note}")
    for error in dict.fromkeys(result.error for result in results if result.error):
        terminal.error(error)


def _show_rows(results: Sequence[Result]) -> None:
    for result in results:
        for sentence in result.unmet:
            terminal.note(f"draft: {result.stem}: {sentence}")
    headings = list(dict.fromkeys(["Finding", *(key for each in results for key in each.summary)]))
    rows = [["Station", *headings, "Written to"]]
    for result in results:
        cells = result.summary | ({"Finding": "Error"} if result.error else {})
        folder = str(result.written[0].parent) if result.written else "-"
        rows.append([result.stem, *(cells.get(each, "-") for each in headings), folder])
    terminal.say(terminal.table(rows, right=[3]))
