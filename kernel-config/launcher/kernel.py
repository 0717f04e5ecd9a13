"""The Statecraft kernel, for the checkout's own Jupyter or for the user's."""

from __future__ import annotations

import json
import os
import shutil
from collections.abc import Sequence
from pathlib import Path, PurePath
from typing import Any

from launcher import folders, home, ijava, java, maven, venvs
from launcher.home import CONFIG, NOTEBOOKS, STATE
from launcher.ijava import IJava

NAME = "statecraft"
_IJAVA_SET_UP = "statecraft.jupyter.Notebook.setUp(getKernelInstance());"


def write(data_dir: Path, python: Path, classpath: Sequence[PurePath]) -> None:
    """Writes the kernel into a Jupyter data folder, with the JJava that an interpreter has."""
    jjava = python.parents[1] / "share/jupyter/kernels/java/jjava.jar"
    program = ["-jar", "{resource_dir}/jjava.jar"]
    _write_spec(data_dir, program, {"JJAVA_CLASSPATH": _globs(classpath)}, [jjava])


def write_for_ijava(data_dir: Path, host: IJava, classpath: Sequence[PurePath]) -> None:
    """Writes a kernel that runs on the user's IJava, which stays where it is."""
    env = dict(host.env)
    for name, ours, separator in (
        ("IJAVA_CLASSPATH", _globs(classpath), os.pathsep),
        ("IJAVA_STARTUP_SCRIPT", _IJAVA_SET_UP, "\n"),
        ("IJAVA_COMPILER_OPTS", _template()["env"]["JJAVA_COMPILER_OPTS"], " "),
    ):
        env[name] = separator.join(filter(None, [ours, env.get(name)]))
    program = [*host.flags, "-cp", os.pathsep.join(host.classpath), ijava.MAIN]
    _write_spec(data_dir, program, env, [])


def _template() -> Any:
    return json.loads((CONFIG / "kernel.json").read_text("utf-8"))


def _write_spec(
    data_dir: Path, program: list[str], env: dict[str, str], files: Sequence[Path]
) -> None:
    folder = data_dir / "kernels" / NAME
    folder.mkdir(parents=True, exist_ok=True)
    spec = _template()
    spec["argv"] = [java.newest().java, *spec["argv"][1:-1], *program, spec["argv"][-1]]
    spec["env"].update(env)
    for source in (*files, java.OPTIONS, CONFIG / "logging.properties"):
        _update(folder / source.name, source.read_bytes())
    _update(folder / "kernel.json", json.dumps(spec, indent=2).encode())


def _globs(classpath: Sequence[PurePath]) -> str:
    """Both kernels split a pattern at forward slashes, on Windows too."""
    return os.pathsep.join(entry.as_posix() for entry in classpath)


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


def add_to_help_menu(text: str, url: str) -> None:
    """Gives the checkout's own JupyterLab a link, once `set_up` has written its settings."""
    name = "labconfig/default_setting_overrides.json"
    settings = json.loads((CONFIG / "jupyter" / name).read_text("utf-8"))
    link = {"text": text, "url": url, "newBrowserTab": True}
    menu = {"id": "jp-mainmenu-help", "items": [{"command": "help:open", "args": link, "rank": 0}]}
    settings["@jupyterlab/mainmenu-extension:plugin"] = {"menus": [menu]}
    _update(STATE / "jupyter" / "config" / name, json.dumps(settings, indent=2).encode())


def install(prefix: Path | None, host: IJava | None = None) -> Path:
    """Copies the kernel, the jars and the stored results to the user's Jupyter, for good."""
    java.newest()
    jars = maven.library()
    data_dir = (prefix / "share" / "jupyter" if prefix else folders.of_user()).absolute()
    folder = data_dir / "kernels" / NAME
    classpath = [folder / "lib" / "*"]
    if host:
        write_for_ijava(data_dir, host, classpath)
        (folder / "jjava.jar").unlink(missing_ok=True)
    else:
        pins = [pin for pin in venvs.notebook_pins() if pin.startswith("jjava")]
        write(data_dir, venvs.environment("jjava", pins), classpath)
    # The library looks for notebooks/results above its jar.
    for source, name in ((jars, "lib"), (NOTEBOOKS / "results", "notebooks/results")):
        shutil.rmtree(folder / name, ignore_errors=True)
        if source.is_dir():
            shutil.copytree(source, folder / name)
    return folder


def _update(file: Path, content: bytes) -> None:
    """Leaves an unchanged file alone, since a running kernel may be reading it."""
    if not (file.is_file() and file.read_bytes() == content):
        file.unlink(missing_ok=True)
        file.write_bytes(content)
