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


def without(jar, entry, folder):
    """Copies the library's folder, less one class of its jar."""
    shutil.copytree(jar.parent, folder)
    with zipfile.ZipFile(jar) as whole, zipfile.ZipFile(folder / jar.name, "w") as part:
        assert entry in whole.namelist()
        for name in set(whole.namelist()) - {entry}:
            part.writestr(name, whole.read(name))
    return folder


def test_the_api_check_fails_on_a_public_class_and_spares_an_internal_one(tmp_path):
    jar = next(maven.library().glob("statecraft-*.jar"))
    public = without(jar, "statecraft/optimize/Sweep.class", tmp_path / "public")
    done = run(released.comparison(public), check=False)
    assert done.returncode != 0
    assert "statecraft.optimize.Sweep" in done.stdout + done.stderr
    run(released.comparison(without(jar, "statecraft/math/internal/Checks.class", tmp_path / "in")))


def test_its_tour_and_a_paper_notebook_run_unchanged(tmp_path):
    notebooks = shutil.copytree(released.checkout() / "notebooks", tmp_path / "notebooks")
    site = tmp_path / "site"
    statecraft("run", notebooks / "tour.ipynb", notebooks / "bosonic-qaoa.ipynb", "--out", site)
    for name in ("tour", "bosonic-qaoa"):
        assert "data:image/png" in next(site.rglob(f"{name}.html")).read_text("utf-8")


def test_its_stored_results_open_whole_and_verify(java):
    notebooks = released.checkout() / "notebooks"
    files = sorted((notebooks / "results").rglob("*.arrow"))
    shapes = java.run(
        """
        for (String file : args) {
          var table = Arrow.read(Path.of(file));
          System.out.println(table.rowCount() + " " + table.columnCount());
        }
        """,
        *files,
    )
    tables = [pyarrow.feather.read_table(file) for file in files]
    assert len(tables) > 50
    assert shapes.splitlines() == [f"{t.num_rows} {t.num_columns}" for t in tables]
    statecraft("verify", notebooks / "results")


def test_a_store_that_it_wrote_resumes_with_the_same_rows(java, tmp_path):
    store, before, after = tmp_path / "store", tmp_path / "before.arrow", tmp_path / "after.arrow"
    old = Java([released.library() / "*"], tmp_path)
    assert old.run(STUDY, store, before).count("computed") == 4
    assert java.run(STUDY, store, after).count("computed") == 0
    assert pyarrow.feather.read_table(after).equals(pyarrow.feather.read_table(before))
