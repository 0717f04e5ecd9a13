"""What makes a task run again, across restarts of a program and of a kernel."""

import os
import re
import zipfile
from pathlib import Path

import pytest
from pyarrow import ipc

from harness import Kernel, run, statecraft
from launcher import java as jdks

IMPORTS = """
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.channels.FileChannel;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import statecraft.circuit.*;
import statecraft.measure.*;
import statecraft.model.*;
import statecraft.optimize.*;
import statecraft.study.*;
import tech.tablesaw.api.StringColumn;
"""
DECLARATIONS = """
static final AtomicInteger calls = new AtomicInteger();
static final ThreadLocal<Integer> local = new InheritableThreadLocal<>();
static final Map<String, Integer> shared = new ConcurrentHashMap<>();
static final StringColumn column = StringColumn.create("c", "0");
static final Map<String, IntSupplier> registry = new HashMap<>();
static GroundState ground;
static Sector sector;
static Result warm;
enum Kind { A, B }
static Kind kind = Kind.A;
static void set(int v) throws Exception {
  local.set(v);
  shared.put("v", v);
  column.set(0, "" + v);
  registry.put("f", v == 1 ? () -> 1 : v == 2 ? () -> 2 : () -> 3);
  Files.writeString(Path.of("v.json"), "" + v + " ".repeat(v - 1));
  Files.createDirectories(Path.of("inputs"));
  for (int k = 1; k <= 3; k++) {
    if (k <= v) Files.writeString(Path.of("inputs", "" + k), "");
    else Files.deleteIfExists(Path.of("inputs", "" + k));
  }
  var model = Ising.transverseField(Lattice.chain(v + 1), 1);
  ground = Exact.groundState(model);
  sector = Sector.bosons(v);
  warm = Search.restarts(2).minimize(Objective.infidelity(Qaoa.of(model, v), ground));
}
static void show(String name, Study.Task task) {
  String[] warning = {""};
  Progress.reportTo(() -> progress -> warning[0] = progress.warning());
  calls.set(0);
  var study = Study.of(name, Grid.single(), p -> { calls.incrementAndGet(); return task.run(p); });
  var row = Runner.local().savingIn(Path.of("store")).rows(study).only();
  System.out.println(name + "|" + row + "|" + calls + "|" + warning[0]);
}
"""

# Each expression gives the v that was set. The words are those of the warning, if there is one.
CASES = {
    "thread": ("local.get()", "the variable local holds a ThreadLocal"),
    "map": ('shared.get("v")', ""),
    "column": ("Integer.parseInt(column.get(0))", ""),
    "registry": ('registry.get("f").getAsInt()', "the variable registry holds a lambda"),
    "jackson": ('new ObjectMapper().readTree(new File("v.json")).asInt()', "ObjectMapper"),
    "channel": ('FileChannel.open(Path.of("v.json")).size()', "FileChannel.open"),
    "folder": ('new File("inputs").list().length', "File.list"),
    "ground": ("ground.state().space().sites() - 1", ""),
    "sector": ("sector.basisIn(new Levels(2, 5)).dimension() - 1", ""),
    "warm": ("Start.from(warm).draw(warm.circuit(), p.random()).length / 2", ""),
    "switch": ('switch (kind) { case A -> column.size(); case B -> 0; } * shared.get("v")', ""),
    "text": ('(kind + ":" + p.seed() % 1 + sector).length() > 0 ? shared.get("v") : 0', ""),
}
SHOW = "\n".join(f'show("{name}", p -> DataRow.of("v", {v}));' for name, (v, _) in CASES.items())


def check(printed, value, *, resumed, cases=CASES):
    lines = [line.split("|") for line in printed.splitlines()]
    assert [line[0] for line in lines] == list(CASES)
    for (name, row, calls, warning), (_, words) in zip(lines, cases.values(), strict=True):
        assert row == f"v = {value}", name
        assert calls == ("0" if resumed and not words else "1"), name
        assert words in warning and ("definedAs" in warning if words else not warning), warning


def compile_in(folder, jdk, classpath, source):
    """Compiles a class Main, and returns the class path to run it with."""
    folder.mkdir(exist_ok=True)
    (folder / "Main.java").write_text(IMPORTS + source, "utf-8")
    path = os.pathsep.join(map(str, classpath))
    quick = "-J-XX:TieredStopAtLevel=1"
    run([jdk.home / "bin" / "javac", quick, "-proc:none", "-cp", path, folder / "Main.java"])
    return [*classpath, folder]


def start(jdk, classpath, folder, *arguments):
    return run([*jdk.command(classpath), "-XX:TieredStopAtLevel=1", "Main", *arguments], cwd=folder)


@pytest.mark.external
def test_a_program_resumes_exactly_what_is_unchanged(classpath, tmp_path):
    """The second process has another JDK and its compiler, if this machine has two."""
    source = f"""public class Main {{ {DECLARATIONS}
      public static void main(String[] values) throws Exception {{
        for (String v : values) {{ set(Integer.parseInt(v)); {SHOW} System.out.println(); }}
      }} }}"""
    oldest, newest = jdks.installed()[0], jdks.newest()
    path = compile_in(tmp_path / "a", newest, classpath, source)
    one, two, _ = start(newest, path, tmp_path, 1, 2).stdout.split("\n\n")
    check(one, 1, resumed=False)
    check(two, 2, resumed=False)
    edited = source.replace("{", "{ Object unrelated = new Object() {};", 1)
    path = compile_in(tmp_path / "b", oldest, classpath, edited)
    one, three, _ = start(oldest, path, tmp_path, 1, 3).stdout.split("\n\n")
    check(one, 1, resumed=True)
    check(three, 3, resumed=False)


@pytest.mark.external
def test_a_notebook_resumes_exactly_what_is_unchanged(jupyter, tmp_path):
    """The kernel compiles its lambdas so that they can be told apart."""
    cases = {**CASES, "registry": ("", "")}
    sessions = [
        ("", [(1, False), (2, False)]),
        ("var unrelated = new Object() {};", [(1, True), (3, False)]),
    ]
    for first_cell, steps in sessions:
        with Kernel(Path(jupyter["JUPYTER_DATA_DIR"]), tmp_path) as kernel:
            kernel.execute(IMPORTS + first_cell + DECLARATIONS)
            for value, resumed in steps:
                check(
                    kernel.execute(f"set({value});\n{SHOW}").stdout,
                    value,
                    resumed=resumed,
                    cases=cases,
                )


SWEEP = """
public class Main {
  public static void main(String[] args) throws Exception {
    if (args[0].equals("recompile")) {
      Files.write(Path.of("a/Main.class"), Files.readAllBytes(Path.of("b/Main.class")));
    }
    var calls = new AtomicInteger();
    var study = Study.of("sweep", Grid.of("h", 0.1, 0.2), p -> {
      calls.incrementAndGet();
      return DataRow.of("y", 100 + Lattice.chain(2).sites());
    });
    var runner = Runner.local().savingIn(Path.of("store"));
    runner = args[0].equals("accept") ? runner.acceptingOtherBuilds() : runner;
    runner.run(study.definedAs("v1"));
    System.out.print(calls.getAndSet(0) + " " + runner.rows(study).max("y") + " " + calls);
  }
}
"""


@pytest.mark.external
def test_a_class_that_is_recompiled_while_loaded_leaves_no_stale_rows(classpath, tmp_path):
    jdk = jdks.newest()
    path = compile_in(tmp_path / "a", jdk, classpath, SWEEP)
    compile_in(tmp_path / "b", jdk, classpath, SWEEP.replace("100", "200"))
    old = start(jdk, path, tmp_path, "recompile")
    assert old.stdout == "2 102.0 2" and "written after this process began" in old.stderr
    assert start(jdk, path, tmp_path, "run").stdout == "0 202.0 2"


@pytest.mark.external
def test_another_build_is_noticed_mentioned_accepted_and_exported(classpath, tmp_path):
    jdk = jdks.newest()
    path = compile_in(tmp_path / "a", jdk, classpath, SWEEP)
    assert start(jdk, path, tmp_path, "run").stdout == "2 102.0 2"

    # The same version with one word changed, in front of the library.
    ours = next(classpath[0].parent.glob("statecraft-*.jar"))
    with zipfile.ZipFile(ours) as old, zipfile.ZipFile(tmp_path / "new.jar", "w") as new:
        for name in old.namelist():
            content = old.read(name)
            changed = name == "statecraft/model/Lattice.class"
            new.writestr(
                name, content.replace(b"Lattice.java", b"Lattise.java") if changed else content
            )
    rebuilt = [tmp_path / "new.jar", *path]
    assert start(jdk, rebuilt, tmp_path, "accept").stdout == "0 102.0 0"
    noticed = start(jdk, rebuilt, tmp_path, "run")
    assert noticed.stdout == "0 102.0 2"
    assert re.search(
        "keeps 2 of these tasks from another build.*acceptingOtherBuilds", noticed.stderr
    )

    listed = statecraft("store", tmp_path / "store").stdout
    assert listed.count("2 tasks of sweep") == 3 and "defined as v1" in listed
    statecraft("store", tmp_path / "store", "sweep", "--out", tmp_path / "rows.arrow")
    with ipc.open_file(tmp_path / "rows.arrow") as reader:
        assert reader.read_all()["h"].to_pylist() == 3 * [0.1, 0.2]
