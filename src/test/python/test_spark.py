"""Studies on a real standalone Spark master with two workers, all on loopback."""

import os
import re
import signal
import subprocess
import time
import zipfile
from contextlib import ExitStack, contextmanager, suppress

import pytest
from pyarrow import ipc

from harness import PATIENCE, run

pytestmark = pytest.mark.external

PROGRAM = """
import java.nio.file.*;
import statecraft.circuit.Qaoa;
import statecraft.io.Arrow;
import statecraft.measure.Exact;
import statecraft.model.*;
import statecraft.optimize.*;
import statecraft.study.*;

public class Mine {
  static int restarts = 1;

  /** Holds the later tasks back until the test has killed a worker. */
  static void checkIn(String gate, int k) throws Exception {
    if (k > 4 && !Path.of(gate, "open").toFile().exists()) {
      long worker = ProcessHandle.current().parent().orElseThrow().pid();
      Files.writeString(Path.of(gate, "held-" + worker), "");
      while (!Path.of(gate, "open").toFile().exists()) Thread.sleep(50);
    }
  }

  public static void main(String[] args) {
    String gate = args[0];
    Study study = Study.of("mine", Grid.range("k", 0, 11), point -> {
      checkIn(gate, point.integer("k"));
      Ising model = Ising.transverseField(Lattice.chain(4), 12 / point.integer("k"));
      Objective objective = Objective.infidelity(Qaoa.of(model, 2), Exact.groundState(model));
      return DataRow.of(Search.restarts(2).seed(point.seed()).minimize(objective));
    });
    Runner spark = Runner.local().onSpark().savingIn(Path.of(gate, "store"));
    Arrow.write(spark.run(study), Path.of(gate, "spark.arrow"));
    Arrow.write(Runner.local().run(study), Path.of(gate, "local.arrow"));

    restarts = 2;
    Lattice lattice = Lattice.chain(2);
    for (Study.Task task : new Study.Task[] {
        p -> DataRow.of("x", restarts), p -> DataRow.of("x", lattice.toString())}) {
      try {
        spark.run(Study.of("refused", Grid.single(), task));
      } catch (RuntimeException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
"""


def wait_for(condition, *processes):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert all(process.poll() is None for process in processes), "a process ended early"
        assert time.monotonic() < deadline
        time.sleep(0.2)
    return found


def kill(process):
    """Kills a process and its children, as a power cut would."""
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


@contextmanager
def started(command, log, environment):
    with log.open("w") as out:
        process = subprocess.Popen(
            [str(part) for part in command],
            stdout=out,
            stderr=subprocess.STDOUT,
            env=environment,
            cwd=log.parent,
            start_new_session=True,
        )
    try:
        yield process
    finally:
        kill(process)


def read(file):
    with ipc.open_file(file) as reader:
        return reader.read_all()


@pytest.fixture(scope="module")
def environment(java, spark_home, tmp_path_factory):
    return {
        **os.environ,
        "JAVA_HOME": str(java.jdk.home),
        "SPARK_HOME": str(spark_home),
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME": "127.0.0.1",
        "SPARK_LOCAL_DIRS": str(tmp_path_factory.mktemp("scratch")),
        "SPARK_DAEMON_MEMORY": "256m",
        "SPARK_DAEMON_JAVA_OPTS": "-Dspark.master.rest.enabled=false -XX:TieredStopAtLevel=1",
    }


@pytest.fixture(scope="module")
def cluster(environment, spark_home, tmp_path_factory):
    """The master's address and the workers' processes."""
    folder = tmp_path_factory.mktemp("cluster")
    with ExitStack() as stack:

        def daemon(name, role, *arguments):
            command = [spark_home / "bin" / "spark-class", f"org.apache.spark.deploy.{role}"]
            command += ["--host", "127.0.0.1", "--port", 0, "--webui-port", 0, *arguments]
            return stack.enter_context(started(command, folder / f"{name}.log", environment))

        log = folder / "master.log"
        master = daemon("master", "master.Master")
        url = wait_for(lambda: re.search(r"spark://127.0.0.1:\d+", log.read_text()), master)[0]
        workers = [
            daemon(name, "worker.Worker", "-c", 1, "-m", "1g", "-d", folder / name, url)
            for name in ("a", "b")
        ]
        wait_for(lambda: log.read_text().count("Registering worker") == 2, master, *workers)
        yield url, workers


def jars_of(classpath, spark_home, folder):
    """The library's jars, where a folder of classes is packed as one."""
    for number, entry in enumerate(classpath):
        if entry.name == "*" and entry.parent != spark_home / "jars":
            yield from entry.parent.glob("*.jar")
        elif entry.is_file():
            yield entry
        elif entry.is_dir():
            with zipfile.ZipFile(folder / f"{number}.jar", "w") as jar:
                for file in entry.rglob("*"):
                    jar.write(file, file.relative_to(entry))
            yield folder / f"{number}.jar"


def test_a_submitted_study_survives_the_loss_of_a_worker(
    spark_java, spark_home, cluster, environment, tmp_path
):
    url, workers = cluster
    classes = tmp_path / "classes"
    (tmp_path / "Mine.java").write_text(PROGRAM)
    path = os.pathsep.join(map(str, spark_java.classpath))
    javac = spark_java.jdk.home / "bin" / "javac"
    run([javac, "-proc:none", "-cp", path, "-d", classes, tmp_path / "Mine.java"])
    mine, *library = jars_of([classes, *spark_java.classpath], spark_home, tmp_path)
    submit = [spark_home / "bin" / "spark-submit", "--master", url, "--class", "Mine"]
    submit += ["--jars", ",".join(map(str, library)), mine, tmp_path]

    log = tmp_path / "driver.log"
    with started(submit, log, environment) as driver:
        wait_for(lambda: all((tmp_path / f"held-{w.pid}").exists() for w in workers), driver)
        kill(workers[0])
        (tmp_path / "open").touch()
        assert driver.wait(PATIENCE) == 0, log.read_text()[-4000:]

    rows = read(tmp_path / "spark.arrow")
    assert rows.equals(read(tmp_path / "local.arrow"))
    assert rows["error"].to_pylist() == ["ArithmeticException: / by zero"] + 11 * [None]
    assert "Lost executor" in log.read_text()
    assert re.search(r"Finished task \d+\.1 in stage 0", log.read_text()), "no task was run again"
    assert "the Spark job failed: a worker has other code or other static" in log.read_text()
    assert "not Serializable (statecraft.model.Lattice)" in log.read_text()


def test_reproduce_gives_the_rows_of_a_local_run(spark_java, cluster, environment, tmp_path):
    for name, options in {"local": [], "spark": ["--spark", cluster[0]]}.items():
        arguments = ["reproduce", "photonic", "fig8", "--out", tmp_path / name, *options]
        spark_java.main("statecraft.cli.Main", *arguments, env=environment)
    table = read(tmp_path / "spark/photonic/fig8.arrow")
    assert "parameters" in table.column_names
    assert table.equals(read(tmp_path / "local/photonic/fig8.arrow"))
