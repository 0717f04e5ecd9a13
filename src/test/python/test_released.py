"""What was written against the last release, or stored by it, still works."""

import shutil
import zipfile

import pyarrow.feather
import pytest

from harness import Java, run, statecraft
from launcher import maven, released

pytestmark = [
    pytest.mark.external,
    pytest.mark.skipif(not released.is_available(), reason="the git history lacks the release"),
]

STUDY = """
var study = Study.of("kept", Grid.of("h", 0.1, 2.5).times("lattice", "ring", "chain"), point -> {
  System.out.println("computed");
  return DataRow.of("h²", point.number("h") * point.number("h"))
      .with("draws", point.random().doubles(3).toArray());
}).definedAs("first");
Arrow.write(Runner.local().savingIn(Path.of(args[0])).run(study), Path.of(args[1]));
"""


SOURCE_BREAK = """
package statecraft.optimize;

import java.util.List;

public final class Sweep {
  private Sweep() {}

  public static List<Result> along(List<Objective> objectives, Search search) throws Exception {
    return null;
  }
}
"""


def test_the_api_check_finds_source_and_binary_breaks_outside_internal(java, tmp_path):
    folder = shutil.copytree(maven.library(), tmp_path / "lib")
    jar = next(folder.glob("statecraft-*.jar"))
    (tmp_path / "Sweep.java").write_text(SOURCE_BREAK)
    javac = java.jdk.home / "bin" / "javac"
    run([javac, "-proc:none", "--release", "17", "-cp", jar, tmp_path / "Sweep.java"])
    with zipfile.ZipFile(maven.library() / jar.name) as whole, zipfile.ZipFile(jar, "w") as changed:
        entries = {name: whole.read(name) for name in whole.namelist()}
        entries["statecraft/optimize/Sweep.class"] = (tmp_path / "Sweep.class").read_bytes()
        del entries["statecraft/math/internal/Checks.class"]
        for name, content in entries.items():
            changed.writestr(name, content)

    assert sorted(released.breaks(folder)) == [
        "statecraft.optimize.Sweep along: METHOD_NOW_THROWS_CHECKED_EXCEPTION",
        "statecraft.optimize.Sweep upAndDown: METHOD_REMOVED",
    ]


def test_its_tour_and_a_paper_notebook_run_unchanged(tmp_path):
    """The paper's notebook also draws and verifies the results that the release stored."""
    notebooks = shutil.copytree(released.checkout() / "notebooks", tmp_path / "notebooks")
    site = tmp_path / "site"
    statecraft("run", notebooks / "tour.ipynb", notebooks / "bosonic-qaoa.ipynb", "--out", site)
    for name in ("tour", "bosonic-qaoa"):
        assert "data:image/png" in next(site.rglob(f"{name}.html")).read_text("utf-8")


def test_its_stored_results_open_whole(java):
    notebooks = released.checkout() / "notebooks"
    files = sorted((notebooks / "results").rglob("*.arrow"))
    shapes = java.run(
        """
        for (String file : args) {
          var table = Arrow.readTable(Path.of(file));
          System.out.println(table.rowCount() + " " + table.columnCount());
        }
        """,
        *files,
    )
    tables = [pyarrow.feather.read_table(file) for file in files]
    assert len(tables) > 50
    assert shapes.splitlines() == [f"{t.num_rows} {t.num_columns}" for t in tables]


def test_a_store_that_it_wrote_resumes_with_the_same_rows(java, tmp_path):
    store, before, after = tmp_path / "store", tmp_path / "before.arrow", tmp_path / "after.arrow"
    old = Java([released.library() / "*"], tmp_path)
    assert old.run(STUDY, store, before).count("computed") == 4
    assert java.run(STUDY, store, after).count("computed") == 0
    assert pyarrow.feather.read_table(after).equals(pyarrow.feather.read_table(before))
