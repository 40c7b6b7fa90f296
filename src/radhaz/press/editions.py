"""This module turns filled templates into finished files, in memory."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from radhaz.errors import RadhazError, quoted
from radhaz.press import FORMATS, engines, fonts
from radhaz.press.printout import PrintJob, Printout
from radhaz.press.templating import Templates


@dataclass(frozen=True)
class Documents:
    """Documents are finished files, by name. `shortfall` says why some are missing.

    `note` is about this machine, so it is the same for every document.
    """

    files: dict[str, bytes]
    warnings: list[str]
    shortfall: str | None
    note: str | None


def press(
    templates: Templates,
    context: Mapping[str, Any],
    parts: Mapping[str, Markup],
    editions: Mapping[str, Sequence[str]],
    formats: Collection[str],
    engine_name: str | None = None,
) -> Documents:
    """Make each edition, a file's stem with the parts in it. A part is printed only once.

    `context` goes to the templates around the parts: title.html and document.html.
    Where nothing can print, the HTML is made whatever the formats.
    """
    if not formats or not set(formats) <= set(FORMATS):
        raise RadhazError(f"found the formats {formats!r}; expected a list of pdf, html or both")
    style = Markup("\n").join(
        templates.render_embedding(name) for name in ("pictures.css", "style.css", "page.css")
    )
    text = "".join([style, *parts.values(), *filter(None, vars(context["station"]).values())])
    font_css = fonts.font_css(text)

    def title(names: Sequence[str]) -> Markup:
        return templates.render("title.html", parts=names, **context)

    def page(names: Sequence[str], embedded_fonts: str = "") -> str:
        return templates.render(
            "document.html",
            title=title(names),
            parts={name: parts[name] for name in names},
            fonts=Markup(embedded_fonts),
            style=style,
            **context,
        )

    files: dict[str, bytes] = {}
    warnings = [*templates.warnings, *templates.damaged_files]
    if missing := fonts.missing_characters(text):
        warnings.append(
            f"The bundled font lacks {quoted(missing)}. This computer's fonts are used instead, "
            "so check the pages; another computer may print them differently."
        )
    shortfall = note = None
    try:
        engine = engines.choose(engine_name) if "pdf" in formats else None
    except engines.NoEngine as error:
        engine, shortfall = None, str(error)
    jobs = (PrintJob(page([name]), title([name]).unescape(), font_css, style) for name in parts)
    printing = engine.print(list(jobs)) if engine else ()
    # While workers print, this process makes the HTML and loads what binds the PDFs.
    html = {
        f"{stem}.html": page(names, font_css).encode()
        for stem, names in editions.items()
        if "html" in formats or shortfall
    }
    if engine:
        from radhaz.press.binding import bind

        printed = dict(zip(parts, printing, strict=True))
        for stem, names in editions.items():
            pdfs = [printed[name].pdf for name in names]
            files[f"{stem}.pdf"] = bind(pdfs, title(names).unescape()) if pdfs[1:] else pdfs[0]
        # A damaged file is among the engine's problems too, but there it has no name.
        warnings += _cautions(printed.values(), with_problems=not templates.damaged_files)
        note = engine.note
    return Documents(files | html, warnings, shortfall, note)


def _cautions(printed: Collection[Printout], with_problems: bool) -> list[str]:
    problems = list(dict.fromkeys(problem for each in printed for problem in each.problems))
    breaches = list(dict.fromkeys(breach for each in printed for breach in each.breaches))
    cautions = [f"In the PDF: {problem}" for problem in problems[:3] if with_problems]
    if breaches:
        cautions.append(f"The PDF is not marked as PDF/A, because {'; '.join(breaches[:3])}.")
    return cautions
