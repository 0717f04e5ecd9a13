"""Builds the library, when its sources have changed."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from pathlib import Path

from launcher import home, java
from launcher.home import ROOT, Problem

OLDEST = (3, 6, 3)
_REMEDY = "install Maven 3.6.3 or newer from maven.apache.org or your package manager."


def library(profile: str | None = None) -> Path:
    """The folder of the library's jar and its dependencies, built with `bench` or `spark` too."""
    if home.is_release():
        return ROOT / "lib"
    name = profile or "library"
    folder = ROOT / "target" / name
    inputs = ["pom.xml", "src/main", "kernel-config/imports.jsh", f"src/{name}/java"]
    sources = home.fingerprint(ROOT / path for path in inputs)
    stamp = folder / "built-from"
    if not home.is_stamped(stamp, sources):
        with home.exclusive(name):
            if not home.is_stamped(stamp, sources):
                _build(folder, f"lib,{profile}" if profile else "lib")
                stamp.write_text(sources, "utf-8")
    return folder / "lib"


def command(jdk: java.Jdk, folder: Path) -> list[str]:
    """The start of a Maven command line that builds in this folder."""
    mvn = shutil.which("mvn")
    if mvn is None:
        raise Problem(f"Maven was not found: {_REMEDY}")
    banner = subprocess.run(
        [mvn, "--version"], env=environment(jdk), capture_output=True, text=True, errors="replace"
    )
    version = re.search(r"Apache Maven (\d+)\.(\d+)\.(\d+)", banner.stdout)
    if version is None:
        raise Problem(f"{mvn} does not start on Java {jdk.version}: {_REMEDY}")
    if tuple(map(int, version.groups())) < OLDEST:
        raise Problem(f"{version[0]} is too old: {_REMEDY}")
    place = folder.relative_to(ROOT).as_posix()
    return [mvn, "--batch-mode", "--no-transfer-progress", f"-Dbuild.folder={place}"]


def environment(jdk: java.Jdk) -> dict[str, str]:
    """The variables that make Maven run on this JDK."""
    return {**os.environ, "JAVA_HOME": str(jdk.home)}


def spark_version() -> str:
    """The version of Spark that the library is compiled against."""
    pom = (ROOT / "pom.xml").read_text("utf-8")
    return pom.split("<spark.version>")[1].split("<")[0]


def _build(folder: Path, profiles: str) -> None:
    jdk = java.newest()
    mvn = command(jdk, folder)
    home.say(f"building the library with Java {jdk.version}")
    shutil.rmtree(folder, ignore_errors=True)
    home.run_quietly(
        [*mvn, "--quiet", f"-P{profiles}", "package"],
        "the build failed as Maven says above; a first build needs the network.",
        environment(jdk),
    )
