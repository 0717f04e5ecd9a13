"""Finds the user's IJava, which is in no package registry."""

from __future__ import annotations

import json
import os
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from launcher import folders
from launcher.home import Problem

MAIN = "io.github.spencerpark.ijava.IJava"
_MAIN_FILE = MAIN.replace(".", "/") + ".class"
_CLASSPATH_FLAGS = ("-jar", "-cp", "-classpath", "--class-path")


@dataclass(frozen=True)
class IJava:
    """An installation, with the JVM flags and the variables that its own kernel has."""

    classpath: list[str]
    flags: list[str] = field(default_factory=list)
    env: dict[str, str] = field(default_factory=dict)


def find(path: str, prefix: Path | None) -> IJava:
    """The IJava at a path, or with an empty path the first among Jupyter's kernels."""
    if path:
        place = Path(path).expanduser().absolute()
        if found := next(_at(place), None):
            return found
        what = "holds no IJava" if place.exists() else "does not exist"
        raise Problem(f"{path} {what}: give the path of ijava-1.3.0.jar, or of its folder.")
    for data_dir in folders.searched(prefix):
        for spec in sorted(data_dir.absolute().glob("kernels/*/kernel.json")):
            if found := _of_spec(spec):
                return found
    raise Problem(
        "none of Jupyter's kernels is IJava: install it from github.com/SpencerPark/IJava,"
        " or give the path of its jar after --ijava."
    )


def _at(place: Path) -> Iterator[IJava]:
    """A jar, a kernel.json, or those of a kernel's folder, an unpacked release or a data folder."""
    patterns = ("kernel.json", "*/kernel.json", "kernels/*/kernel.json", "*.jar", "*/*.jar")
    for file in [place, *(file for pattern in patterns for file in sorted(place.glob(pattern)))]:
        if file.name == "kernel.json":
            yield from filter(None, [_of_spec(file)])
        elif file.is_file() and _has_main(file):
            yield IJava([str(file)])


def _of_spec(file: Path) -> IJava | None:
    """Statecraft's own kernel does not count, as its settings would be added twice."""
    try:
        spec = json.loads(file.read_text("utf-8-sig"))
        argv = [word.replace("{resource_dir}", str(file.parent)) for word in spec["argv"]]
        at = next(i for i, word in enumerate(argv) if word in _CLASSPATH_FLAGS)
        classpath = argv[at + 1].split(os.pathsep)
        env = dict(spec.get("env") or {})
    except (OSError, ValueError, LookupError, TypeError, AttributeError, StopIteration):
        return None
    ours = "statecraft.jupyter" in env.get("IJAVA_STARTUP_SCRIPT", "")
    if ours or not (MAIN in argv or any(_has_main(Path(entry)) for entry in classpath)):
        return None
    return IJava(classpath, argv[1:at], env)


def _has_main(jar: Path) -> bool:
    try:
        with zipfile.ZipFile(jar) as archive:
            return _MAIN_FILE in archive.namelist()
    except (OSError, zipfile.BadZipFile):
        return False
