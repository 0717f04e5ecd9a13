"""Checks that run behind a notebook's tagged cells, and leave nothing in the notebook.

$STATECRAFT_CELL_CHECKS names a folder. In its <notebook>.jsh, a line "// after TAG" starts the
code that runs after the cell with that tag. Its prelude.jsh runs before each check.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import nbformat

from launcher.home import Problem

VARIABLE = "STATECRAFT_CELL_CHECKS"


def read(file: Path) -> dict[str, str]:
    """The code for each tag."""
    parts = re.split(r"^// after (\S+)\n", file.read_text("utf-8"), flags=re.MULTILINE)
    return dict(zip(parts[1::2], parts[2::2], strict=True))


@contextmanager
def inserted(notebook: nbformat.NotebookNode, name: str) -> Iterator[None]:
    """Gives the notebook its checks as cells of their own, for as long as it is executed."""
    folder = os.environ.get(VARIABLE)
    own = list(notebook.cells)
    if folder and (file := Path(folder, f"{name}.jsh")).is_file():
        prelude = file.with_name("prelude.jsh").read_text("utf-8")
        for tag, code in read(file).items():
            tagged = [tag in cell.metadata.get("tags", []) for cell in notebook.cells]
            if sum(tagged) != 1:
                raise Problem(
                    f"{file} checks the cell tagged {tag}, but {sum(tagged)} have that tag."
                )
            check = nbformat.v4.new_code_cell(f"{prelude}\n// The check of {tag}:\n{code}")
            notebook.cells.insert(tagged.index(True) + 1, check)
    try:
        yield
    finally:
        notebook.cells = own
