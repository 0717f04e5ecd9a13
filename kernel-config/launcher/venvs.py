"""Python environments inside the checkout."""

from __future__ import annotations

import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from launcher import home
from launcher.home import ROOT, STATE, Problem

OLDEST_FOR_NOTEBOOKS = (3, 11)


def pins(file: Path) -> list[str]:
    """The requirements that a requirements file lists."""
    lines = (line.split("#")[0].strip() for line in file.read_text("utf-8").splitlines())
    return [line for line in lines if line]


def notebook_pins() -> list[str]:
    """The packages that the notebooks need."""
    return pins(ROOT / "binder" / "requirements.txt")


def for_notebooks(*more: str) -> Path:
    """The interpreter that runs Jupyter, with any further requirements."""
    if sys.version_info[:2] < OLDEST_FOR_NOTEBOOKS:
        raise Problem(
            f"Python {sys.version.split()[0]} is too old for the notebooks:"
            " install Python 3.11 or newer from python.org or your package manager."
        )
    return environment("venv", [*notebook_pins(), *more])


def environment(name: str, requirements: Sequence[str]) -> Path:
    """The interpreter of .statecraft/NAME, once it has these pinned requirements."""
    folder = STATE / name
    python = folder / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
    made_by, installed = folder / "made-by", folder / "installed"
    with home.exclusive(name):
        if not (python.exists() and home.is_stamped(made_by, sys.version)):
            shutil.rmtree(folder, ignore_errors=True)
            home.run_quietly(
                [sys.executable, "-m", "venv", folder],
                "Python cannot make a virtual environment: on Debian and Ubuntu,"
                " install the package python3-venv.",
            )
            installed.touch()
            made_by.write_text(sys.version, "utf-8")
        present = pins(installed)
        if not set(requirements) <= set(present):
            home.say(f"installing Python packages into {folder.relative_to(ROOT)}")
            home.run_quietly(
                [python, "-m", "pip", "install", "--quiet", "--no-compile", *requirements],
                "the installation failed as pip says above; a first start needs the network.",
            )
            by_package = {pin.split("==")[0]: pin for pin in [*present, *requirements]}
            installed.write_text("\n".join(by_package.values()), "utf-8")
    return python


def package_folder(python: Path, package: str) -> Path:
    """Where an interpreter keeps one of its packages."""
    code = f"import importlib.util as u; print(u.find_spec({package!r}).origin)"
    found = subprocess.check_output([python, "-X", "utf8", "-c", code], encoding="utf-8")
    return Path(found.strip()).parent
