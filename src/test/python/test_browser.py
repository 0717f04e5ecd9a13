"""./statecraft lab, driven in headless Chromium as a student would use it."""

import math
import os
import shutil

import pytest

from harness import lab

pytestmark = pytest.mark.external

PATIENCE_MS = 300_000
QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
NOTHING_WAITS = "!document.querySelector('.jp-Notebook').textContent.includes('[*]')"
SLOW_STUDY = (
    "var big = Ising.transverseField(Lattice.chain(12), 1.0); "
    'Study.of("slow", Grid.range("i", 1, 100000), point -> DataRow.of('
    "Search.restarts(1).minimize(Objective.energy(Qaoa.of(big, 3), big)))).run()"
)


@pytest.fixture
def page():
    from playwright.sync_api import sync_playwright

    names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    chromium = next(filter(None, map(shutil.which, names)), None)
    assert chromium, "install Chromium, or name it in the variable CHROMIUM"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=QUIET)
        page = browser.new_page(viewport={"width": 1280, "height": 900})
        page.set_default_timeout(PATIENCE_MS)
        yield page
        browser.close()


def menu(page, name, entry):
    page.locator(".lm-MenuBar-itemLabel").get_by_text(name, exact=True).click()
    page.locator(".lm-Menu-itemLabel").get_by_text(entry, exact=True).click()


def run_cell(cell, new_code=None):
    cell.locator(".jp-InputArea-editor").click()
    if new_code:
        cell.locator(".cm-content").fill(new_code)
    cell.page.keyboard.press("Control+Enter")


def type_new_cell(page, code):
    page.locator(".jp-Notebook-footer").click()
    page.locator(".jp-Cell.jp-mod-active .cm-content").fill(code)


def run_new_cell(page, code):
    """Adds a cell at the end of the notebook, runs it, and returns its output area."""
    type_new_cell(page, code)
    page.keyboard.press("Control+Enter")
    return page.locator(".jp-Cell.jp-mod-active .jp-OutputArea")


def test_a_student_runs_the_tour_and_stops_a_long_cell(page, tmp_path):
    with lab(tmp_path) as server:
        page.goto(server.url)
        page.get_by_text("Statecraft (Java) | Idle").wait_for()
        assert "tour.ipynb" in page.title()

        menu(page, "Edit", "Clear Outputs of All Cells")
        page.wait_for_function("!document.querySelector('.jp-OutputArea-output')")
        menu(page, "Run", "Run All Cells")
        run_new_cell(page, "6 * 7").get_by_text("42").wait_for()
        assert page.locator(".jp-OutputArea table").count() > 0
        assert page.locator(".jp-OutputArea .jp-RenderedImage img").count() > 0
        assert page.locator("[data-mime-type='application/vnd.jupyter.stderr']").count() == 0

        output = run_new_cell(page, SLOW_STUDY)
        first = output.get_by_text(" of 100000 tasks").inner_text().split(" of ")[0]
        output.get_by_text(f"{first} of 100000 tasks").wait_for(state="detached")
        queued = run_new_cell(page, "best = null;")
        page.locator("[data-command='notebook:interrupt-kernel']").click()
        page.get_by_text("stopped after").wait_for()
        page.wait_for_function(NOTHING_WAITS)
        assert queued.inner_text() == ""

        run_new_cell(page, "best.circuit()").locator("img").wait_for()


def test_a_student_errs_edits_and_asks_in_the_first_lesson(page, tmp_path):
    with lab(tmp_path) as server:
        lesson = "lab/tree/notebooks/workshop/1-states-and-circuits.ipynb"
        page.goto(f"{server.address}{lesson}?token={server.token}")
        page.get_by_text("Statecraft (Java) | Idle").wait_for()
        with page.context.expect_page() as opened:
            menu(page, "Help", "Statecraft Reference")
        opened.value.get_by_role("link", name="statecraft.model", exact=True).wait_for()
        opened.value.close()
        answer = page.locator(".jp-CodeCell", has_text="double angle")
        check = page.locator(".jp-CodeCell", has_text='Workshop.check("1.1")')

        answer.locator(".cm-content").fill("double angle = pi/3;")
        menu(page, "Run", "Run All Cells")
        page.get_by_text("cannot find symbol").wait_for(state="attached")
        page.wait_for_function(NOTHING_WAITS)
        assert page.get_by_text(": not yet.").count() == 0

        run_cell(check)
        verdict = check.locator(".jp-OutputArea-output").inner_text()
        assert verdict.endswith("ended in an error, so mend it and run it again first.")
        assert "PI / 3" not in page.locator(".jp-Notebook").text_content()
        run_cell(answer, "double angle = PI/3;")
        run_cell(check)
        check.get_by_text("Exercise 1.1: correct.").wait_for()

        model = "var model = Ising.transverseField(Lattice.ring({}), 1.0); model.lattice().sites()"
        run_new_cell(page, model.format(8)).get_by_text("8", exact=True).wait_for()
        run_new_cell(page, "var exact = Exact.groundEnergy(model);")
        edited = page.locator(".jp-CodeCell", has_text="var model")
        run_cell(edited, model.format(10))
        edited.locator(".jp-OutputArea").get_by_text("10", exact=True).wait_for()
        shown = run_new_cell(page, "exact").locator(".jp-OutputArea-output").inner_text()
        assert float(shown) == pytest.approx(-2 / math.sin(math.pi / 16))

        type_new_cell(page, "Ising.transverseField(")
        page.keyboard.press("Shift+Tab")
        tooltip = page.locator(".jp-Tooltip").inner_text()
        assert "(Lattice lattice, double field)" in tooltip
        assert "the same field on every site" in tooltip
