"""This engine prints with an installed Edge, Chrome or Chromium.

The browser runs headless, and is cut off from the user's profile, files and network.
"""

import io
import os
import re
import shutil
import subprocess
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from pikepdf import Dictionary, Name, Pdf, PdfError

from radhaz.errors import RadhazError, quoted
from radhaz.press.binding import saved
from radhaz.press.printout import PrintJob, Printout

_COMMANDS = ("microsoft-edge", "google-chrome", "chromium", "chromium-browser", "msedge", "chrome")
_WINDOWS_FOLDERS = ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")
_WINDOWS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_MACOS = ("Microsoft Edge", "Google Chrome", "Chromium")

_FLAGS = (
    "--headless",
    "--disable-gpu",
    "--no-first-run",
    "--disable-extensions",
    # No name resolves and no proxy is asked, and the browser's own errands are off.
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-proxy-server",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    # Else it may ask for the password of the user's key ring.
    "--password-store=basic",
    "--use-mock-keychain",
    # Else it may hand the job to a second copy of itself: Edge in a compatibility mode, and
    # Edge or Chrome when run as Windows' administrator.
    "--edge-skip-compat-layer-relaunch",
    "--do-not-de-elevate",
)
_PRINTING = ("--no-pdf-header-footer", "--generate-pdf-document-outline")
_PATIENCE = 60  # seconds, and as many again for each million characters
_HANDOVER = 20  # seconds for a second copy to print, once the first has ended without a fault

# A browser prints its own error pages as gladly as ours; this title tells them apart.
_PROOF = "printed-by-radhaz"
# As under WeasyPrint, no script runs and nothing loads but what the page holds.
_PREAMBLE = (
    '<meta http-equiv="Content-Security-Policy" content="default-src data:; '
    "script-src 'none'; style-src data: 'unsafe-inline'\">"
    f"<title>{_PROOF}</title>"
)
# Stands in for leader() and target-counter() in page.css, which browsers lack.
_CONTENTS = """
nav a { display: flex; align-items: last baseline; }
nav a::before { content: ""; order: 1; flex: 1 0 1em; margin: 0 2pt; border-bottom: 0.8pt dotted; }
nav a::after { content: var(--page, "0"); order: 2; min-width: 2ch; text-align: right; }
"""


def find() -> str | None:
    """The browser that RADHAZ_BROWSER names, or else the first that is installed."""
    # cmd keeps the quotes of `set NAME="…"` in the value.
    if named := os.environ.get("RADHAZ_BROWSER", "").strip('" '):
        if program := shutil.which(os.path.expanduser(named)):
            return program
        raise RadhazError(
            f"RADHAZ_BROWSER is {quoted(named, 200)}, which is not a program. "
            "Set it to the path of Edge, Chrome or Chromium, or unset it"
        )
    roots = [os.environ[name] for name in _WINDOWS_FOLDERS if name in os.environ]
    places = [
        *(Path(root, program) for program in _WINDOWS for root in roots),
        *(
            Path(os.path.expanduser(root), f"{name}.app/Contents/MacOS/{name}")
            for name in _MACOS
            for root in ("/Applications", "~/Applications")
        ),
    ]
    return next(filter(None, map(shutil.which, [*map(str, places), *_COMMANDS])), None)


def command(program: str, profile: Path) -> list[str]:
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0  # its sandbox will not start as root
    return [program, *_FLAGS, f"--user-data-dir={profile}", *(["--no-sandbox"] if is_root else [])]


def print_job(program: str, job: PrintJob) -> Printout:
    css = job.font_css + _CONTENTS
    pdf = _print(program, job.html, css)
    if page_numbers := _page_numbers(pdf):
        pdf = _print(program, job.html, css + page_numbers)
    # In place of the proof, the clock's dates and the browser's account of this machine.
    pdf.trailer.Info = pdf.make_indirect(Dictionary(Title=job.title, Creator="radhaz"))
    return Printout(saved(pdf))


def _page_numbers(pdf: Pdf) -> str:
    """CSS that gives each link the page on which a first printing found its target."""
    numbers = {page.obj.objgen: number for number, page in enumerate(pdf.pages, 1)}
    return "".join(
        f'a[href="#{name[1:]}"] {{ --page: "{numbers[target[0].objgen]}"; }}\n'
        for name, target in pdf.Root.get(Name.Dests, {}).items()
        if re.fullmatch(r"/[\w.:-]+", name)
    )


def _print(program: str, html: str, css: str) -> Pdf:
    # Anything before the doctype would put the page in quirks mode.
    html = re.sub(r"(?i)^\s*(<!doctype[^>]*>)?", lambda found: found[0] + _PREAMBLE, html, count=1)
    seconds = round(_PATIENCE * (1 + len(html) / 1e6))
    try:
        with tempfile.TemporaryDirectory(prefix="radhaz-", ignore_cleanup_errors=True) as folder:
            data = _run(program, f"{html}<style>{css}</style>", Path(folder), seconds)
        pdf = Pdf.open(io.BytesIO(data), attempt_recovery=False)
    except subprocess.TimeoutExpired:
        raise _failure(program, f"did not finish in {seconds} s") from None
    except OSError as error:
        raise _failure(program, f"could not be run ({error.strerror or error})") from None
    except PdfError:
        raise _failure(program, "wrote a broken PDF") from None
    if pdf.docinfo.get(Name.Title) != _PROOF:
        raise _failure(program, "printed some other page; a policy may keep it from opening files")
    return pdf


def _run(program: str, html: str, folder: Path, seconds: int) -> bytes:
    page, pdf, log = folder / "page.html", folder / "page.pdf", folder / "log"
    page.write_bytes(html.encode("utf-8-sig"))
    arguments = [*command(program, folder / "profile"), *_PRINTING, f"--print-to-pdf={pdf}"]
    # A pipe would be held open by any child that outlives the browser.
    with log.open("wb") as file:
        process = subprocess.Popen(
            [*arguments, page.as_uri()],
            stdin=subprocess.DEVNULL,
            stdout=file,
            stderr=file,
            # Crash reports go to the user's own profile, whatever --user-data-dir says.
            env={**os.environ, "BREAKPAD_DUMP_LOCATION": str(folder)},
        )
    try:
        _wait_for(pdf, process, seconds)
    finally:
        _end(process)
    if not _is_complete(pdf) and (process.returncode or not pdf.exists()):
        last_line = log.read_text("utf-8", "replace").strip().rpartition("\n")[2]
        said = f", saying {quoted(last_line, 300)}" if last_line else ""
        raise _failure(program, f"gave no PDF: it ended with code {process.returncode}{said}")
    return pdf.read_bytes()


def _wait_for(pdf: Path, process: subprocess.Popen[bytes], seconds: int) -> None:
    """Wait for the file, since the browser's exit tells little.

    On macOS Chrome may print and never exit, and on Windows it may exit before a copy has printed.
    """
    began = last_alive = time.monotonic()
    while not _is_complete(pdf):
        if process.poll() is None:
            last_alive = time.monotonic()
            if last_alive - began > seconds:
                raise subprocess.TimeoutExpired(process.args, seconds)
        elif process.returncode or time.monotonic() - last_alive > _HANDOVER:
            return
        time.sleep(0.02)


def _is_complete(pdf: Path) -> bool:
    try:
        return pdf.read_bytes().rstrip().endswith(b"%%EOF")
    except OSError:  # it is not there yet, or Windows has locked it while it is written
        return False


def _end(process: subprocess.Popen[bytes]) -> None:
    """Let the browser leave by itself, so that it ends its children; then ask, and then force."""
    for stop in (process.terminate, process.kill):
        with suppress(subprocess.TimeoutExpired):
            process.wait(0.5)
        stop()
    process.wait()


def _failure(program: str, cause: str) -> RadhazError:
    return RadhazError(
        f"{program} {cause}. No file was changed.\n"
        "  Try again, or set RADHAZ_BROWSER to another Edge, Chrome or Chromium.\n"
        "  `radhaz exhibit --format html` needs no browser."
    )
