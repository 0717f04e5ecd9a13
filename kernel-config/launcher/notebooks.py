"""Executes notebooks side by side, each in a kernel of its own, for ./statecraft run."""

from __future__ import annotations

import os
import re
import signal
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

from launcher import cell_checks, home, report
from launcher.home import Problem
from launcher.report import Page

_MOST_KERNELS = 4
_STARTUP_SECONDS = 300


def main(in_place: bool, out: Path, paths: list[Path]) -> int:
    """Runs the notebooks and writes the site, which shows the failures too."""
    notebooks = [Page(path, _read(path)) for path in dict.fromkeys(paths)]
    out.mkdir(parents=True, exist_ok=True)
    finished = []
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with _Kernels() as kernels:
        # The Python notebooks come last, as they open what the Java ones export.
        for python in (False, True):
            for page in kernels.execute([page for page in notebooks if _is_python(page) == python]):
                finished.append(page)
                if in_place and not page.failure:
                    nbformat.write(page.notebook, page.source)
    print(f"The site starts at {report.write(finished, out)}")
    return int(any(page.failure for page in finished))


def _read(path: Path) -> nbformat.NotebookNode:
    try:
        notebook: nbformat.NotebookNode = nbformat.reads(path.read_text("utf-8-sig"), as_version=4)
    except (ValueError, AttributeError, nbformat.ValidationError) as error:
        raise Problem(f"{path} is not a notebook: {error}") from error
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.update(outputs=[], execution_count=None)
    return notebook


class _Kernels:
    """Runs a few notebooks at a time. Leaving it, as on Ctrl-C, ends every kernel it started."""

    def __init__(self) -> None:
        self._pool = ThreadPoolExecutor(min(_cores(), _MOST_KERNELS))
        self._clients: list[NotebookClient] = []
        self._closed = False

    def __enter__(self) -> _Kernels:
        return self

    def __exit__(self, *_: object) -> None:
        self._closed = True
        self._pool.shutdown(wait=False, cancel_futures=True)
        for client in self._clients:
            if process := getattr(getattr(client.km, "provisioner", None), "process", None):
                process.kill()
        self._pool.shutdown()

    def execute(self, pages: list[Page]) -> Iterator[Page]:
        """The executed notebooks, in the order in which they finish."""
        for future in as_completed([self._pool.submit(self._run, page) for page in pages]):
            yield future.result()

    def _run(self, page: Page) -> Page:
        began = time.monotonic()
        client = NotebookClient(
            page.notebook,
            kernel_name="python3" if _is_python(page) else "statecraft",
            timeout=None,
            startup_timeout=_STARTUP_SECONDS,
            record_timing=False,
            coalesce_streams=True,
            resources={"metadata": {"path": str(page.source.parent)}},
            on_notebook_start=self._require_open,
        )
        self._clients.append(client)
        with cell_checks.inserted(page.notebook, page.source.stem):
            failure = _failure_of(client, page)
        self._require_open()
        verdict = f"{'FAILED' if failure else 'ran'} in {time.monotonic() - began:.0f} s"
        home.say(f"{page.source.name} {verdict}\n{failure}".strip())
        return Page(page.source, page.notebook, failure)

    def _require_open(self, **_: object) -> None:
        if self._closed:
            raise RuntimeError("stopped")


def _failure_of(client: NotebookClient, page: Page) -> str:
    """Executes a notebook, and tells what went wrong, if anything did."""
    with tempfile.TemporaryFile("w+", errors="replace") as log:
        try:
            client.execute(stdout=log, stderr=log)
        except CellExecutionError:
            return _last_error(page)
        except RuntimeError as error:
            log.seek(0)
            return f"{error}\n{log.read()}"
    return ""


def _last_error(page: Page) -> str:
    """The cell that ended the run and its error, as the notebook shows them."""
    cell = [cell for cell in page.notebook.cells if cell.get("execution_count")][-1]
    trace = [line for output in cell.outputs for line in output.get("traceback", [])]
    return re.sub(r"\x1b\[[\d;]*m", "", "\n".join([cell.source, "", *trace]))


def _is_python(page: Page) -> bool:
    return bool(page.notebook.metadata.get("kernelspec", {}).get("language") == "python")


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


if __name__ == "__main__":
    mode, folder, *names = sys.argv[1:]
    sys.exit(home.reporting(lambda: main(mode == "in-place", Path(folder), [*map(Path, names)])))
