"""The product's whole output for the examples and a spread of drafts, as it last was.

A reference shows that nothing changed, never that a value is right. After a change that is
meant, run `make references` and read the difference.
"""

import json
import re
from pathlib import Path

import pytest

from radhaz.documents.exhibits import make_exhibits
from tests import spread
from tests.support import EXAMPLES, save, sign_words, study, words

REFERENCES = Path(__file__).with_name("references")
DRAFTS = {f"draft-{seed}": spread.station(seed) for seed in (10, 22, 24, 30, 42, 51, 62, 78)}
BLOCK_END = re.compile(r"</(?:p|li|tr|h\d|figcaption)>")


def lines_of(page):
    body = re.sub("<svg.*?</svg>", "", page.decode().partition("<body>")[2], flags=re.S)
    return "\n".join(filter(None, map(words, BLOCK_END.split(body))))


def output_of(radhaz_command, path):
    result = study(path)
    pages = make_exhibits(result, ["html"], None).files
    printed = radhaz_command("calc", path, "--json")[1]
    # The last digits of a float differ from one machine to another.
    rounded = json.loads(printed, parse_float=lambda text: float(f"{float(text):.6g}"))
    parts = {
        "calc --json": json.dumps(rounded, ensure_ascii=False).replace("}, ", "},\n"),
        "calc": radhaz_command("calc", path)[1],
        "Exhibit B": lines_of(pages["exhibit-b.html"]),
        "Exhibit Ba": lines_of(pages["exhibit-ba.html"]),
        "signs": "\n".join(sign_words(result)),
    }
    return "".join(f"== {name}\n{text}\n" for name, text in parts.items())


@pytest.mark.slow
@pytest.mark.parametrize("name", [*EXAMPLES, *DRAFTS])
def test_the_output_is_that_of_its_reference(radhaz_command, request, tmp_path, name):
    path = EXAMPLES.get(name) or save(DRAFTS[name], tmp_path / f"{name}.yaml")
    output, reference = output_of(radhaz_command, path), REFERENCES / f"{name}.txt"
    if request.config.getoption("--renew-references"):
        save(output, reference)
    assert output == reference.read_text(encoding="utf-8")
    assert ('"compliant": false' in output) is (name in DRAFTS)
