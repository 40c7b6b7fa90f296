"""This module sets up Jinja2 so that users' text stays text, and an error names its line."""

import os
import traceback
from collections.abc import Callable, Iterable
from contextlib import suppress
from fnmatch import fnmatchcase
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

import jinja2
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup, escape

from radhaz import __version__, folders
from radhaz.errors import RadhazError
from radhaz.press.assets import Assets, as_text
from radhaz.press.phrases import Phrases

SENTENCES = "sentences.html"
OVERRIDABLE = ("conclusion/*.html", SENTENCES, "conclusion.html", "letterhead.html", "style.css")
LOGOS = ("logo.svg", "logo.png", "logo.jpg", "logo.jpeg")

_T = TypeVar("_T")
_BUILT_IN = folders.shipped("templates")


class Templates:
    """Templates come from a user's folder, or else are built in. Every phrase is given `shared`."""

    def __init__(self, folder: Path | None, **shared: Any) -> None:
        if folder is not None and not folder.is_dir():
            raise RadhazError(f"{folder}: no such folder of templates; check the path")
        self._folder = folder
        self._folders = (_BUILT_IN,) if folder is None else (folder.resolve(), _BUILT_IN)
        # A new or deleted file changes which template a name means, which Jinja does not see.
        own = [] if folder is None else [name for name in _names() if os.path.isfile(folder / name)]
        self._own = own
        self._logos = [] if folder is None else _logos(folder, own)
        self._environment = _environment(self._folders, tuple(own))
        self._assets = Assets(self._folders)
        self.damaged_files = self._assets.damaged  # filled as pages are rendered
        wordings = [name for name in _names() if name.startswith("words/")]
        names = [*(f"builtin/{name}" for name in [*wordings, SENTENCES]), SENTENCES]
        load = self._environment.get_template
        self.say = Phrases(self._run(lambda: [load(name) for name in names]), shared, self._text)

    def own_file(self, name: str) -> Path | None:
        """The user's file of this name, if there is one."""
        is_own = name in self._own and self._folders[0] != _BUILT_IN
        return self._folder / name if self._folder and is_own else None

    @property
    def warnings(self) -> list[str]:
        if self._folder is None or self._folder.resolve() == _BUILT_IN:
            return []
        promised = ", ".join(OVERRIDABLE)
        if not self._own and not self._logos:
            return [
                f"{self._folder} has no logo ({', '.join(LOGOS)}) and none of the templates "
                f"to override ({promised})."
            ]
        inner = [
            name for name in self._own if not any(fnmatchcase(name, each) for each in OVERRIDABLE)
        ]
        may_change = (
            f"{self._folder} overrides {', '.join(inner)}, which a later release may change. "
            f"Only these are sure to keep working: {promised}."
        )
        warnings = [may_change] * bool(inner) + self._stray_sentences(self._folder / SENTENCES)
        if len(self._logos) > 1:
            warnings.append(f"{self._folder} has several logos; {self._logos[0]} is printed.")
        return warnings

    def _stray_sentences(self, path: Path) -> list[str]:
        """Warn of a misspelled block, which would leave the stock sentence in print unnoticed."""
        names = (SENTENCES, f"builtin/{SENTENCES}")
        own, stock = (self._environment.get_template(name).blocks for name in names)
        faults = [f"the block {name} is not a stock sentence" for name in own if name not in stock]
        return [
            f"{path}: {fault}; each block must be one of {', '.join(stock)}."
            for fault in (faults if own else ["there is no block, so nothing in it is printed"])
        ]

    def render(self, name: str, **context: Any) -> Markup:
        template = self._run(lambda: self._environment.get_template(name))
        logo = next(iter(self._logos), None)
        return self._text(lambda: template.render(context, say=self.say, logo=logo))

    def render_embedding(self, name: str, **context: Any) -> Markup:
        """Render, and embed the files that the result refers to."""
        embed = self._assets.in_css if name.endswith(".css") else self._assets.in_html
        return Markup(embed(str(self.render(name, **context))))

    def _text(self, make: Callable[[], str]) -> Markup:
        return Markup(self._run(make))

    def _run(self, work: Callable[[], _T]) -> _T:
        try:
            return work()
        except jinja2.TemplateSyntaxError as error:
            raise _fault(str(error.filename), error.lineno, str(error.message)) from None
        except RadhazError:
            raise
        except Exception as error:
            raise self._blame(error) from None

    def _blame(self, error: Exception) -> Exception:
        """The innermost template line that was running, if one was."""
        for frame in reversed(traceback.extract_tb(error.__traceback__)):
            if any(Path(frame.filename).is_relative_to(folder) for folder in self._folders):
                is_missing = isinstance(error, jinja2.TemplateNotFound)
                cause = f"no template is named {error}" if is_missing else str(error)
                return _fault(frame.filename, frame.lineno or 1, cause)
        return error


def _names() -> list[str]:
    return [path.relative_to(_BUILT_IN).as_posix() for path in sorted(_BUILT_IN.rglob("*.*"))]


def _logos(folder: Path, own: list[str]) -> list[str]:
    """The logos to set beside the title, best first, unless the user's templates place them."""
    # A copy of the built-in letterhead keeps its logo.
    if "letterhead.html" in own and b"automatic-logo" not in _read(folder / "letterhead.html"):
        return []
    style = _read(folder / "style.css") if "style.css" in own else b""
    files = sorted(path.name for path in folder.glob("[Ll][Oo][Gg][Oo].*") if path.is_file())
    found = [name for logo in LOGOS for name in files if name.lower() == logo]
    return [] if any(name.encode() in style for name in found) else found


def _fault(file: str, line: int, cause: str) -> RadhazError:
    return RadhazError(
        f"{file}:{line}: {cause.rstrip('.')}; docs/templates.md lists what a template may use"
    )


class _Loader(jinja2.BaseLoader):
    """A loader finds templates. `builtin/NAME` is the built-in one, for an override to include."""

    def __init__(self, search: tuple[Path, ...]) -> None:
        self._search = search

    def get_source(self, environment: Any, template: str) -> tuple[str, str, Callable[[], bool]]:
        name = template.removeprefix("builtin/")
        for folder in self._search if name == template else (_BUILT_IN,):
            path = folder.joinpath(*jinja2.loaders.split_template_path(name))
            if path.is_file() and path.resolve().is_relative_to(folder):
                break
        else:
            raise jinja2.TemplateNotFound(template)
        data = _read(path)
        return as_text(data, path), str(path), lambda: path.is_file() and _read(path) == data


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise RadhazError(f"{path}: cannot be read ({error.strerror})") from None


class _BytecodeCache(jinja2.FileSystemBytecodeCache):
    """This cache keeps compiled templates between runs. If it is broken, only time is lost."""

    def load_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        with suppress(Exception):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        with suppress(OSError):
            Path(self.directory).mkdir(parents=True, exist_ok=True)
            super().dump_bytecode(bucket)


@lru_cache(maxsize=2)
def _environment(search: tuple[Path, ...], own_files: tuple[str, ...]) -> jinja2.Environment:
    environment = SandboxedEnvironment(
        loader=_Loader(search),
        bytecode_cache=_BytecodeCache(str(folders.cache(f"templates-{__version__}"))),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        series=series, sentence=sentence, upper_first=upper_first, css_string=_css_string
    )
    return environment


def series(items: Iterable[object], conjunction: str = "and") -> Markup:
    """Join items as "a, b and c"."""
    *first, last = [escape(item) for item in items] or [Markup()]
    return Markup(", ").join(first) + f" {conjunction} " + last if first else last


def sentence(text: str) -> str:
    return text if text.rstrip("\"'”’)").endswith((".", "!", "?", "。")) else f"{text}."


def upper_first(text: str) -> Markup:
    return escape(text[:1].upper() + text[1:])


def _css_string(text: str) -> Markup:
    escaped = "".join(c if c.isalnum() or c in " .,-" else f"\\{ord(c):06x} " for c in text)
    return Markup(f'"{escaped}"')
