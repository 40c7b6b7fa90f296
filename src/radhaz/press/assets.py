"""Files that a template refers to are embedded, so a page stands alone and fetches nothing."""

import base64
import html
import mimetypes
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import unquote

from radhaz.encoding import Undecodable, characters
from radhaz.errors import RadhazError, quoted
from radhaz.press import addresses
from radhaz.press.damage import damage

# A page does not show these under any other type, and Windows lets any program change its own list.
_KINDS = {".css": "text/css;charset=utf-8", ".svg": "image/svg+xml"}


def as_text(data: bytes, path: Path) -> str:
    try:
        return characters(data).removeprefix("\ufeff")
    except Undecodable as error:
        raise RadhazError(f"{path}:{error.line}: {error}") from None


class Assets:
    """Assets are the files that templates refer to. `damaged` warns of those that are broken."""

    def __init__(self, folders: Sequence[Path]) -> None:
        self._folders = folders
        self.damaged: list[str] = []

    def in_css(self, css: str) -> str:
        return addresses.in_css(css, self._embed)

    def in_html(self, page: str) -> str:
        return addresses.in_html(page, self._embed)

    def _embed(self, typed: str, sheets: tuple[Path, ...] = ()) -> str:
        """Give a file as a data address. `sheets` are the imports that led here, innermost last."""
        address = typed.strip()
        if not address or address.lower().startswith(("data:", "#")):
            return typed
        path, data = self._read(address, sheets[-1].parent if sheets else Path())
        if path in sheets:
            raise RadhazError(
                f"{self._where(address)}: {quoted(address)} imports itself; take the @import out"
            )
        if cause := damage(path, data):
            warning = f"{self._where(address)}: {quoted(address)} {cause}"
            if warning not in self.damaged:
                self.damaged.append(warning)
        suffix = path.suffix.lower()
        if suffix == ".css":
            css = as_text(data, path)
            data = addresses.in_css(css, lambda inner: self._embed(inner, (*sheets, path))).encode()
        kind = _KINDS.get(suffix) or mimetypes.guess_type(path.name)[0]
        fragment = "".join(address.partition("#")[1:]) if "#" not in path.name else ""
        encoded = base64.b64encode(data).decode()
        return f"data:{kind or 'application/octet-stream'};base64,{encoded}{fragment}"

    def _read(self, address: str, base: Path) -> tuple[Path, bytes]:
        bare = address.partition("#")[0].partition("?")[0]
        for folder in self._folders:
            for name in (address, bare):
                path = folder / base / unquote(name)
                # On Windows, resolving //host/share would call that host.
                if path.drive.lower() != folder.drive.lower():
                    continue
                try:
                    path = path.resolve()
                    if path.is_relative_to(folder):
                        return path, path.read_bytes()
                except (OSError, ValueError, RuntimeError):
                    continue
        raise RadhazError(
            f"{self._where(address)}: {quoted(address)} is not a file in the templates' folder. "
            "A page fetches nothing from elsewhere: put the file there, and refer to it by name"
        )

    def _where(self, address: str) -> str:
        folder = self._folders[0]
        for path in sorted([*folder.rglob("*.html"), *folder.rglob("*.css")]):
            lines = as_text(path.read_bytes(), path).split("\n") if path.is_file() else []
            for number, line in enumerate(lines, 1):
                if address in html.unescape(line):
                    return f"{path}:{number}"
        return str(folder)
