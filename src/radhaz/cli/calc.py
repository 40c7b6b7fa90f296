"""`radhaz calc`: the figures alone."""

import json
from argparse import Namespace

import radhaz
from radhaz.cli import terminal
from radhaz.cli.codes import Exit
from radhaz.cli.lookup import find_station
from radhaz.cli.report import study_text
from radhaz.cli.ticker import ticking
from radhaz.physics.glossary import GLOSSARY
from radhaz.study.finding import Study


def run(options: Namespace) -> Exit:
    path = find_station(options.station)
    with ticking(path.stem):
        study = radhaz.analyze(radhaz.load(path))
        text = _as_json(study) if options.json else study_text(study, every_value=True)
    for warning in study.warnings:
        terminal.warn(warning)
    terminal.say(text)
    return Exit.DONE


def _as_json(study: Study) -> str:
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
    return json.dumps(result, indent=2, allow_nan=False)
