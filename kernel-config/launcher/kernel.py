"""The Statecraft kernel, for the checkout's own Jupyter or for the user's."""

from __future__ import annotations

import json
import os
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from launcher import home, java, maven, venvs
from launcher.home import CONFIG, STATE

NAME = "statecraft"


def write(data_dir: Path, python: Path, classpath: Sequence[Path]) -> None:
    """Writes the kernel into a Jupyter data folder, with the JJava that an interpreter has."""
    folder = data_dir / "kernels" / NAME
    folder.mkdir(parents=True, exist_ok=True)
    jjava = python.parents[1] / "share/jupyter/kernels/java/jjava.jar"
    spec = json.loads((CONFIG / "kernel.json").read_text("utf-8"))
    spec["argv"][0] = java.newest().java
    spec["env"]["JJAVA_CLASSPATH"] = os.pathsep.join(map(str, classpath))
    for source in (jjava, java.OPTIONS, CONFIG / "logging.properties"):
        _update(folder / source.name, source.read_bytes())
    _update(folder / "kernel.json", json.dumps(spec, indent=2).encode())


def private_jupyter(folder: Path, python: Path, classpath: Sequence[Path]) -> dict[str, str]:
    """The variables for a Jupyter that has the kernel, and keeps all its files in this folder."""
    write(folder / "data", python, classpath)
    shutil.copytree(CONFIG / "jupyter", folder / "config", dirs_exist_ok=True)
    return {
        **os.environ,
        "PATH": os.pathsep.join([str(python.parent), os.environ.get("PATH", "")]),
        "JUPYTER_PATH": str(folder / "data"),
        "JUPYTER_DATA_DIR": str(folder / "data"),
        "JUPYTER_CONFIG_DIR": str(folder / "config"),
        "IPYTHONDIR": str(folder / "ipython"),
    }


def set_up() -> tuple[Path, dict[str, str]]:
    """The interpreter and the variables of the checkout's own Jupyter, brought up to date."""
    java.newest()
    classpath = [maven.library() / "*"]
    python = venvs.for_notebooks()
    with home.exclusive("jupyter"):
        return python, private_jupyter(STATE / "jupyter", python, classpath)


def install(prefix: Path | None) -> Path:
    """Copies the kernel and every jar to the user's Jupyter, where they outlive the checkout."""
    java.newest()
    jars = maven.library()
    python = venvs.environment("jjava", [p for p in venvs.notebook_pins() if p.startswith("jjava")])
    data_dir = (prefix / "share" / "jupyter" if prefix else _user_data_dir()).absolute()
    copies = data_dir / "kernels" / NAME / "lib"
    shutil.rmtree(copies, ignore_errors=True)
    shutil.copytree(jars, copies)
    write(data_dir, python, [copies / "*"])
    return copies.parent


def _user_data_dir() -> Path:
    """Where Jupyter and VS Code look for a user's kernels."""
    if chosen := os.environ.get("JUPYTER_DATA_DIR"):
        return Path(chosen)
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Jupyter"
    if sys.platform == "win32":
        return Path(os.environ["APPDATA"], "jupyter")
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share", "jupyter")


def _update(file: Path, content: bytes) -> None:
    """Leaves an unchanged file alone, since a running kernel may be reading it."""
    if not (file.is_file() and file.read_bytes() == content):
        file.unlink(missing_ok=True)
        file.write_bytes(content)
