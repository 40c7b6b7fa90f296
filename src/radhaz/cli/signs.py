"""`radhaz signs`."""

from argparse import Namespace

import radhaz
from radhaz.cli.codes import Exit
from radhaz.cli.exhibit import show
from radhaz.cli.job import Result, deliver
from radhaz.cli.lookup import find_station
from radhaz.cli.ticker import ticking
from radhaz.documents.signs import make_signs


def run(options: Namespace) -> Exit:
    path = find_station(options.station)
    with ticking(path.stem):
        study = radhaz.analyze(radhaz.load(path))
        documents = make_signs(study, options.engine, folder=options.templates)
    result = Result(
        path,
        documents.shortfall,
        warnings=[*study.warnings, *documents.warnings, *study.unmet],
        files=documents.files,
        note=documents.note,
    )
    return show([deliver(result, options.out)], as_rows=False)
