"""`radhaz exhibit` writes each station's Exhibits B and Ba."""

from argparse import Namespace
from collections.abc import Iterator, Sequence
from functools import partial

import radhaz
from radhaz.cli import batch, terminal, workers
from radhaz.cli.codes import Exit
from radhaz.cli.results import Result, deliver, show
from radhaz.cli.sources import StationSource, find_files, without_clashes
from radhaz.cli.suggest import suggested
from radhaz.rounding import KEEP_AWAY
from radhaz.words import series


def run(options: Namespace) -> Exit:
    if options.watch:
        return _watch(options)
    sources, is_fleet = batch.gather(options)
    sources = without_clashes(sources)
    results = batch.run_all(make, sources, options, partial(deliver, out=options.out))
    code = show(results, as_rows=is_fleet)
    filings = [each for each in zip(sources, results, strict=True) if each[1].code == Exit.DONE]
    if filings:
        terminal.say("\n".join(["", *_before_filing(filings, options, is_fleet)]))
    return code


def _before_filing(
    filings: Sequence[tuple[StationSource, Result]], options: Namespace, is_fleet: bool
) -> Iterator[str]:
    """What is left to do once an exhibit is fit to file."""
    if any(not source.row for source, _ in filings):
        command = suggested("audit", "NAME" if is_fleet else options.stations[0])
        yield f"For the values to enter on Form 312, Schedule B, run: {command}"
    if any(source.row for source, _ in filings):
        yield (
            "For Form 312, Schedule B, each row's Exhibit B lists its power at the antenna flange "
            "(E38) and its EIRP (E40)."
        )
    unnamed = [result.stem for _, result in filings if result.lacks_applicant]
    if unnamed and is_fleet:
        listed = series(unnamed) if len(unnamed) <= 5 else f"{len(unnamed):,} stations"
        yield f"No applicant is named for {listed}. Before you file, give each one an applicant."
    elif unnamed:
        yield "The exhibit names no applicant. Before you file, add applicant to the descriptor."


def make(source: StationSource, options: Namespace) -> Result:
    study = radhaz.analyze(source.load())
    from radhaz.audit.form import audit_form
    from radhaz.audit.wording import message
    from radhaz.cli.report import study_text
    from radhaz.documents.exhibits import make_exhibits

    documents = make_exhibits(study, options.format, options.templates, options.engine)
    form_faults = [
        f"Form 312, {result.label}, {check.name}: {message(check)}"
        for result in study.declared.results
        for analysis in result.analyses
        for check in audit_form(result, analysis)
        if check.is_fault
    ]
    meters = max(result.safe_distance("public") for result in study.worst_case.results)
    return Result(
        source.stem,
        documents.shortfall,
        study_text(study, every_value=False),
        {
            "Finding": study.verdict,
            "Outcome": study.outcome.value,
            "Safe distance": f"{KEEP_AWAY.text(meters)} m",
        },
        study.unmet,
        [*study.warnings, *dict.fromkeys(form_faults), *documents.warnings],
        documents.files,
        documents.note,
        lacks_applicant=not study.station.applicant,
    )


def _watch(options: Namespace) -> Exit:
    paths, refused = find_files(options.stations)
    if refused:
        return show([Result(each.stem, each.error) for each in refused], as_rows=False)
    with batch.printers(options):
        from radhaz.cli.watch import changes

        for changed in changes(paths, options):
            rows = []
            for source in changed:
                result = deliver(batch.run_one(make, source, options), options.out)
                if source.row:
                    rows.append(result)
                else:
                    show([result], as_rows=False)
                workers.tidy_up()
            if rows:
                show(rows, as_rows=True)
            terminal.note("Watching for changes. Press Ctrl-C to stop.")
    return Exit.DONE
