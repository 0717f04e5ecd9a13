"""Executes notebooks side by side, each in a kernel of its own, for ./statecraft run."""

from __future__ import annotations

import multiprocessing
import os
import re
import sys
import tempfile
import time
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

from launcher import home, report
from launcher.home import Problem
from launcher.report import Page

_MOST_KERNELS = 4
_STARTUP_SECONDS = 300


def main(in_place: bool, out: Path, paths: list[Path]) -> int:
    """Runs the notebooks and writes the site, which shows the failures too."""
    notebooks = [Page(path, _read(path)) for path in dict.fromkeys(paths)]
    out.mkdir(parents=True, exist_ok=True)
    finished = []
    with multiprocessing.Pool(min(_cores(), _MOST_KERNELS, len(notebooks))) as pool:
        # The Python notebooks come last, as they open what the Java ones export.
        for python in (False, True):
            batch = [page for page in notebooks if _is_python(page) == python]
            for page in pool.imap_unordered(_execute, batch):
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


def _execute(page: Page) -> Page:
    began = time.monotonic()
    client = NotebookClient(
        page.notebook,
        kernel_name="python3" if _is_python(page) else "statecraft",
        timeout=None,
        startup_timeout=_STARTUP_SECONDS,
        record_timing=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(page.source.parent)}},
    )
    failure = ""
    with tempfile.TemporaryFile("w+", errors="replace") as log:
        try:
            client.execute(stdout=log, stderr=log)
        except CellExecutionError:
            failure = _last_error(page)
        except RuntimeError as error:
            log.seek(0)
            failure = f"{error}\n{log.read()}"
    verdict = "FAILED" if failure else "ran"
    home.say(f"{page.source.name} {verdict} in {time.monotonic() - began:.0f} s\n{failure}".strip())
    return Page(page.source, page.notebook, failure)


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
