"""One station's exhibits: made in any process, then written by the main one.

So a worker can be killed at any moment without leaving part of a file.
"""

from argparse import Namespace
from dataclasses import dataclass, field, replace
from pathlib import Path

import radhaz
from radhaz.cli.codes import Exit
from radhaz.cli.lookup import folder_for
from radhaz.press.output import write_files
from radhaz.rounding import KEEP_AWAY


@dataclass(frozen=True)
class Result:
    station: Path
    error: str | None = None
    outcome: str = ""
    safe_distance: str = ""
    report: str = ""
    unmet: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    files: dict[str, bytes] = field(default_factory=dict)
    note: str | None = None
    written: list[Path] = field(default_factory=list)

    @property
    def code(self) -> Exit:
        return Exit.BAD_INPUT if self.error else Exit.NOT_FIT_TO_FILE if self.unmet else Exit.DONE


def make(path: Path, options: Namespace) -> Result:
    from radhaz.audit.form import audit_form
    from radhaz.audit.wording import message
    from radhaz.cli.report import study_text
    from radhaz.documents.exhibits import make_exhibits

    try:
        study = radhaz.analyze(radhaz.load(path))
        documents = make_exhibits(study, options.format, options.templates, options.engine)
    except radhaz.RadhazError as error:
        return Result(path, str(error))
    form_faults = [
        f"Form 312, {case.label}, {check.name}: {message(check)}"
        for case in study.declared.results
        for analysis in case.analyses
        for check in audit_form(case, analysis)
        if check.is_fault
    ]
    return Result(
        path,
        documents.shortfall,
        study.outcome.value,
        f"{KEEP_AWAY.text(max(case.safe_distance('public') for case in study.declared.results))} m",
        study_text(study, every_value=False),
        study.unmet,
        [*study.warnings, *dict.fromkeys(form_faults), *documents.warnings],
        documents.files,
        documents.note,
    )


def deliver(result: Result, out: Path) -> Result:
    folder = folder_for(result.station, out)
    try:
        written = write_files(folder, result.files)
    except radhaz.RadhazError as error:
        return replace(result, error=str(error), files={}, note=None)
    kin = (path.with_suffix(suffix) for path in written for suffix in (".pdf", ".html"))
    stale = [path.name for path in kin if path not in written and path.exists()]
    caution = [f"Left from an earlier run in {folder}: {', '.join(stale)}."] if stale else []
    return replace(result, files={}, written=written, warnings=result.warnings + caution)
