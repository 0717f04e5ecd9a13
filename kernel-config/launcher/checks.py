"""./statecraft test: lint, the released API, the Java tests, and the notebooks with their tests."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import threading
import time
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

from launcher import home, java, maven, released, venvs
from launcher.home import ROOT, STATE, Command, Problem

_TESTS = ROOT / "src" / "test" / "python"
_BUILD = ROOT / "target" / "checked"
_QUICK_BUILD = ROOT / "target" / "quick"
_SLOW_TESTS = ROOT / "src" / "test" / "slow-tests.txt"
_MOST_WORKERS = 4
_ABANDONED = threading.Event()
_SOURCE_WARNING = re.compile(r"\[WARNING\] .*src.*\.java:\[")
_COLOUR = re.compile(r"\x1b\[[\d;]*m")
_ROUTINE = re.compile(
    r"\[INFO\] (?!Tests run: .*Skipped: \d+$)"
    r"|\[WARNING\] (using incubating|Overwriting artifact)"
    r"|WARNING: "
    r"|.*jqwik.*(createTestEngineConfiguration|database has been switched off)"
)


def run(everything: bool) -> None:
    """Runs the Java checks beside the Python ones, each from the quickest to the slowest."""
    jdks = java.installed()
    with ThreadPoolExecutor() as pool:
        halves = [pool.submit(_check_java, jdks, everything), pool.submit(_check_rest, everything)]
        for half in as_completed(halves):
            if half.exception():
                _ABANDONED.set()
    for half in halves:
        half.result()


def run_quick(names: Sequence[str]) -> None:
    """Compiles the files that changed, and runs the named Java tests or all but the slow ones."""
    selection = f"-Dtest={','.join(names)}" if names else f"-Dsurefire.excludesFile={_SLOW_TESTS}"
    changed_only = "-Dmaven.compiler.useIncrementalCompilation=false"
    _maven("quick tests", java.newest(), changed_only, selection, "test", folder=_QUICK_BUILD)


def _check_rest(everything: bool) -> None:
    requirements = venvs.pins(_TESTS / "requirements.txt")
    if everything:
        requirements += venvs.pins(_TESTS / "requirements-all.txt")
        requirements.append(f"pyspark=={maven.spark_version()}")
    python = venvs.for_notebooks(*requirements)
    _lint_python(python)
    _compare_api()
    workers = min(os.cpu_count() or 1, _MOST_WORKERS)
    options = [f"--numprocesses={workers}", "--dist=loadfile", "--no-loadscope-reorder"]
    options += ["--all"] if everything else []
    _step("Python tests and notebooks", [python, "-m", "pytest", "--durations=5", *options])


def _lint_python(python: Path) -> None:
    _step("ruff", [python, "-m", "ruff", "check", "--no-cache"])
    _step("ruff format", [python, "-m", "ruff", "format", "--no-cache", "--check"])
    _step("mypy", [python, "-m", "mypy", "--cache-dir", STATE / "mypy", ".", "statecraft"])


def _compare_api() -> None:
    name = f"the API of release {released.VERSION}"
    if not released.is_available():
        home.say(f"NOT CHECKED: {name}, which needs the git history")
        return
    home.say(name)
    if breaks := released.breaks(maven.library()):
        print(*breaks, sep="\n")
        raise Problem(f"this check failed: {name}. Add and deprecate; never change or remove.")


def _check_java(jdks: list[java.Jdk], everything: bool) -> None:
    """Compiles on the oldest JDK, so that every other can run the same classes."""
    oldest, *newer = jdks
    shutil.rmtree(_BUILD, ignore_errors=True)
    profiles = "-Plint,bench,spark" if everything else "-Plint,bench"
    _maven(f"Java lint on Java {oldest.version}", oldest, profiles, "test-compile")
    _maven(f"unit tests on Java {oldest.version}", oldest, "surefire:test")
    if not everything:
        return
    engines = ["surefire:test", "-Dtest=statecraft/engine/**/*Test,statecraft/math/**/*Test"]
    vector = java.flags()
    variants = {
        "without the Vector API": [flag for flag in vector if "incubator.vector" not in flag],
        "on 2 lanes": [*vector, "-XX:MaxVectorSize=16"],
    }
    if _may_have_eight_lanes():
        variants["on 4 lanes"] = [*vector, "-XX:MaxVectorSize=32"]
    for name, flags in variants.items():
        _maven(f"engine tests {name}", oldest, *engines, f"-Dtest.jvmFlags={' '.join(flags)}")
    for jdk in newer[-1:]:
        _maven(f"engine tests on Java {jdk.version}", jdk, *engines)


def _may_have_eight_lanes() -> bool:
    """Without AVX-512, a run on 4 lanes would only repeat the unit tests."""
    features = Path("/proc/cpuinfo")
    return not features.exists() or "avx512f" in features.read_text("utf-8")


def _maven(name: str, jdk: java.Jdk, *arguments: str, folder: Path = _BUILD) -> None:
    _step(name, [*maven.command(jdk, folder), *arguments], maven.environment(jdk), sift=True)


def _step(
    name: str, command: Command, env: Mapping[str, str] | None = None, sift: bool = False
) -> None:
    """Runs one check. Sifting drops Maven's routine lines and fails on a compiler warning."""
    if _ABANDONED.is_set():
        return
    home.say(name)
    began = time.monotonic()
    warned = False
    output = subprocess.PIPE if sift else None
    with subprocess.Popen(
        command, cwd=ROOT, env=env, stdout=output, stderr=subprocess.STDOUT, errors="replace"
    ) as process:
        for coloured in process.stdout or []:
            line = _COLOUR.sub("", coloured)
            warned = warned or bool(_SOURCE_WARNING.match(line))
            if not _ROUTINE.match(line):
                print(line, end="", flush=True)
    if process.returncode != 0 or warned:
        raise Problem(f"this check failed: {name}.")
    home.say(f"{name}: passed in {time.monotonic() - began:.0f} s")
