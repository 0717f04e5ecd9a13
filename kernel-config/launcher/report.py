"""The static site: an opening page with the scorecard, notebooks, the manual and the reference."""

from __future__ import annotations

import os
import posixpath
import re
import shutil
from collections import Counter
from dataclasses import dataclass
from html import escape, unescape
from itertools import zip_longest
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote, urlsplit

import jinja2
import nbformat
import pyarrow.ipc
from nbconvert import HTMLExporter

from launcher import exporter, reference
from launcher.home import CONFIG, NOTEBOOKS, ROOT

PAPERS = ("prh-qaoa", "gibbs", "photonic", "bosonic-qaoa")
VERDICTS = ("reproduced", "exceeded", "differs", "inconclusive", "not comparable")

_MANUAL = ("README.md", "docs/*.md", "notebooks/*/README.md")
_NOTEBOOK_ORDER = ("tour", *PAPERS, "beyond", "recipes", "your-own-model", "arrow-in-python")
_FIGURE = ROOT / "docs" / "images" / "depth.png"
_LINK = re.compile(r'<a href="([^"]*)"([^>]*)>(.*?)</a>', re.DOTALL)
_OUR_WORDS = {"reproduced": "holds", "differs": "fails"}
_SOURCES = ROOT / "src" / "main" / "java"
_BODY = re.compile(r"<body[^>]*>")


@dataclass(frozen=True)
class Page:
    """A notebook, or a page of the manual held as a notebook of one cell."""

    source: Path
    notebook: nbformat.NotebookNode
    failure: str = ""

    @property
    def title(self) -> str:
        prose = "\n".join(c.source for c in self.notebook.cells if c.cell_type == "markdown")
        heading = re.search(r"^# (.+)", prose, re.MULTILINE)
        return heading[1] if heading else self.source.stem


def write(notebooks: list[Page], out: Path, results: Path = NOTEBOOKS / "results") -> Path:
    """Writes the site, and returns its index."""
    chapters = _chapters()
    manual = [page for chapter in chapters.values() for page in chapter]
    notebooks = sorted(notebooks, key=_reading_order)
    addresses = _addresses([*notebooks, *manual])
    addresses.update(_write_sources(notebooks, out))
    menu = {name: f"index.html#{name.lower()}" for name in ("Scorecard", "Notebooks", "Manual")}
    if (reference.FOLDER / "index.html").is_file():
        shutil.copytree(reference.FOLDER, out / "reference", dirs_exist_ok=True)
        menu["API reference"] = "reference/index.html"
    to_html = exporter.for_notebooks()
    for pages in (notebooks, manual):
        for page, following in zip_longest(pages, pages[1:]):
            links = {"Statecraft": "index.html", **menu}
            if following:
                links[f"Next: {following.title}"] = quote(addresses[following.source])
            file = out / addresses[page.source]
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(_html(page, addresses, links, to_html), "utf-8")
    shutil.copyfile(_FIGURE, out / _FIGURE.name)
    template = jinja2.Template((CONFIG / "index.html").read_text("utf-8"), autoescape=True)
    by_source = {page.source: page for page in notebooks}
    index = template.render(
        root=ROOT,
        style=exporter.STYLE,
        figure=_FIGURE.name,
        menu=menu,
        notebooks=notebooks,
        chapters=chapters,
        addresses={source: quote(address) for source, address in addresses.items()},
        verdicts=VERDICTS,
        scorecards=[
            _scorecard(paper, claims, by_source.get(NOTEBOOKS / f"{paper}.ipynb"))
            for paper in PAPERS
            if (claims := results / paper / "claims.arrow").is_file()
        ],
    )
    (out / "index.html").write_text(index, "utf-8")
    return out / "index.html"


def _chapters() -> dict[str, list[Page]]:
    """The manual in the order of the README's table. A notebook's page joins the scorecard's."""
    table = (ROOT / "README.md").read_text("utf-8").partition("## The manual")[2]
    chapters = {
        name: [ROOT / path for path in re.findall(r"\]\((\S+?\.md)\)", row)]
        for name, row in re.findall(r"^\| (.+?) \| (.*\.md\).*)", table, re.MULTILINE)
    }
    listed = {path for paths in chapters.values() for path in paths}
    papers = next(name for name, paths in chapters.items() if ROOT / "docs/scorecard.md" in paths)
    for path in (path for pattern in _MANUAL for path in sorted(ROOT.glob(pattern))):
        if path not in listed:
            has_notebook = (NOTEBOOKS / f"{path.stem}.ipynb").exists()
            chapters.setdefault(papers if has_notebook else "Also", []).append(path)
    return {name: [*map(_manual_page, paths)] for name, paths in chapters.items()}


def _manual_page(path: Path) -> Page:
    text = nbformat.v4.new_markdown_cell(path.read_text("utf-8"))
    return Page(path, nbformat.v4.new_notebook(cells=[text]))


def _write_sources(notebooks: list[Page], out: Path) -> dict[Path, str]:
    """A page for each of the library's source files that a cell's output links to."""
    linked = {
        Path(os.path.normpath(page.source.parent / unquote(unescape(link[1]))))
        for page in notebooks
        for cell in page.notebook.cells
        for output in cell.get("outputs", [])
        for link in _LINK.finditer(output.get("data", {}).get("text/html", ""))
    }
    addresses = {}
    for source in linked:
        if source.is_relative_to(_SOURCES) and source.is_file():
            addresses[source] = f"source/{source.relative_to(_SOURCES).as_posix()}.html"
            file = out / addresses[source]
            file.parent.mkdir(parents=True, exist_ok=True)
            head = f'<!DOCTYPE html><meta charset="utf-8"><title>{escape(source.name)}</title>'
            file.write_text(f"{head}<pre>{escape(source.read_text('utf-8'))}</pre>", "utf-8")
    return addresses


def _reading_order(page: Page) -> tuple[int, int, Path]:
    first = _NOTEBOOK_ORDER
    place = first.index(page.source.stem) if page.source.stem in first else len(first)
    return place, len(page.source.parts), page.source


def _addresses(pages: list[Page]) -> dict[Path, str]:
    """A file in the site for each source, with a number where two would share a name."""
    addresses: dict[Path, str] = {}
    for page in pages:
        base = next(
            folder
            for folder in (NOTEBOOKS, ROOT, page.source.parent)
            if page.source.is_relative_to(folder)
        )
        stem = page.source.relative_to(base).with_suffix("").as_posix()
        names = [f"{stem}.html", *(f"{stem}-{n}.html" for n in range(2, len(pages) + 3))]
        taken = {"index.html", *addresses.values()}
        addresses[page.source] = next(name for name in names if name not in taken)
    return addresses


def _html(
    page: Page, addresses: dict[Path, str], menu: dict[str, str], to_html: HTMLExporter
) -> str:
    folder = posixpath.dirname(addresses[page.source]) or "."

    def relink(link: re.Match[str]) -> str:
        """A link to another page follows it into the site; one to any other file becomes text."""
        url = urlsplit(unescape(link[1]))
        if url.scheme or url.netloc or not url.path:
            return link[0]
        target = Path(os.path.normpath(page.source.parent / unquote(url.path)))
        address = addresses.get(target) or addresses.get(target.parent / "solutions" / target.name)
        if address is None:
            return link[3]
        href = quote(posixpath.relpath(address, folder))
        fragment = f"#{escape(url.fragment)}" if url.fragment else ""
        return f'<a href="{href}{fragment}"{link[2]}>{link[3]}</a>'

    if page.source.suffix == ".md":
        html = exporter.page(page.title, page.notebook.cells[0].source, page.source.parent)
    else:
        metadata = {"name": page.title, "path": str(page.source.parent)}
        html, _ = to_html.from_notebook_node(page.notebook, {"metadata": metadata})
    top = posixpath.relpath(".", folder)
    links = " ".join(f'<a href="{top}/{to}">{escape(name)}</a>' for name, to in menu.items())
    navigation = f'<nav class="jp-RenderedHTMLCommon">{links}</nav>'
    return _BODY.sub(lambda body: body[0] + navigation, _LINK.sub(relink, html), count=1)


def _scorecard(paper: str, claims: Path, page: Page | None) -> dict[str, Any]:
    with pyarrow.ipc.open_file(pyarrow.py_buffer(claims.read_bytes())) as reader:
        rows = reader.read_all().to_pylist()
    for row in rows:
        row["link"] = f"{paper}.html{_figure_anchor(page, row['id'])}" if page else None
    ours = [row for row in rows if row.get("origin") == "ours"]
    theirs = [row for row in rows if row.get("origin") != "ours"]
    for row in ours:
        row["outcome"] = _OUR_WORDS.get(row["verdict"], row["verdict"])
    return {
        "paper": paper,
        "title": page.title if page else paper,
        "theirs": theirs,
        "ours": ours,
        "counts": Counter(row["verdict"] for row in theirs),
    }


def _figure_anchor(page: Page, experiment: str) -> str:
    """The cell tagged with an experiment's ID, or else the first to name it and show a figure."""
    code = [cell for cell in page.notebook.cells if cell.cell_type == "code"]
    tagged = [cell for cell in code if experiment in cell.metadata.get("tags", [])]
    naming = [cell for cell in code if f'"{experiment}"' in cell.source]
    drawing = [c for c in naming if any("image/png" in o.get("data", {}) for o in c.outputs)]
    return next((f"#cell-id={cell.id}" for cell in tagged + drawing + naming), "")
