"""cmd and PowerShell pass a pattern on as it was typed."""

from pathlib import Path

import pytest

from tests.support import TRUCK, save


@pytest.mark.slow
def test_a_pattern_gives_the_rows_that_its_files_would(radhaz_command):
    paths = [save(TRUCK, Path(f"stations/{name}.yaml")) for name in ("truck", "van")]
    by_name = radhaz_command("exhibit", *paths, "--format", "html")
    assert radhaz_command("exhibit", "stations/*.yaml", "--format", "html") == by_name
    assert "Finding" in by_name[1]
