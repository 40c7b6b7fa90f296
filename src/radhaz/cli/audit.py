"""`radhaz audit`."""

import json
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

import radhaz
from radhaz.audit.copying import values_to_copy
from radhaz.audit.figures import audit_figures
from radhaz.audit.findings import Finding, Verdict
from radhaz.audit.form import audit_form
from radhaz.cli import terminal
from radhaz.cli.audit_report import Audited, Reading, audit_text
from radhaz.cli.codes import Exit
from radhaz.cli.lookup import find_station_or_exhibit, is_old_exhibit
from radhaz.cli.ticker import ticking
from radhaz.errors import RadhazError
from radhaz.station.model import Station


def run(options: Namespace) -> Exit:
    path = find_station_or_exhibit(options.station)
    station, reading, inputs = _read(path)
    with ticking(path.stem):
        study = radhaz.analyze(station)
    for warning in study.warnings:
        terminal.warn(warning)
    audited = [
        Audited(
            analysis,
            audit_figures(case, analysis),
            audit_form(case, analysis),
            values_to_copy(case, analysis),
        )
        for case in study.entries
        for analysis in case.analyses
    ]
    findings = [(index, finding) for index, each in enumerate(audited) for finding in each.findings]
    if options.json:
        terminal.say(_as_json(findings, inputs))
    else:
        terminal.say(audit_text(study.station.name, audited, reading))
    is_faulty = any(finding.verdict == Verdict.FAULT for _, finding in findings)
    return Exit.NOT_FIT_TO_FILE if is_faulty else Exit.DONE


def _read(path: Path) -> tuple[Station, Reading | None, list[dict[str, object]]]:
    """The station, and for an old exhibit what was read from it, as text and for JSON."""
    try:
        return radhaz.load(path), None, []
    except RadhazError:
        if not is_old_exhibit(path):
            raise
    from radhaz.cli.old_exhibit import inputs_json, reading_of, station_to_audit
    from radhaz.importer.exhibit import read_exhibit

    exhibit = read_exhibit(path)
    return station_to_audit(exhibit), reading_of(exhibit), inputs_json(exhibit)


def _as_json(findings: Sequence[tuple[int, Finding]], inputs: list[dict[str, object]]) -> str:
    entries = [
        {
            "analysis": index,
            "name": finding.name,
            "verdict": finding.verdict,
            "cause": finding.cause,
            "message": finding.message,
        }
        for index, finding in findings
    ]
    return json.dumps({"format": 1, "findings": entries, "inputs": inputs}, indent=2)
