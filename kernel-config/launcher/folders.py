"""Where Jupyter and VS Code look for kernels."""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path


def of_user() -> Path:
    """The user's own Jupyter data folder."""
    if chosen := os.environ.get("JUPYTER_DATA_DIR"):
        return Path(chosen)
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Jupyter"
    if sys.platform == "win32":
        roaming = os.environ.get("APPDATA")
        return Path(roaming, "jupyter") if roaming else Path.home() / ".jupyter" / "data"
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share", "jupyter")


def searched(prefix: Path | None) -> list[Path]:
    """Every data folder that may hold a kernel, starting with that of a Python environment."""
    listed = os.environ.get("JUPYTER_PATH", "").split(os.pathsep)
    command = shutil.which("jupyter")
    environments = [
        os.environ.get("VIRTUAL_ENV"),
        os.environ.get("CONDA_PREFIX"),
        command and Path(command).resolve().parents[1],
        sys.prefix,
    ]
    if sys.platform == "win32":
        system = [Path(os.environ.get("PROGRAMDATA", "C:/ProgramData"), "jupyter")]
    else:
        system = [Path("/usr/local/share/jupyter"), Path("/usr/share/jupyter")]
    return [
        *([prefix / "share" / "jupyter"] if prefix else []),
        *(Path(entry) for entry in listed if entry),
        of_user(),
        *(Path(root, "share", "jupyter") for root in environments if root),
        *system,
    ]
