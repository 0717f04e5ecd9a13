"""Finds the JDKs of this machine."""

from __future__ import annotations

import glob
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from launcher.home import CONFIG, Problem

OLDEST = 17
OPTIONS = CONFIG / "jvm.options"
USUAL_HOMES = (
    "/usr/lib/jvm/*",
    "/usr/lib64/jvm/*",
    "/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "/opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home",
    "~/Library/Java/JavaVirtualMachines/*/Contents/Home",
    "~/.sdkman/candidates/java/*",
    "~/.jdks/*",
    "C:/Program Files/*/jdk*",
)
_REMEDY = f"install a JDK of version {OLDEST} or newer from adoptium.net or your package manager."


@dataclass(frozen=True, order=True)
class Jdk:
    """A Java installation with a compiler, which both Maven and the kernel need."""

    version: int
    home: Path

    @property
    def java(self) -> str:
        return str(self.home / "bin" / ("java.exe" if sys.platform == "win32" else "java"))

    def command(self, classpath: Sequence[Path]) -> list[str]:
        """The start of a command line with Statecraft's flags. A main class comes next."""
        return [self.java, f"@{OPTIONS}", "-cp", os.pathsep.join(map(str, classpath))]


def installed() -> list[Jdk]:
    """A usable JDK of each version, oldest first, or just the one that STATECRAFT_JDK names."""
    forced = os.environ.get("STATECRAFT_JDK")
    homes = [Path(forced).absolute()] if forced else list(_candidates())
    found = {jdk.version: jdk for jdk in map(_inspect, reversed(homes)) if jdk}
    usable = sorted(jdk for jdk in found.values() if jdk.version >= OLDEST)
    if usable:
        return usable
    if forced:
        what = f"Java {max(found)}" if found else "not a JDK"
        raise Problem(
            f"STATECRAFT_JDK is {forced}, which is {what}:"
            f" unset it, or point it at a JDK of version {OLDEST} or newer."
        )
    if found:
        raise Problem(f"the newest JDK here is Java {max(found)}: {_REMEDY}")
    raise Problem(f"no JDK was found (a Java runtime alone has no compiler): {_REMEDY}")


def newest() -> Jdk:
    """The JDK that builds and runs Statecraft."""
    return installed()[-1]


def flags() -> list[str]:
    """The flags in jvm.options."""
    return [line for line in OPTIONS.read_text("utf-8").splitlines() if line.startswith("-")]


def _candidates() -> Iterator[Path]:
    """Folders that may hold a JDK. Of two with one version, the earlier is taken."""
    if home := os.environ.get("JAVA_HOME"):
        yield Path(home)
    if java := shutil.which("java"):
        yield _home_of(java)
    for pattern in USUAL_HOMES:
        yield from map(Path, sorted(glob.glob(os.path.expanduser(pattern))))  # noqa: PTH111, PTH207


def _home_of(java: str) -> Path:
    """The folder behind a java command. A version manager's shim has to be asked."""
    home = Path(java).resolve().parents[1]
    if (home / "release").is_file():
        return home
    settings = subprocess.run(
        [java, "-XshowSettings:properties", "-version"],
        capture_output=True,
        text=True,
        errors="replace",
    )
    told = re.search(r"java\.home = (.+)", settings.stderr)
    return Path(told[1].strip()) if told else home


def _inspect(home: Path) -> Jdk | None:
    try:
        release = (home / "release").read_text("utf-8", "replace")
    except OSError:
        return None
    version = re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', release)
    has_compiler = shutil.which("javac", path=home / "bin") is not None
    return Jdk(int(version[1]), home) if version and has_compiler else None
