"""YAML text as blocks, lists and strings that know their lines.

The tree is built from the parser's events. So every value stays as typed (`007`, `NO`),
and the limits on size hold before any alias is expanded.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import yaml

from radhaz.errors import quoted
from radhaz.station.decoding import plain_key
from radhaz.station.faults import SPLIT_BY_SITE, Fault, Unreadable

MOST_LEVELS = 50
MOST_NODES = 100_000
MOST_CHARACTERS = 5_000_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TOO_DEEP = f"nested more than {MOST_LEVELS} levels deep; flatten it"
_EMPTY = frozenset(("", "~", "null", "Null", "NULL"))
_NUMBER_SIGN = re.compile(r" #\d")


class Block(dict[str, Any]):
    """A YAML mapping. A key left empty holds None."""

    # A point that came from the site's map says which placemark it is, and whether it is rounded.
    placemark = ""
    is_rounded = False

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: dict[str, int] = {}


class _Node(NamedTuple):
    """A value in the tree, with its size once its aliases are expanded."""

    value: Any
    line: int
    size: int = 1
    levels: int = 0
    characters: int = 0


@dataclass
class Tree:
    """A file's values, with the errors and warnings that parsing it gave."""

    root: Any = None
    faults: list[Fault] = field(default_factory=list)
    cautions: list[Fault] = field(default_factory=list)


def read_tree(text: str) -> Tree:
    lines = text.split("\n")
    try:
        return _Builder(yaml.parse(text, _LOADER), lines).document()
    except yaml.MarkedYAMLError as error:
        raise _explained(error, lines) from None


class _Builder:
    """The builder of a tree from the YAML parser's events."""

    def __init__(self, events: Iterator[Any], lines: list[str]) -> None:
        self.events = events
        self.lines = lines
        self.anchors: dict[str, _Node] = {}
        self.nodes = 0
        self.characters = 0
        self.tree = Tree()

    def document(self) -> Tree:
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, 0)
                if node.value is None:
                    continue
                if self.tree.root is not None:
                    raise Unreadable(
                        node.line, "a second document starts here; keep one station to a file"
                    )
                self.tree.root = node.value
        return self.tree

    def _node(self, event: Any, level: int) -> _Node:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise Unreadable(
                    line,
                    f"no finished block above has the anchor {quoted(f'&{event.anchor}')}; "
                    "define it first, or put text that starts with * in quotation marks",
                )
            node = self.anchors[event.anchor]._replace(line=line)
            self._admit(node, level)
            return node
        if event.tag and not re.fullmatch(r"tag:yaml.org,2002:[a-z]+", event.tag):
            raise Unreadable(
                line,
                f"found the YAML tag {quoted(event.tag)}; remove it, "
                "or put text that starts with ! in quotation marks",
            )
        if isinstance(event, yaml.ScalarEvent):
            node = _Node(self._scalar(event), line, characters=len(event.value))
            self._admit(node, level)
        else:
            self._admit(_Node(None, line, levels=1), level)
            node = self._collection(event, line, level + 1)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _admit(self, node: _Node, level: int) -> None:
        line = node.line
        self.nodes += node.size
        self.characters += node.characters
        if self.characters > MOST_CHARACTERS:
            raise Unreadable(line, f"over 5 MB of text with its aliases expanded; {SPLIT_BY_SITE}")
        if level + node.levels > MOST_LEVELS:
            raise Unreadable(line, _TOO_DEEP)
        if self.nodes > MOST_NODES:
            raise Unreadable(
                line, f"more than {MOST_NODES:,} nodes with its aliases expanded; {SPLIT_BY_SITE}"
            )

    def _scalar(self, event: Any) -> str | None:
        value: str = event.value
        if event.style:
            return value if value.strip() else None
        end = event.end_mark
        if end.line < len(self.lines) and _NUMBER_SIGN.match(self.lines[end.line], end.column):
            message = (
                f"# starts a comment, so this reads as {quoted(value)}; "
                "to keep the number, put the text in quotation marks"
            )
            self.tree.cautions.append(Fault(end.line + 1, message))
        return None if value in _EMPTY else value

    def _collection(self, start: Any, line: int, level: int) -> _Node:
        children = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            children.append(self._node(event, level))
        is_block = isinstance(start, yaml.MappingStartEvent)
        return _Node(
            self._block(children, line) if is_block else [child.value for child in children],
            line,
            1 + sum(child.size for child in children),
            1 + max((child.levels for child in children), default=0),
            sum(child.characters for child in children),
        )

    def _block(self, children: list[_Node], line: int) -> Block:
        block = Block(line)
        merged: list[Any] = []
        for key, node in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key.value, str):
                message = "expected a key; put text that starts with { or [ in quotation marks"
                raise Unreadable(key.line, message)
            name = plain_key(key.value[:200])
            if name == "<<":
                merged += node.value if isinstance(node.value, list) else [node.value]
                if not all(isinstance(source, Block) for source in merged):
                    raise Unreadable(key.line, "<< merges blocks only; write it as <<: *anchor")
            elif name in block:
                message = (
                    f"given twice, here and on line {block.lines[name]}; give it once. "
                    "Several antennas, bands or places are a list, each starting with a dash"
                )
                self.tree.faults.append(Fault(key.line, message, name))
            else:
                block[name], block.lines[name] = node.value, key.line
        for source in merged:
            for name in [name for name in source if name not in block]:
                block[name], block.lines[name] = source[name], source.lines[name]
        return block


def _explained(error: yaml.MarkedYAMLError, lines: list[str]) -> Unreadable:
    """A parser's error, on the line that needs correcting, which may be before it gave up."""
    stopped = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    began = min(error.context_mark.line, stopped) if error.context_mark else stopped
    context = error.context or ""

    def at(index: int, remedy: str) -> Unreadable:
        return Unreadable(index + 1, f"not valid YAML ({error.problem}); {remedy}")

    if "nesting" in (error.problem or ""):  # the parser looks ahead, and has a limit of its own
        return Unreadable(stopped + 1, _TOO_DEEP)
    if re.match(r" *-?\t", lines[stopped]):
        return Unreadable(stopped + 1, "found a tab in the indentation; YAML takes spaces only")
    if "quoted scalar" in context:
        return at(began, "close the quotation marks, and write a backslash inside them twice")
    if "flow" in context:
        return at(began, "close the bracket, or put the text in quotation marks")
    for index in (began, max(stopped - 1, 0)):
        if re.match(r" *[\w -]{1,40}(:[^\s/]| ?=)", lines[index]):
            return at(index, "write key: value, with a space after the colon")
    if "simple key" in context:
        return at(began, "write key: value, with a space after the colon")
    if re.search(r": .*:( |$)|:\s+[-@`%*&|>'\"]", lines[stopped]):
        return at(stopped, "put the whole value in quotation marks")
    return at(stopped, "line this key up with its neighbors, and check the line above for a colon")
