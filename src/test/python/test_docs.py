"""Every Java block of the README and the manual runs in the kernel, as a reader would paste it."""

import re
import shutil
from pathlib import Path

import pyarrow.feather
import pytest

from harness import Kernel
from launcher import report
from launcher.home import NOTEBOOKS, ROOT

PAGES = sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/**/*.md")])


def blocks(page):
    return re.findall(r"^ *```java\n(.*?)^ *```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)


@pytest.mark.external
@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name
)
def test_the_java_blocks_run(page, jupyter, tmp_path):
    folder = tmp_path / "notebooks"
    folder.mkdir()
    for entry in NOTEBOOKS.glob("*"):
        if entry.is_dir() and entry.name != "exports":
            shutil.copytree(entry, folder / entry.name)
    with Kernel(Path(jupyter["JUPYTER_DATA_DIR"]), folder) as kernel:
        for block in blocks(page):
            kernel.execute(block)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!\w+:|#)([^)#\s]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("paper", report.PAPERS)
def test_the_scorecard_matches_the_stored_claims(paper):
    page = (ROOT / "docs" / "scorecard.md").read_text("utf-8")
    claims = pyarrow.feather.read_table(NOTEBOOKS / "results" / paper / "claims.arrow").to_pylist()
    theirs = [claim for claim in claims if claim["origin"] == "paper"]
    verdicts = [claim["verdict"] for claim in theirs]
    counts = [*(verdicts.count(verdict) for verdict in report.VERDICTS), len(claims) - len(theirs)]
    doubts = [claim for claim in theirs if claim["verdict"] in ("differs", "inconclusive")]

    assert all(claim["citation"] for claim in theirs)
    assert f"({paper}.md) | {' | '.join(map(str, counts))} |" in page
    assert sorted(re.findall(rf"^\| {paper} `(\S+)` \| (\w+) ", page, re.MULTILINE)) == sorted(
        (claim["id"], claim["verdict"]) for claim in doubts
    )
