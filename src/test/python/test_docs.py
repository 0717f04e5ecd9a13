"""The README and the manual: every sample runs alone, and every link leads somewhere."""

import re
import shutil
import sys
from pathlib import Path

import pyarrow.feather
import pytest

from harness import run
from launcher import report
from launcher.home import NOTEBOOKS, ROOT

PAGES = sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")])
SIDE_BY_SIDE = ROOT / "docs" / "from-python.md"
METHOD = re.compile(r"\w[\w<>\[\]]* \w+\(.*\) \{")
RUNNER = """
    public class Samples {
      public static void main(String[] names) throws Exception {
        for (String name : names) {
          System.err.println("sample " + name);
          try {
            Class.forName(name).getDeclaredMethod("run").invoke(null);
          } catch (java.lang.reflect.InvocationTargetException failure) {
            failure.getCause().printStackTrace();
          }
        }
      }
    }"""


def blocks(page, language="java"):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def as_class(name, cell):
    """A cell as a class of its own, which renders its last value as a notebook would."""
    parts = re.split(r"\n(?=[\w(\"])", cell.strip())
    methods = [f"static {part}" for part in parts if METHOD.match(part)]
    steps = [part for part in parts if not METHOD.match(part)]
    if steps and not re.search(r"[;}]\s*(//.*)?$", steps[-1]):
        steps[-1] = f"display({steps[-1]}\n);"
    display = "static void display(Object value) { View.of(value); }"
    main = ["static void run() throws Exception {", *steps, "}"]
    return "\n".join([f"class {name} {{", display, *methods, *main, "}"])


def run_alone(java, cells, folder):
    """Compiles the cells at once, and gives what each wrote to standard error, and all output."""
    shutil.copytree(NOTEBOOKS / "data", folder / "data")
    sources = {name: java.imports + as_class(name, cell) for name, cell in cells.items()}
    for name, source in {**sources, "Samples": RUNNER}.items():
        (folder / f"{name}.java").write_text(source, "utf-8")
    # As in the kernel, lambdas are serializable, which is how a study tells them apart.
    javac = ["com.sun.tools.javac.Main", "-XDforceSerializable", "-proc:none", "-encoding", "UTF-8"]
    java.main("-XX:TieredStopAtLevel=1", *javac, *folder.glob("*.java"))
    done = run([*java.jdk.command([*java.classpath, folder]), "Samples", *cells], cwd=folder)
    _, *reports = re.split(r"^sample (\w+)\n", done.stderr, flags=re.M)
    return dict(zip(reports[::2], reports[1::2], strict=True)), done.stdout


def test_every_java_sample_runs_alone(java, tmp_path):
    cells = {
        f"{page.stem.replace('-', '_')}_{number}": block
        for page in PAGES
        for number, block in enumerate(blocks(page), 1)
    }
    errors, _ = run_alone(java, {**cells, "bad": "Lattice.chain(-3)"}, tmp_path)

    assert "but is -3" in errors.pop("bad")
    assert errors.keys() == cells.keys()
    assert not any(errors.values()), "".join(f"{n}: {e}" for n, e in errors.items() if e)


@pytest.mark.external
def test_the_three_programs_side_by_side_print_one_energy(java, pennylane, tmp_path):
    _, ours = run_alone(java, {"ours": blocks(SIDE_BY_SIDE)[0]}, tmp_path)
    programs = zip((pennylane, sys.executable), blocks(SIDE_BY_SIDE, "python"), strict=True)
    for python, program in programs:
        assert float(run([python, "-c", program]).stdout) == pytest.approx(float(ours), abs=1e-8)


def anchors(page: Path):
    headings = re.findall(r"^#+ (.+)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [*PAGES, *NOTEBOOKS.glob("*/README.md")], ids=lambda p: p.name)
def test_the_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.S)
    for path, anchor in re.findall(r"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)", prose):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_citation_names_this_version():
    version = re.search(r"<version>(.+?)<", (ROOT / "pom.xml").read_text("utf-8"))[1]
    assert f"\nversion: {version}\n" in (ROOT / "CITATION.cff").read_text("utf-8")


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
