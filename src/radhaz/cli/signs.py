"""`radhaz signs` writes each station's signs and RF safety plan."""

from argparse import Namespace
from functools import partial

import radhaz
from radhaz.cli import batch
from radhaz.cli.codes import Exit
from radhaz.cli.results import Result, deliver, show
from radhaz.cli.sources import StationSource, without_clashes


def run(options: Namespace) -> Exit:
    sources, is_fleet = batch.gather(options)
    write = partial(deliver, out=options.out)
    return show(batch.run_all(make, without_clashes(sources), options, write), as_rows=is_fleet)


def make(source: StationSource, options: Namespace) -> Result:
    from radhaz.documents.signs import make_signs

    study = radhaz.analyze(source.load())
    documents = make_signs(study, options.engine, folder=options.templates)
    return Result(
        source.stem,
        documents.shortfall,
        summary={"Finding": study.verdict},
        warnings=[*study.warnings, *documents.warnings, *study.unmet],
        files=documents.files,
        note=documents.note,
    )
