import json

import pytest

from radhaz.importer import isolation

# These test the bounded process itself.
ISOLATED = ("test_bad_files.py", "test_spreadsheets.py")


@pytest.fixture(autouse=True)
def extraction_in_this_process(request, monkeypatch):
    """Starting a process, and importing its library, takes longer than most of these tests."""
    if request.path.name not in ISOLATED:
        monkeypatch.setattr(isolation, "_bound", lambda *_: None)
        monkeypatch.setattr(
            isolation, "_in_a_process", lambda *what: json.dumps(isolation._answer(*what))
        )
