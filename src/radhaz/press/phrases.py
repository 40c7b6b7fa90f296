"""A phrase is a named block of a template, so that a user's file can replace just one."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import jinja2
from markupsafe import Markup

_SPACES = re.compile(r"[ \t\r\n]+")


class Phrases:
    """Phrases are rendered by name, with `shared` values. Of two blocks, the later one counts."""

    def __init__(
        self,
        templates: Sequence[jinja2.Template],
        shared: Mapping[str, Any],
        run: Callable[[Callable[[], str]], Markup],
    ) -> None:
        self._homes = {name: each for each in templates for name in each.blocks}
        self._shared = shared
        self._run = run

    def __contains__(self, name: str) -> bool:
        return name in self._homes

    def __call__(self, name: str, /, **values: Any) -> Markup:
        home = self._homes[name]

        def text() -> str:
            pieces: Iterator[str] = home.blocks[name](home.new_context({**self._shared, **values}))
            return _SPACES.sub(" ", "".join(pieces)).strip(" ")

        return self._run(text)
