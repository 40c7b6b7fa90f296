"""`make wheels`: whether radhaz installs on Windows and macOS without a compiler.

pip takes the newest version that pyproject.toml allows, and compiles it if it has no wheel. So it
is not enough that some version has a wheel: the newest one must. This needs the network.
"""

import os
import subprocess
import sys
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1] / "pyproject.toml"
PYTHONS = ("3.11", "3.12", "3.13", "3.14")
PLATFORMS = {
    "Windows on x64": ("x86_64-pc-windows-msvc", ""),
    "macOS 14 on Arm": ("aarch64-apple-darwin", "14.0"),
    "macOS 15 on Intel": ("x86_64-apple-darwin", "15.0"),
}


def resolved(platform, macos, python, *options):
    """The versions that would be installed, each as `name==version`."""
    command = [sys.executable, "-m", "uv", "pip", "compile", PROJECT, "--quiet", *options]
    command += ["--python-platform", platform, "--python-version", python]
    done = subprocess.run(
        [*command, "--no-header", "--no-annotate"],
        env={**os.environ, "MACOSX_DEPLOYMENT_TARGET": macos},
        capture_output=True,
        text=True,
    )
    if done.returncode:
        raise LookupError(" ".join(done.stderr.split()))
    return set(done.stdout.split())


def fault(*target):
    try:
        compiled = resolved(*target) - resolved(*target, "--only-binary", ":all:")
    except LookupError as error:
        return str(error)
    return f"no wheel of {', '.join(sorted(compiled))}" if compiled else None


def main():
    faults = []
    for name, platform in PLATFORMS.items():
        for python in PYTHONS:
            faults.append(fault(*platform, python))
            print(f"{name}, Python {python}: {faults[-1] or 'every dependency has a wheel'}")
    return any(faults)


if __name__ == "__main__":
    sys.exit(main())
