"""Printing and reading in a real browser, and what a failing one costs."""

import html
import io
import os
import re
import socket
import subprocess
import sys
from pathlib import Path

import pypdf
import pytest

from radhaz.press import browser
from radhaz.press.printout import PrintJob
from tests.press.support import claims_pdf_a, needs_browser, printed
from tests.support import EXAMPLES, HOSTILE, TRUCK, files, pages, save, truck

posix_only = pytest.mark.skipif(os.name != "posix", reason="a script stands for the browser")
PHONE = 360


def program(path, code):
    save(f"#!{sys.executable}\n{code}", path).chmod(0o755)
    return str(path.absolute())


@needs_browser
@pytest.mark.slow
def test_a_browser_prints_the_pages_that_weasyprint_does():
    station = truck(name=HOSTILE, mount={"min_elevation": 5})
    made, usual = printed(station, "browser"), printed(station)
    for name, data in made.files.items():
        assert len(pages(data)) == len(pages(usual.files[name]))
        assert all("DRAFT" in page and HOSTILE in page for page in pages(data))
        assert pypdf.PdfReader(io.BytesIO(data)).metadata.title.endswith(HOSTILE)
        assert not claims_pdf_a(data)
    assert "not PDF/A" in made.note and usual.note is None


@needs_browser
@pytest.mark.slow
def test_a_page_runs_no_script_and_loads_nothing_from_outside(tmp_path):
    secret = save("Secret", tmp_path / "secret.txt").as_uri()
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = f"http://127.0.0.1:{server.getsockname()[1]}/"
        page = (
            f'<!DOCTYPE html><p>Ours</p><script>document.write("Ran")</script>'
            f'<iframe src="{secret}"></iframe><img src="{address}" alt="">'
            f'<link rel="preconnect" href="{address}">'
        )
        made = browser.print_job(browser.find(), PrintJob(page, "Title", "", ""))
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
    assert pages(made.pdf) == ["Ours"]


def width_on_a_phone(page, folder):
    """A browser's window cannot be so narrow, but a frame can."""
    measure = "document.title = this.contentDocument.documentElement.scrollWidth"
    frame = f'<iframe width="{PHONE}" srcdoc="{html.escape(page)}" onload="{measure}"></iframe>'
    path = save(f'<meta charset="utf-8">{frame}', folder / "phone.html")
    command = [*browser.command(browser.find(), folder / "profile"), "--hide-scrollbars"]
    done = subprocess.run([*command, "--dump-dom", path.as_uri()], capture_output=True, timeout=120)
    return int(re.search(rb"<title>(\d+)", done.stdout)[1])


@needs_browser
@pytest.mark.slow
def test_a_page_that_is_too_wide_for_a_phone_is_seen_to_be(tmp_path):
    assert width_on_a_phone('<body style="margin: 0; width: 500px">Wide', tmp_path) == 500


@needs_browser
@pytest.mark.slow
@pytest.mark.parametrize("name", ["sng-truck-4", "teleport"])
def test_the_exhibits_fit_a_phone(tmp_path, name):
    page = files(EXAMPLES[name], "html")["exhibit.html"].decode()
    assert width_on_a_phone(page, tmp_path) == PHONE


@needs_browser
@pytest.mark.slow
def test_the_signs_fit_a_phone(radhaz_command, monkeypatch, tmp_path):
    with monkeypatch.context() as patch:
        patch.setattr(browser, "find", lambda: None)
        radhaz_command("signs", EXAMPLES["teleport"], "--engine", "browser")
    page = Path("out/teleport/signs.html").read_text(encoding="utf-8")
    assert width_on_a_phone(page, tmp_path) == PHONE


@pytest.mark.slow
@posix_only
@pytest.mark.parametrize(
    ("code", "cause"),
    [
        pytest.param("import time; time.sleep(100)", "did not finish", marks=pytest.mark.slow),
        ("raise SystemExit('No display')", 'code 1, saying "No display"'),
        ("", "gave no PDF"),
        ("open(PDF, 'w').write('%PDF-1.4')", "broken PDF"),
        ("import pikepdf; pikepdf.new().save(PDF)", "some other page"),
    ],
)
def test_a_failing_browser_costs_no_earlier_output(radhaz_command, monkeypatch, code, cause):
    start = "import sys; PDF = sys.argv[-2].partition('=')[2]\n"
    monkeypatch.setenv("RADHAZ_BROWSER", program(Path("browser"), start + code))
    monkeypatch.setattr(browser, "_HANDOVER", 0)
    if "sleep" in code:
        monkeypatch.setattr(browser, "_PATIENCE", 1)
    earlier = [save("old", Path("out/truck", name)) for name in ("exhibit.html", "exhibit.pdf")]
    result = radhaz_command("exhibit", save(TRUCK, Path("truck.yaml")), "--engine", "browser")
    assert result[0] == 2 and cause in result[2]
    assert {p: p.read_text() for p in Path("out/truck").iterdir()} == dict.fromkeys(earlier, "old")


PRINTS = """
import os, signal, sys, time, pikepdf
def print_in_two_steps():
    pdf, path = pikepdf.new(), sys.argv[-2].partition("=")[2]
    pdf.add_blank_page()
    pdf.docinfo["/Title"] = "printed-by-radhaz"
    pdf.save(path + ".whole")
    data = open(path + ".whole", "rb").read()
    with open(path, "wb", buffering=0) as file:
        file.write(data[:100])
        time.sleep(0.1)
        file.write(data[100:])
"""


def print_with(script, folder):
    stand_in = program(folder / "browser", PRINTS + script)
    return browser.print_job(stand_in, PrintJob("<p>Ours</p>", "Title", "", "")).pdf


@posix_only
@pytest.mark.slow
def test_a_browser_that_prints_and_never_exits_gives_its_pdf_and_is_ended(tmp_path):
    script = f"""
open({str(tmp_path / "pid")!r}, "w").write(str(os.getpid()))
signal.signal(signal.SIGTERM, signal.SIG_IGN)
print_in_two_steps()
time.sleep(1000)"""
    assert len(pages(print_with(script, tmp_path))) == 1
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "pid").read_text()), 0)


@posix_only
def test_a_browser_that_exits_before_its_child_has_printed_is_waited_for(tmp_path):
    script = """
assert "--do-not-de-elevate" in sys.argv
first = os.getpid()
if os.fork() == 0:
    while os.getppid() == first:
        time.sleep(0.01)
    print_in_two_steps()"""
    assert len(pages(print_with(script, tmp_path))) == 1


@pytest.mark.slow
def test_a_named_browser_that_is_not_there_is_an_error(radhaz_command, monkeypatch):
    monkeypatch.setenv("RADHAZ_BROWSER", "no-such-browser")
    code, _, err = radhaz_command("signs", EXAMPLES["vessel"], "--engine", "browser")
    assert code == 2 and 'RADHAZ_BROWSER is "no-such-browser"' in err and not Path("out").exists()


@posix_only
def test_edge_is_found_where_windows_keeps_it(tmp_path, monkeypatch):
    monkeypatch.delenv("RADHAZ_BROWSER", raising=False)
    monkeypatch.setenv("PROGRAMFILES(X86)", str(tmp_path))
    edge = program(tmp_path / "Microsoft/Edge/Application/msedge.exe", "")
    assert browser.find() == edge
