"""The source keeps to docs/nomenclature.md: a name means one thing."""

import ast
import re
from collections import Counter

import pytest

from tests.support import ROOT

SOURCES = [path.read_text(encoding="utf-8") for path in (ROOT / "src").rglob("*.py")]


@pytest.mark.slow
def test_no_class_name_is_defined_twice():
    nodes = (node for source in SOURCES for node in ast.walk(ast.parse(source)))
    names = Counter(node.name for node in nodes if isinstance(node, ast.ClassDef))
    assert len(names) > 50 and [name for name, times in names.items() if times > 1] == []


def test_every_name_in_the_nomenclature_is_in_the_source():
    page = (ROOT / "docs/nomenclature.md").read_text(encoding="utf-8")
    names = {part for name in re.findall(r"`([\w.]+)`", page) for part in name.split(".")}
    in_source = set(re.findall(r"\w+", "\n".join(SOURCES)))
    assert len(names) > 40 and names - in_source == set()


def test_each_kind_of_antenna_has_the_same_wordings():
    aperture, other = (
        set(re.findall(r"block (?:non_)?aperture_(\w+)", (ROOT / name).read_text(encoding="utf-8")))
        for name in ("templates/words/aperture.html", "templates/words/non-aperture.html")
    )
    assert aperture and aperture == other
