"""The store and the Arrow files, seen from outside the JVM."""

import json
import math
import os
import random
import subprocess
import time
import zlib

import pyarrow as pa
import pytest
from pyarrow import feather, ipc

SWEEP = """
import java.nio.file.Path;
import statecraft.io.Arrow;
import statecraft.study.*;

public class Sweep {
  public static void main(String[] args) {
    int length = Integer.parseInt(args[3]);
    int pause = Integer.parseInt(args[4]);
    Study study = Study.of("sweep", Grid.range("k", 1, Integer.parseInt(args[2])), point -> {
      System.out.println(point.integer("k"));
      Thread.sleep(pause);
      return DataRow.of("x", point.random().doubles(length).toArray());
    });
    Arrow.write(Runner.local().threads(2).savingIn(Path.of(args[0])).run(study), Path.of(args[1]));
  }
}
"""
THREADS = 2


def read(file):
    with ipc.open_file(file) as reader:
        return reader.read_all()


def saved(store):
    """The tasks in a store, read as docs/results.md describes it."""
    tasks = set()
    for file in store.glob("*/*.tasks"):
        for line in file.read_bytes().splitlines():
            if line[:8] == b"%08x" % zlib.crc32(line[9:]) and line[9:]:
                tasks.add(int(json.loads(line[9:])["task"].split("=")[1].rstrip(";")))
    return tasks


@pytest.fixture(scope="module")
def sweep(java, tmp_path_factory):
    """Starts the program above, which prints each task as it begins."""
    classes = tmp_path_factory.mktemp("sweep")
    (classes / "Sweep.java").write_text(SWEEP)
    path = os.pathsep.join(map(str, [*java.classpath, classes]))
    javac = java.jdk.home / "bin" / "javac"
    subprocess.run([javac, "-proc:none", "-cp", path, classes / "Sweep.java"], check=True)

    def start(folder, name, tasks, length=500, pause=5, **options):
        arguments = [folder / "store", folder / name, tasks, length, pause]
        command = java.command("-XX:TieredStopAtLevel=1", "-cp", path, "Sweep", *arguments)
        return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, **options)

    return start


def finish(process):
    out, err = process.communicate(timeout=600)
    assert process.returncode == 0, err
    return {int(line) for line in out.split()}


@pytest.fixture(scope="module")
def undisturbed(sweep, tmp_path_factory):
    folder = tmp_path_factory.mktemp("undisturbed")
    finish(sweep(folder, "rows.arrow", 400))
    return read(folder / "rows.arrow")


def test_kills_at_random_moments_lose_only_the_tasks_in_hand(sweep, undisturbed, tmp_path):
    moments = random.Random(1)
    for _ in range(5):
        before = saved(tmp_path / "store")
        with sweep(tmp_path, "rows.arrow", 400) as process:
            lines = [process.stdout.readline() for _ in range(moments.randint(1, 40))]
            time.sleep(moments.uniform(0, 0.01))
            process.kill()
            begun = {int(line) for line in lines + process.stdout.readlines() if line.strip()}
        after = saved(tmp_path / "store")
        assert before <= after and not begun & before
        assert len(begun - after) <= THREADS
    assert after
    assert finish(sweep(tmp_path, "rows.arrow", 400)) == set(range(1, 401)) - after
    assert read(tmp_path / "rows.arrow").equals(undisturbed)


def test_two_processes_share_a_folder(sweep, undisturbed, tmp_path):
    for process in [sweep(tmp_path, "rows.arrow", 400) for _ in range(2)]:
        finish(process)
    assert read(tmp_path / "rows.arrow").equals(undisturbed)
    assert finish(sweep(tmp_path, "again.arrow", 400)) == set()


def test_a_full_disk_stops_the_run_and_spoils_nothing(sweep, undisturbed, tmp_path):
    resource = pytest.importorskip("resource")

    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    process = sweep(tmp_path, "rows.arrow", 400, preexec_fn=limit_files)
    assert b"cannot save a finished task" in process.communicate(timeout=600)[1]
    kept = saved(tmp_path / "store")
    assert process.returncode != 0 and len(kept) >= 9
    assert finish(sweep(tmp_path, "rows.arrow", 400)) == set(range(1, 401)) - kept
    assert read(tmp_path / "rows.arrow").equals(undisturbed)


def test_100_000_tasks_run_and_resume_in_a_small_heap(sweep, tmp_path):
    small = {**os.environ, "_JAVA_OPTIONS": "-Xmx256m"}
    assert len(finish(sweep(tmp_path, "a.arrow", 100_000, 2, 0, env=small))) == 100_000
    assert finish(sweep(tmp_path, "b.arrow", 100_000, 2, 0, env=small)) == set()
    assert read(tmp_path / "b.arrow").equals(read(tmp_path / "a.arrow"))
    assert read(tmp_path / "b.arrow")["k"].to_pylist() == list(range(1, 100_001))


@pytest.mark.external
def test_what_outgrows_the_heap_is_refused_with_the_memory_that_it_needs(java):
    printed = java.run(
        """
        Study.Task small = p -> DataRow.of("x", 1);
        Study.Task large = p -> DataRow.of("x", new double[20_000]);
        for (Supplier<?> call : List.<Supplier<?>>of(
            () -> Study.of("a", Grid.range("k", 1, 1_000_000), small).run(),
            () -> Study.of("b", Grid.range("k", 1, 160_000), small).run(),
            () -> Study.of("c", Grid.range("k", 1, 2000), large).run(),
            () -> Grid.range("k", 1, 3000).timesEach(p -> Grid.range("j", 1, 3000)))) {
          try { call.get(); }
          catch (IllegalArgumentException e) { System.out.println(e.getMessage()); }
        }
        System.out.println(Study.of("d", Grid.range("k", 1, 10_000), small).run().rowCount());
        """,
        env={**os.environ, "_JAVA_OPTIONS": "-Xmx128m"},
    ).splitlines()
    assert ["of memory or more" in line for line in printed[:-1]] == 4 * [True]
    assert printed[-1] == "10000"


def test_a_notebook_resumes_until_a_variable_or_method_changes(kernel):
    def run(change):
        kernel.execute(change)
        kernel.execute("calls.set(0);")
        value = kernel.execute(
            'Study.of("cell", Grid.of("k", 1), p -> DataRow.of("y", f(calls.incrementAndGet())))'
            '.run().intColumn("y").getInt(0) + " after " + calls'
        )
        return value.text

    kernel.execute("var calls = new java.util.concurrent.atomic.AtomicInteger(); int a = 2;")
    assert run("int f(int x) { return a + 3; }") == "5 after 1"
    assert run("int unrelated = 7;") == "5 after 0"
    assert run("a = 4;") == "7 after 1"
    assert run("int f(int x) { return a * 3; }") == "12 after 1"


def test_pyarrow_and_statecraft_read_each_other(java, tmp_path):
    theirs = pa.table(
        {
            "seed": pa.array([-(2**63), 2**63 - 1, None, 0]),
            "objective": [1e-17, math.nan, None, -math.inf],
            "parameters": [[0.1, -0.0], [], None, [5e-324]],
            "name": pa.array(["é", None, "b", "é"], pa.large_string()).dictionary_encode(),
            "n": pa.array([1, None, 3, 255], pa.uint8()),
            "ok": [True, False, None, True],
        }
    )
    with ipc.new_file(tmp_path / "in.arrow", theirs.schema) as writer:
        writer.write_table(theirs, max_chunksize=3)
    feather.write_feather(theirs, tmp_path / "packed.arrow", compression="zstd")
    for name, table in {
        "newer": theirs.replace_schema_metadata({"format_version": "2"}),
        "nested": pa.table({"pair": [{"a": 1, "b": 2}]}),
    }.items():
        feather.write_feather(table, tmp_path / f"{name}.arrow", compression="uncompressed")
    refusals = java.run(
        """
        Arrow.write(Arrow.readTable(Path.of("in.arrow")), Path.of("out.arrow"));
        Arrow.write(Arrow.readTable(Path.of("packed.arrow")), Path.of("unpacked.arrow"));
        var h = PauliSum.on(2).add(0.5, "XY", 0, 1).add(-1, "Z", 0).build();
        Arrow.write(h, Path.of("h.arrow"));
        Arrow.write(Thermal.of(h, 1), Path.of("rho.arrow"));
        Arrow.write(StateVector.of(new Qubits(2), new double[] {0, 0.6, 0, 0},
            new double[] {0, 0, 0, 0.8}), Path.of("psi.arrow"));
        for (String name : List.of("newer", "nested")) {
          try { Arrow.readTable(Path.of(name + ".arrow")); }
          catch (IllegalArgumentException e) { System.out.println(e.getMessage()); }
        }
        """,
        cwd=tmp_path,
    ).splitlines()
    for refusal, words in zip(refusals, ["format 2", "column pair"], strict=True):
        assert words in refusal

    ours = read(tmp_path / "out.arrow")
    ours.validate(full=True)
    assert repr(ours.to_pydict()) == repr(theirs.to_pydict())
    assert repr(read(tmp_path / "unpacked.arrow").to_pydict()) == repr(theirs.to_pydict())
    assert ours.schema.field("parameters").type == pa.list_(pa.float64())
    assert ours.schema.metadata[b"format_version"] == b"1"
    assert read(tmp_path / "h.arrow").to_pydict() == {
        "label": ["YX", "IZ"],
        "re": [0.5, -1],
        "im": [0, 0],
    }
    assert read(tmp_path / "psi.arrow").to_pylist()[1] == {
        "index": 1,
        "label": "01",
        "re": 0.6,
        "im": 0,
    }
    # H² = 5/4, so ρ = (1 − H tanh(E)/E)/4 with E = √5/2, and ⟨11|H|00⟩ = i/2.
    rho = {(e["row"], e["column"]): e for e in read(tmp_path / "rho.arrow").to_pylist()}
    energy = math.sqrt(1.25)
    assert rho[3, 0]["im"] == pytest.approx(-math.tanh(energy) / energy / 8, abs=1e-14)
