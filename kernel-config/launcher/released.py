"""The last release, rebuilt from the git history, and the check that its API still stands."""

from __future__ import annotations

import io
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from launcher import home, java, maven
from launcher.home import ROOT, STATE, Problem

VERSION = "0.1.0"
COMMIT = "b6acfb90cff2e58e79b73b0af4c88d6073f233a3"
FOLDER = STATE / "released"
_JAPICMP = ROOT / "src" / "test" / "japicmp" / "pom.xml"
_COPY = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies"


def is_available() -> bool:
    """Whether the history reaches the release. In CI it must; a source archive has no history."""
    if shutil.which("git"):
        probe = subprocess.run(["git", "cat-file", "-e", COMMIT], cwd=ROOT, capture_output=True)
        if probe.returncode == 0:
            return True
    if os.environ.get("CI"):
        raise Problem(f"the history lacks release {VERSION}: run git fetch --unshallow.")
    return False


def checkout() -> Path:
    """The release's files, with its library built by its own launcher."""
    tree, stamp = FOLDER / VERSION, FOLDER / "built-from"
    with home.exclusive("released"):
        if not home.is_stamped(stamp, COMMIT):
            shutil.rmtree(tree, ignore_errors=True)
            archive = subprocess.check_output(["git", "archive", "--format=zip", COMMIT], cwd=ROOT)
            zipfile.ZipFile(io.BytesIO(archive)).extractall(tree)
            home.run_quietly(
                [sys.executable, "-c", "from launcher import maven; maven.library()"],
                f"release {VERSION} did not build; a first build needs the network.",
                {**os.environ, "PYTHONPATH": str(tree / "kernel-config")},
            )
            stamp.write_text(COMMIT, "utf-8")
    return tree


def library() -> Path:
    """The folder of the release's jar and its dependencies."""
    return checkout() / "target" / "library" / "lib"


def breaks(new: Path) -> list[str]:
    """Every source or binary break of the release's API by the jars in that folder."""
    old = library()
    command: list[str | Path] = [java.newest().java, "-cp", _japicmp() / "*", "japicmp.JApiCmp"]
    for side, folder in (("old", old), ("new", new)):
        command += [f"--{side}", next(folder.glob("statecraft-*.jar"))]
        command += [f"--{side}-classpath", os.pathsep.join(map(str, folder.glob("*.jar")))]
    # The kernel's own classes come from Jupyter, so they are missing from both folders.
    command += ["--exclude", "*.internal;*.internal.*", "--ignore-missing-classes"]
    with tempfile.TemporaryDirectory() as scratch:
        # Its own verdict either overlooks source breaks or counts new classes, so read the report.
        report = Path(scratch, "report.xml")
        home.run_quietly([*command, "--xml-file", report], "japicmp failed as it says above.")
        classes = ElementTree.parse(report).findall("classes/class")
    return [line for kind in classes if kind.get("changeStatus") != "NEW" for line in _broken(kind)]


def _broken(kind: ElementTree.Element) -> Iterator[str]:
    for member in kind.iter():
        for change in member.findall("compatibilityChanges/compatibilityChange"):
            if "false" in (change.get("binaryCompatible"), change.get("sourceCompatible")):
                where = f"{kind.get('fullyQualifiedName')} {member.get('name', '')}".rstrip()
                yield f"{where}: {change.get('type')}"


def _japicmp() -> Path:
    folder = FOLDER / "japicmp"
    stamp, wanted = folder / "fetched-for", home.fingerprint([_JAPICMP])
    if not home.is_stamped(stamp, wanted):
        shutil.rmtree(folder, ignore_errors=True)
        jdk = java.newest()
        fetch = ["--quiet", f"--file={_JAPICMP}", _COPY, f"-DoutputDirectory={folder}"]
        home.run_quietly(
            [*maven.command(jdk, folder), *fetch],
            "Maven could not fetch japicmp; a first run needs the network.",
            maven.environment(jdk),
        )
        stamp.write_text(wanted, "utf-8")
    return folder
