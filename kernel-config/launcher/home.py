"""The folder that Statecraft lives in, and what every set-up step shares."""

from __future__ import annotations

import hashlib
import os
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Union

ROOT = Path(__file__).resolve().parents[2]
CONFIG = ROOT / "kernel-config"
NOTEBOOKS = ROOT / "notebooks"
STATE = ROOT / ".statecraft"

Command = Sequence[Union[str, Path]]

_LINES_OF_FAILURE = 30
_INTERRUPTED = 130


class Problem(Exception):
    """Something for the user to put right, told in one sentence with the remedy."""


def say(message: str) -> None:
    """Reports progress, apart from any output that a user may be piping."""
    print(f"statecraft: {message}", file=sys.stderr, flush=True)


def reporting(action: Callable[[], int]) -> int:
    """The exit status of an action. Its problems reach the user with no traceback."""
    try:
        return action()
    except (Problem, OSError) as problem:
        say(str(problem))
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED


def is_release() -> bool:
    """Whether this is an unpacked release archive, which has jars in place of sources."""
    return not (ROOT / "pom.xml").exists()


def fingerprint(paths: Iterable[Path]) -> str:
    """A hash of the names and contents of these files, and of all files in these folders."""
    digest = hashlib.sha256()
    for path in paths:
        for file in sorted(path.rglob("*")) if path.is_dir() else [path]:
            if file.is_file():
                digest.update(os.fsencode(file.relative_to(ROOT)) + b"\0" + file.read_bytes())
    return digest.hexdigest()


def is_stamped(stamp: Path, value: str) -> bool:
    """Whether a step has finished with these inputs, and so wrote them to its stamp."""
    return stamp.is_file() and stamp.read_text("utf-8") == value


@contextmanager
def exclusive(name: str) -> Iterator[None]:
    """Lets one process at a time take a step, as the jobs of an array all start together."""
    STATE.mkdir(exist_ok=True)
    with (STATE / f"{name}.lock").open("w") as lock:
        if sys.platform != "win32":
            import fcntl

            fcntl.lockf(lock, fcntl.LOCK_EX)
        yield


def run_quietly(command: Command, failure: str, env: Mapping[str, str] | None = None) -> None:
    """Runs a set-up step, and shows the end of its output only if it fails."""
    done = subprocess.run(
        command,
        cwd=ROOT,
        env=env,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
    )
    if done.returncode != 0:
        print(*done.stdout.splitlines()[-_LINES_OF_FAILURE:], sep="\n", file=sys.stderr)
        raise Problem(failure)


def hand_over(command: Command, env: Mapping[str, str] | None = None) -> int:
    """Becomes the command where the system allows it, so that signals reach it directly."""
    if sys.platform != "win32":
        os.execve(command[0], tuple(command), os.environ if env is None else env)
    return subprocess.call(command, env=env)
