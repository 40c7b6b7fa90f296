"""The command `radhaz audit`."""

import json
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

import radhaz
from radhaz.audit.checks import Check
from radhaz.audit.copying import values_to_copy
from radhaz.audit.figures import audit_figures
from radhaz.audit.form import audit_form
from radhaz.audit.wording import message
from radhaz.cli import terminal
from radhaz.cli.audit_report import BandAudit, ImportSummary, audit_text
from radhaz.cli.codes import Exit
from radhaz.cli.lookup import find_station_or_exhibit, is_old_exhibit
from radhaz.cli.ticker import ticking
from radhaz.errors import RadhazError
from radhaz.station.model import Station


def run(options: Namespace) -> Exit:
    path = find_station_or_exhibit(options.station)
    station, imported, inputs = _read(path)
    with ticking(path.stem):
        study = radhaz.analyze(station)
    for warning in study.warnings:
        terminal.warn(warning)
    audited = [
        BandAudit(
            analysis,
            audit_figures(case, analysis),
            audit_form(case, analysis),
            values_to_copy(case, analysis),
        )
        for case in study.entries
        for analysis in case.analyses
    ]
    checks = [(index, check) for index, each in enumerate(audited) for check in each.checks]
    if options.json:
        terminal.say(_as_json(checks, inputs))
    else:
        terminal.say(audit_text(study.station.name, audited, imported))
    is_faulty = any(check.is_fault for _, check in checks)
    return Exit.NOT_FIT_TO_FILE if is_faulty else Exit.DONE


def _read(path: Path) -> tuple[Station, ImportSummary | None, list[dict[str, object]]]:
    """The station, and for an old exhibit what was read from it, as text and for JSON."""
    try:
        return radhaz.load(path), None, []
    except RadhazError:
        if not is_old_exhibit(path):
            raise
    from radhaz.cli.old_exhibit import inputs_json, station_to_audit, summary_of
    from radhaz.importer.exhibit import read_exhibit

    exhibit = read_exhibit(path)
    return station_to_audit(exhibit), summary_of(exhibit), inputs_json(exhibit)


def _as_json(checks: Sequence[tuple[int, Check]], inputs: list[dict[str, object]]) -> str:
    entries = [
        {
            "analysis": index,
            "name": check.name,
            "verdict": check.verdict,
            "cause": check.cause,
            "message": message(check),
        }
        for index, check in checks
    ]
    return json.dumps({"format": 1, "findings": entries, "inputs": inputs}, indent=2)
