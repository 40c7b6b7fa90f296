"""The press turns templates into files. It knows nothing of what the pages are about."""

FORMATS = ("pdf", "html")
ENGINES = ("weasyprint", "browser")
