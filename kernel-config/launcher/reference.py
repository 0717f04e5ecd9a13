"""The API reference: Javadoc of the sources in the library's jar, which a release has too."""

from __future__ import annotations

import hashlib
import os
import shutil
import tempfile
import zipfile
from pathlib import Path

from launcher import home, java, maven
from launcher.home import ROOT, Problem

FOLDER = ROOT / "target" / "static" / "reference"
_SOURCES = "META-INF/sources/"


def update() -> None:
    """Writes the reference if the public sources have changed. A failure stops nothing else."""
    jars = sorted(maven.library().glob("*.jar"))
    sources = _sources(jars)
    fingerprint = hashlib.sha256(repr(sorted(sources.items())).encode()).hexdigest()
    stamp = FOLDER / "built-from"
    with home.exclusive("reference"):
        if home.is_stamped(stamp, fingerprint):
            return
        home.say("writing the API reference")
        shutil.rmtree(FOLDER, ignore_errors=True)
        try:
            _javadoc(sources, jars)
            stamp.write_text(fingerprint, "utf-8")
        except Problem as problem:
            home.say(str(problem))


def _sources(jars: list[Path]) -> dict[str, bytes]:
    sources = {}
    for jar in (jar for jar in jars if jar.name.startswith("statecraft")):
        with zipfile.ZipFile(jar) as archive:
            for name in archive.namelist():
                if name.startswith(_SOURCES) and name.endswith(".java"):
                    sources[name.removeprefix(_SOURCES)] = archive.read(name)
        # The hook that JJava calls is nothing for users, and its interface is not among the jars.
    return {name: text for name, text in sources.items() if b"import org.dflib.jjava" not in text}


def _javadoc(sources: dict[str, bytes], jars: list[Path]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for name, content in sources.items():
            Path(scratch, name).parent.mkdir(parents=True, exist_ok=True)
            Path(scratch, name).write_bytes(content)
        jvm = [java.newest().java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]
        what = ["-sourcepath", scratch, "-subpackages", "statecraft", "-encoding", "UTF-8"]
        what += ["-classpath", os.pathsep.join(map(str, jars))]
        what += ["--add-modules", "jdk.incubator.vector"]
        how = ["-quiet", "-Xdoclint:none", "--no-platform-links", "-notimestamp", "-d", str(FOLDER)]
        how += ["-windowtitle", "Statecraft", "-doctitle", "Statecraft's API reference"]
        home.run_quietly(
            [*jvm, "-m", "jdk.javadoc/jdk.javadoc.internal.tool.Main", *what, *how],
            "going on without the API reference, as Javadoc failed.",
        )
