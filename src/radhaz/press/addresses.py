"""Find the addresses that HTML and CSS load from, and put others in their place.

Text with no address to change comes back as it was.
"""

import html
import re
from collections.abc import Callable, Iterator
from html.parser import HTMLParser
from itertools import accumulate
from typing import Any

Rewrite = Callable[[str], str]

_HIDDEN_BRACKET = "\ufdd0"  # Unicode keeps this code for a program's own use
_LINKS = ("a", "area")  # their addresses are followed, not loaded
_ADDRESSES = ("src", "href", "xlink:href", "data", "poster", "background")
_CSS_VALUES = ("style", "fill", "stroke", "filter", "mask", "clip-path")
_TAKE_STRINGS = ("url", "image-set", "-webkit-image-set")
# Only saves parsing: CSS that loads anything has one of these, or an escape that spells one.
_MAY_LOAD = re.compile(r"url\(|@import|image-set\(|\\", re.I)
# As the HTML standard splits a srcset: an address may hold commas, but does not end with one.
_CANDIDATE = re.compile(r"([^\s,](?:\S*[^\s,])?)(,|[^,]*)")


def in_css(css: str, rewrite: Rewrite) -> str:
    if not _MAY_LOAD.search(css):
        return css
    import tinycss2  # type: ignore[import-untyped]

    tokens, is_changed = tinycss2.parse_component_value_list(css), False
    for token in _address_tokens(tokens):
        if (address := rewrite(token.value)) != token.value:
            string = f'"{tinycss2.serializer.serialize_string_value(address)}"'
            token.representation = f"url({string})" if token.type == "url" else string
            is_changed = True
    # Writing a string undoes its escapes, and a bare </style> would end the sheet.
    return str(tinycss2.serialize(tokens)).replace("</", r"<\/") if is_changed else css


def _address_tokens(tokens: list[Any], takes_strings: bool = False) -> Iterator[Any]:
    keyword = None
    for token in tokens:
        if token.type == "at-keyword":
            keyword = token.lower_value
        elif token == ";" or token.type == "{} block":
            keyword = None
        if keyword == "namespace":
            continue
        is_string = token.type == "string"
        if token.type == "url" or (is_string and (takes_strings or keyword == "import")):
            yield token
        elif token.type == "function":
            yield from _address_tokens(token.arguments, token.lower_name in _TAKE_STRINGS)
        elif token.type.endswith("block"):
            yield from _address_tokens(token.content)


def in_html(page: str, rewrite: Rewrite) -> str:
    # Word writes `<![if …]>`. To a browser any `<![…>` is a comment, but Python's parser may
    # raise on it. It takes `<!` and any other character for a comment too.
    page = page.replace("<![", f"<!{_HIDDEN_BRACKET}")
    editor = _Editor(page, rewrite)
    editor.feed(page)
    editor.close()
    for start, end, text in reversed(editor.edits):
        page = page[:start] + text + page[end:]
    return page.replace(_HIDDEN_BRACKET, "[")


class _Editor(HTMLParser):
    """An editor notes the tags to rewrite, so that the rest of the page need not be rebuilt."""

    def __init__(self, page: str, rewrite: Rewrite) -> None:
        super().__init__()
        self.edits: list[tuple[int, int, str]] = []
        self._rewrite = rewrite
        self._line_starts = [0, *accumulate(len(line) + 1 for line in page.split("\n"))]
        self._in_style = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._in_style = tag == "style"
        changed = [(name, value and self._value(tag, name, value)) for name, value in attrs]
        if changed != attrs:
            old = self.get_starttag_text() or ""
            written = "".join(f' {name}="{html.escape(value or "")}"' for name, value in changed)
            self._edit(old, f"<{tag}{written}{'/>' if old.endswith('/>') else '>'}")

    def handle_endtag(self, tag: str) -> None:
        self._in_style = False

    def handle_data(self, data: str) -> None:
        if self._in_style and (css := in_css(data, self._rewrite)) != data:
            self._edit(data, css)

    def _value(self, tag: str, name: str, value: str) -> str:
        if name in _CSS_VALUES:
            return in_css(value, self._rewrite)
        if name == "srcset":
            return _CANDIDATE.sub(lambda found: self._rewrite(found[1]) + found[2], value)
        return self._rewrite(value) if name in _ADDRESSES and tag not in _LINKS else value

    def _edit(self, old: str, new: str) -> None:
        line, column = self.getpos()
        start = self._line_starts[line - 1] + column
        self.edits.append((start, start + len(old), new))
