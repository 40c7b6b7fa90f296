"""The command on a machine whose Pango does not load."""

import os
import platform
import shlex
import subprocess
import sys
from pathlib import Path
from unittest import mock

import pytest

from radhaz.press import browser, weasy
from tests.press.support import needs_browser
from tests.support import save, truck

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="breaks Pango as Linux loads it")
_PANGO = ("libpango-1.0.so.0", "libpango-1.0.so")


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in _PANGO:
        save("Not a library. " * 99, tmp_path / "lib" / name)
    for name in ("truck", "van"):
        save(truck(contact="555-0100"), Path(f"stations/{name}.yaml"))

    if found := browser.find():
        # The browser needs the real Pango, so it starts without the variable.
        script = f'#!/bin/sh\nunset LD_LIBRARY_PATH\nexec {shlex.quote(found)} "$@"'
        save(script, tmp_path / "browser").chmod(0o755)
        monkeypatch.setenv("RADHAZ_BROWSER", str(tmp_path / "browser"))

    def command(*arguments):
        libraries = os.pathsep.join([f"{tmp_path}/lib", os.environ.get("LD_LIBRARY_PATH", "")])
        done = subprocess.run(
            [sys.executable, "-m", "radhaz", *arguments],
            env={**os.environ, "LD_LIBRARY_PATH": libraries},
            capture_output=True,
            text=True,
        )
        return (
            done.returncode,
            done.stderr,
            sorted(path.name for path in Path().glob("out/truck/*")),
        )

    return command


@needs_browser
@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "count"),
    [(["exhibit", "truck"], 6), (["exhibit", "stations"], 6), (["signs", "truck"], 1)],
)
def test_a_browser_stands_in_and_one_note_says_so(run, arguments, count):
    code, err, written = run(*arguments)
    assert (code, len(written)) == (0, count) and written[-1].endswith(".pdf")
    assert err.startswith("note: ") and err.count("\n") == 1 and "not PDF/A" in err


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "stems"),
    [
        (["exhibit"], ["exhibit-b", "exhibit-ba", "exhibit"]),
        (["exhibit", "--format", "pdf"], ["exhibit-b", "exhibit-ba", "exhibit"]),
        (["signs"], ["signs"]),
    ],
)
def test_with_neither_the_html_is_written_and_the_loader_is_quoted(
    run, monkeypatch, arguments, stems
):
    monkeypatch.delenv("RADHAZ_BROWSER", raising=False)
    monkeypatch.setenv("PATH", "")
    code, err, written = run(*arguments, "truck")
    assert (code, written) == (2, [f"{stem}.html" for stem in stems]) and err.count("error:") == 1
    assert "libpango-1.0.so.0: invalid ELF header" in err
    cures = ("apt", "HOMEBREW_PREFIX", "WEASYPRINT_DLL_DIRECTORIES", "RADHAZ_BROWSER")
    assert all(cure in err for cure in cures)


@pytest.mark.slow
def test_a_browser_does_not_stand_in_for_a_weasyprint_that_was_asked_for(run):
    code, err, written = run("signs", "truck", "--engine", "weasyprint")
    assert (code, written) == (2, ["signs.html"]) and "RADHAZ_BROWSER" not in err


@pytest.mark.parametrize(
    ("machine", "folder"), [("arm64", "/opt/homebrew/lib"), ("x86_64", "/usr/local/lib")]
)
def test_on_macos_weasyprint_finds_homebrews_pango_with_no_dyld_variable(
    tmp_path, monkeypatch, machine, folder
):
    """The stand-in for WeasyPrint searches with the function that ctypes uses on macOS."""
    search = "from ctypes.macholib import dyld\nFOUND = dyld.dyld_find('libpango-1.0.dylib')\n"
    save(search + "FOLDERS = dyld.dyld_fallback_library_path()", tmp_path / "weasyprint.py")
    library = save("", tmp_path / "brew/lib/libpango-1.0.dylib")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("HOMEBREW_PREFIX", str(tmp_path / "brew"))
    monkeypatch.setattr(platform, "system", lambda: "Darwin")
    monkeypatch.setattr(platform, "machine", lambda: machine)
    with mock.patch.dict(sys.modules):
        sys.modules.pop("weasyprint", None)
        assert weasy.loading_error.__wrapped__() is None
        stand_in = sys.modules["weasyprint"]
    assert (stand_in.FOUND, stand_in.FOLDERS[0]) == (str(library), folder)
    assert "DYLD_FALLBACK_LIBRARY_PATH" not in os.environ
