"""`radhaz calc` prints each station's figures, and writes no file."""

import json
from argparse import Namespace
from functools import partial

import radhaz
from radhaz.cli import batch, terminal
from radhaz.cli.codes import Exit
from radhaz.cli.report import study_text
from radhaz.cli.results import Result, show_errors
from radhaz.cli.sources import StationSource
from radhaz.physics.glossary import GLOSSARY
from radhaz.study.finding import Study


def run(options: Namespace) -> Exit:
    sources, is_fleet = batch.gather(options)
    job = partial(make, indent=None if is_fleet else 2)
    results = batch.run_all(job, sources, options, lambda result: result)
    for result in results:
        for warning in result.warnings:
            terminal.warn(f"{result.stem}: {warning}" if is_fleet else warning)
    if reports := [result.report for result in results if not result.error]:
        terminal.say(("\n" if options.json else "\n\n\n").join(reports))
    show_errors(results)
    return max(result.code for result in results)


def make(source: StationSource, options: Namespace, indent: int | None) -> Result:
    study = radhaz.analyze(source.load())
    text = _as_json(study, indent) if options.json else study_text(study, every_value=True)
    return Result(source.stem, report=text, warnings=study.warnings)


def _as_json(study: Study, indent: int | None) -> str:
    analyses = [
        {
            "antenna": analysis.antenna,
            "values": {
                name: {"value": value.magnitude, "unit": GLOSSARY[name].unit}
                for name, value in analysis.values.items()
            },
        }
        for analysis in study.analyses
    ]
    result = {
        "format": 1,
        "name": study.station.name,
        "outcome": study.outcome,
        "compliant": study.compliant,
        "public_total": {"value": study.public_total.magnitude, "unit": ""},
        "unmet": study.unmet,
        "warnings": study.warnings,
        "analyses": analyses,
    }
    return json.dumps(result, indent=indent, allow_nan=False)
