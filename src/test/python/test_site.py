"""./statecraft run: every notebook executes, and the site that it writes holds together."""

import os
import re
import subprocess
import sys
import time
from html import escape, unescape
from pathlib import Path
from urllib.parse import unquote, urlsplit

import nbformat
import pyarrow.feather
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from harness import PATIENCE, run, statecraft
from launcher import cell_checks, reference, report
from launcher.home import CONFIG, NOTEBOOKS, ROOT

CELLS = Path(__file__).with_name("cells")


def dead_links(site):
    """The links within a site to a page that is not there, or to a place that is not on it."""
    pages = {page.resolve(): page.read_text("utf-8") for page in site.rglob("*.html")}
    dead = []
    for page, html in pages.items():
        if "reference" in page.relative_to(site.resolve()).parts:
            continue
        for url in (urlsplit(unescape(href)) for href in re.findall('<a href="([^"]*)"', html)):
            if url.path and not url.scheme:
                target = pages.get((page.parent / unquote(url.path)).resolve())
                if target is None or (url.fragment and f'id="{url.fragment}"' not in target):
                    dead.append((page.name, url.geturl()))
    return dead


@pytest.mark.external
def test_every_notebook_runs_and_the_scorecard_leads_to_its_figures(tmp_path):
    checked = {**os.environ, cell_checks.VARIABLE: str(CELLS)}
    statecraft("run", "--out", tmp_path, timeout=3600, env=checked)

    index = (tmp_path / "index.html").read_text("utf-8")
    for paper in report.PAPERS:
        claims = pyarrow.feather.read_table(NOTEBOOKS / "results" / paper / "claims.arrow")
        assert index.count(f'href="{paper}.html#cell-id=') == len(claims) > 0
        assert "data:image/png" in (tmp_path / f"{paper}.html").read_text("utf-8")
    assert 'href="beyond.html"' in index
    assert 'href="beyond.html#cell-id=' not in index  # The scorecard is the four papers'.
    tables = {file.stem for file in (NOTEBOOKS / "results" / "beyond").glob("*.arrow")} - {"claims"}
    assert (tmp_path / "beyond.html").read_text("utf-8").count("data:image/png") >= len(tables) > 0
    for page in tmp_path.rglob("*.html"):
        assert 'data-mime-type="application/vnd.jupyter.stderr"' not in (
            re.sub(r"<style.*?</style>", "", page.read_text("utf-8"), flags=re.DOTALL)
        ), page.name
    assert dead_links(tmp_path) == []


@pytest.mark.external
def test_the_stored_results_verify():
    statecraft("verify")


def test_a_failure_is_reported_and_only_a_success_is_saved_in_place(jupyter, tmp_path):
    good, bad = tmp_path / "good é.ipynb", tmp_path / "index.ipynb"
    links = new_markdown_cell("# A <b> title\n[next](index.ipynb) and [data](data.csv)")
    nbformat.write(new_notebook(cells=[links, new_code_cell("6 * 7")]), good)
    nbformat.write(new_notebook(cells=[new_code_cell("Lattice.chain(-3)")]), bad)
    before = bad.read_bytes()
    site = tmp_path / "site"

    done = run(
        [sys.executable, "-m", "launcher.notebooks", "in-place", site, good, bad],
        env={**jupyter, "PYTHONPATH": str(CONFIG)},
        check=False,
    )

    assert done.returncode == 1
    assert re.search(r"index.ipynb FAILED.*but is -3", done.stderr, re.DOTALL)
    assert bad.read_bytes() == before
    assert nbformat.read(good, 4).cells[1].outputs[0].data["text/plain"] == "42"
    assert '<a href="index-2.html">next</a> and data' in (site / "good é.html").read_text("utf-8")
    assert escape("A <b> title") in (site / "index.html").read_text("utf-8")
    assert dead_links(site) == []


def test_a_cell_that_drifts_from_its_experiment_fails_its_check(jupyter, tmp_path):
    table = 'var t = Table.create(IntColumn.create("p", 1, 2), DoubleColumn.create("F", .5, {}));'
    cells = [
        new_code_cell(table.format(value), metadata={"tags": [tag]})
        for tag, value in (("same", 0.75), ("drifted", 0.76))
    ]
    nbformat.write(new_notebook(cells=cells), tmp_path / "paper.ipynb")
    (tmp_path / "prelude.jsh").write_bytes((CELLS / "prelude.jsh").read_bytes())
    check = """agree(t, Grid.range("p", 1, 3).points().map(
        row -> row.with("fidelity", 1 - pow(2, -row.number("p")))), "p", "F=fidelity", 1e-9);"""
    (tmp_path / "paper.jsh").write_text(f"// after same\n{check}\n// after drifted\n{check}")

    done = run(
        [sys.executable, "-m", "launcher.notebooks", "copy", tmp_path, tmp_path / "paper.ipynb"],
        env={**jupyter, "PYTHONPATH": str(CONFIG), cell_checks.VARIABLE: str(tmp_path)},
        check=False,
    )

    assert done.returncode == 1
    assert re.search(r"check of drifted.*has F=fidelity = 0.75 for", done.stderr, re.DOTALL)
    assert "agree" not in (tmp_path / "paper.html").read_text("utf-8")


def test_a_terminated_run_leaves_no_kernel_behind(jupyter, tmp_path):
    endless = """
        Files.writeString(Path.of("pid.part"), "" + ProcessHandle.current().pid());
        Files.move(Path.of("pid.part"), Path.of("pid"));
        while (true) Thread.sleep(100);"""
    nbformat.write(new_notebook(cells=[new_code_cell(endless)]), tmp_path / "endless.ipynb")
    command = [sys.executable, "-m", "launcher.notebooks", "copy", tmp_path]
    with subprocess.Popen(
        [*command, tmp_path / "endless.ipynb"], cwd=CONFIG, env=jupyter
    ) as runner:
        while not (tmp_path / "pid").exists():
            assert runner.poll() is None
            time.sleep(0.1)
        runner.terminate()
        assert runner.wait(PATIENCE) == 130
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "pid").read_text()), 0)


@pytest.mark.parametrize("content", ["", "{}", "[1]", "not json"])
def test_a_file_that_is_no_notebook_is_named(tmp_path, content):
    (tmp_path / "odd.ipynb").write_text(content)
    command = [sys.executable, "-m", "launcher.notebooks", "copy", tmp_path, tmp_path / "odd.ipynb"]
    done = run(command, cwd=CONFIG, check=False)
    assert done.returncode == 1
    assert "odd.ipynb is not a notebook" in done.stderr
    assert "Traceback" not in done.stderr


def test_a_claim_stays_text_and_links_to_the_cell_that_draws_it(tmp_path):
    claim = {"claim": "f < 1 & <i>", "published": "1", "measured": "2", "verdict": "differs"}
    claim["note"] = "The sign is the other one."
    (tmp_path / "gibbs").mkdir()
    pyarrow.feather.write_feather(
        pyarrow.Table.from_pylist([{"id": "fig1", **claim}, {"id": "fig2", **claim}]),
        tmp_path / "gibbs" / "claims.arrow",
    )
    picture = nbformat.v4.new_output("display_data", {"image/png": "AAAA"})
    cells = [
        new_code_cell('paper.live("fig12"); paper.live("fig1").table()', id="table"),
        new_code_cell('paper.live("fig1").figure()', id="figure", outputs=[picture]),
        new_code_cell("chart", id="tagged", metadata={"tags": ["fig2"]}),
    ]
    page = report.Page(NOTEBOOKS / "gibbs.ipynb", new_notebook(cells=cells))

    index = report.write([page], tmp_path / "site", tmp_path).read_text("utf-8")

    assert '<a href="gibbs.html#cell-id=figure">fig1</a>' in index
    assert '<a href="gibbs.html#cell-id=tagged">fig2</a>' in index
    assert escape(claim["claim"]) in index
    assert claim["note"] in index
    assert dead_links(tmp_path / "site") == []


def test_our_own_checks_stand_apart_and_a_source_gets_a_page(tmp_path):
    claim = {"id": "fig1", "published": "", "measured": "2", "verdict": "differs"}
    rows = [{**claim, "claim": f"by {origin}", "origin": origin} for origin in ("ours", "paper")]
    (tmp_path / "gibbs").mkdir()
    pyarrow.feather.write_feather(
        pyarrow.Table.from_pylist(rows), tmp_path / "gibbs" / "claims.arrow"
    )
    link = '<a href="../src/main/java/statecraft/papers/Paper.java">Paper.java</a>'
    shown = nbformat.v4.new_output("display_data", {"text/html": link})
    notebook = new_notebook(cells=[new_code_cell('show("fig1")', outputs=[shown])])
    site = tmp_path / "site"

    index = report.write([report.Page(NOTEBOOKS / "gibbs.ipynb", notebook)], site, tmp_path)

    html = index.read_text("utf-8")
    assert re.findall(r'<td class="count">(\d+)', html) == ["0", "0", "1", "0", "0"]
    assert html.index("by paper") < html.index("<h3>Our own checks") < html.index("by ours")
    address = "source/statecraft/papers/Paper.java.html"
    assert f'href="{address}"' in (site / "gibbs.html").read_text("utf-8")
    assert "List&lt;Experiment&gt;" in (site / address).read_text("utf-8")


def test_every_equation_is_set_and_no_page_loads_anything_from_afar(tmp_path):
    paths = NOTEBOOKS.rglob("*.ipynb")
    cells = [cell for path in paths for cell in nbformat.read(path, 4).cells]
    prose = "\n\n".join(c.source for c in cells if c.cell_type == "markdown" and "$" in c.source)
    sample = new_markdown_cell(r"$a<b$ and `$HOME` and $$\text{<i>}$$ and $x^$")
    pages = [
        report.Page(NOTEBOOKS / "all.ipynb", new_notebook(cells=[new_markdown_cell(prose)])),
        report.Page(NOTEBOOKS / "sample.ipynb", new_notebook(cells=[sample])),
    ]

    report.write(pages, tmp_path)

    everything = (tmp_path / "all.html").read_text("utf-8")
    equations = re.findall(r"<math.*?</math>", everything, re.DOTALL)
    assert len(equations) > 100 and '<code class="tex">' not in everything
    assert re.findall(r"\\[a-zA-Z]+", "".join(equations)) == []
    html = (tmp_path / "sample.html").read_text("utf-8")
    for part in ("<mo>&lt;</mo>", "<code>$HOME</code>", "&lt;i&gt;", '<code class="tex">x^</code>'):
        assert part in html
    afar = r"""(src=|<link[^>]*href=|url\(|import[ (])["']?(https?:)?//"""
    for page in tmp_path.rglob("*.html"):
        assert not re.search(afar, page.read_text("utf-8")), page


def test_the_site_has_the_manual_in_order_and_a_reference_that_is_written_once(tmp_path):
    reference.update()
    written = (reference.FOLDER / "index.html").stat().st_mtime_ns
    reference.update()

    index = report.write([], tmp_path).read_text("utf-8")

    assert (reference.FOLDER / "index.html").stat().st_mtime_ns == written
    order = ["docs/models.html", "docs/circuits.html", "docs/searches.html", "The Javadoc"]
    assert sorted(order, key=index.index) == order
    assert all(f'"docs/{page.stem}.html"' in index for page in ROOT.glob("docs/*.md"))
    classes = (tmp_path / "reference" / "type-search-index.js").read_text("utf-8")
    assert '"Ising"' in classes and ".internal" not in classes
    assert dead_links(tmp_path) == []
