"""./statecraft lab, driven in headless Chromium as a student would use it."""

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


def run_new_cell(page, code):
    """Adds a cell at the end of the notebook, runs it, and returns its output area."""
    page.locator(".jp-Notebook-footer").click()
    page.locator(".jp-Cell.jp-mod-active .cm-content").fill(code)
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
        page.locator("[data-command='notebook:interrupt-kernel']").click()
        output.get_by_text("stopped after").wait_for()

        run_new_cell(page, "Lattice.ring(5)").locator("img").wait_for()
