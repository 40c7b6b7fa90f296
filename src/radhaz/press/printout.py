"""These records are what an engine is given, and what it gives back."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class PrintJob:
    """A print job is one document. Its fonts come apart, since WeasyPrint loads them only once."""

    html: str
    title: str
    font_css: str
    style: str


@dataclass(frozen=True)
class Printout:
    """A printout is one PDF, with its `problems` in drawing and its `breaches` of PDF/A."""

    pdf: bytes
    problems: list[str] = field(default_factory=list)
    breaches: list[str] = field(default_factory=list)
