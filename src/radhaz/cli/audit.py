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
    try:
        station = radhaz.load(path)
    except RadhazError:
        if not is_old_exhibit(path):
            raise
        return _audit_old_exhibit(path, options.json)
    return _report(station.name, _audit(station, path), options.json)


def _audit_old_exhibit(path: Path, as_json: bool) -> Exit:
    from radhaz.cli import old_exhibit
    from radhaz.importer.exhibit import read_exhibit

    exhibit = read_exhibit(path)
    station = old_exhibit.station_to_audit(exhibit)
    (band,) = _audit(station, path)
    band = band._replace(figures=band.figures + old_exhibit.file_checks(exhibit, band))
    for note in exhibit.notes if as_json else ():
        terminal.note(note)
    return _report(station.name, [band], as_json, old_exhibit.summary_of(exhibit))


def _audit(station: Station, path: Path) -> list[BandAudit]:
    with ticking(path.stem):
        study = radhaz.analyze(station)
    for warning in study.warnings:
        terminal.warn(warning)
    return [
        BandAudit(
            analysis,
            audit_figures(case, analysis),
            audit_form(case, analysis),
            values_to_copy(case, analysis),
        )
        for case in study.entries
        for analysis in case.analyses
    ]


def _report(
    name: str, bands: list[BandAudit], as_json: bool, imported: ImportSummary | None = None
) -> Exit:
    checks = [(index, check) for index, each in enumerate(bands) for check in each.checks]
    if as_json:
        terminal.say(_as_json(checks, imported.inputs if imported else []))
    else:
        terminal.say(audit_text(name, bands, imported))
    return Exit.NOT_FIT_TO_FILE if any(check.is_fault for _, check in checks) else Exit.DONE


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
