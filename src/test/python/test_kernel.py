"""The real kernel: what a cell sees and shows, its errors, and the stop button."""

import base64
import time

import pytest

RING = "Ising.transverseField(Lattice.ring(4), 1.0)"
TABLE = 'Table.create("t", DoubleColumn.create("x", 1.0, 2.0), DoubleColumn.create("y", 3.0, 5.0))'
BEST = f"Search.restarts(2).minimize(Objective.energy(Qaoa.of({RING}, 2), {RING}))"
LARGE = "Ising.transverseField(Lattice.chain(18), 1.0)"
ENDLESS = f"Search.restarts(100_000).minimize(Objective.energy(Qaoa.of({LARGE}, 8), {LARGE}))"

SEARCHING = """
boolean searching() {
  return Thread.getAllStackTraces().values().stream().flatMap(Arrays::stream)
      .anyMatch(frame -> frame.getClassName().startsWith("statecraft.optimize."));
}
"""


def test_the_vector_kernels_are_on(kernel):
    assert (
        "scalar"
        not in kernel.execute(
            "statecraft.engine.internal.vector.Workspace.kernelName()"
        ).text.lower()
    )


@pytest.mark.parametrize(
    "value", ["Lattice.ring(4)", f"Qaoa.of({RING}, 2)", f'Chart.of({TABLE}, "x", "y")']
)
def test_a_value_draws_itself(kernel, value):
    shown = kernel.execute(value).value
    assert base64.b64decode(shown["image/png"]).startswith(b"\x89PNG")
    assert "@" not in shown["text/plain"]


@pytest.mark.parametrize("value", [TABLE, RING, f"Exact.groundState({RING})", BEST])
def test_a_value_shows_as_html(kernel, value):
    shown = kernel.execute(value).value
    assert "</" in shown["text/html"]
    assert "@" not in shown["text/plain"]


def test_text_keeps_its_accents_and_greek(kernel):
    assert kernel.execute('System.out.print("é ψ")').stdout == "é ψ"


def test_arrow_writes_no_warnings(kernel):
    cell = kernel.execute(
        f'Arrow.write({TABLE}, Path.of("t.arrow"));\nArrow.readTable(Path.of("t.arrow")).rowCount()'
    )
    assert (cell.text, cell.stdout, cell.stderr) == ("2", "", "")


def test_bad_input_shows_its_message_and_the_call_that_was_made(kernel):
    error = kernel.execute("Lattice.chain(-3)", check=False).error
    message, *frames = error.lstrip("-\n").splitlines()
    assert "-3" in message
    assert len(frames) == 2
    assert "Lattice.chain" in frames[0]


def test_other_failures_keep_their_whole_trace(kernel):
    assert "Objects.checkIndex" in kernel.execute("new ArrayList<>().get(1)", check=False).error


def test_a_study_moves_one_progress_bar(kernel):
    cell = kernel.execute("""
        Study.of("naps", Grid.range("i", 1, 4), point -> {
          java.util.concurrent.locks.LockSupport.parkNanos(300_000_000);
          return DataRow.of("y", 1.0);
        }).run().rowCount()""")
    bars = [display["text/plain"] for display in cell.displays]
    assert [bar.split(",")[0] for bar in (*bars[:2], bars[-1])] == [
        f"naps: {done} of 4 tasks" for done in (0, 1, 4)
    ]
    assert cell.text == "4"


@pytest.mark.parametrize("in_study", [False, True], ids=["search", "study"])
def test_the_stop_button_idles_every_worker_within_a_second(kernel, in_study):
    kernel.execute(SEARCHING)
    work = ENDLESS
    if in_study:
        work = f'Study.of("endless", Grid.range("i", 1, 50), p -> DataRow.of({ENDLESS})).run()'
    # A thread of the kernel watches the workers, so that no later cell's compile time counts.
    kernel.execute("var stopped = new CompletableFuture<Long>();")
    watcher = """
        new Thread(() -> { try {
          while (!searching()) Thread.sleep(5);
          Thread.sleep(1000);
          System.out.println("searching");
          while (searching()) Thread.sleep(5);
          stopped.complete(System.currentTimeMillis());
        } catch (InterruptedException e) { stopped.completeExceptionally(e); } }).start();
    """
    pressed = []

    def press_stop(cell):
        if "searching" in cell.stdout and not pressed:
            pressed.append(time.time())
            kernel.manager.interrupt_kernel()

    cell = kernel.execute(watcher + work, check=False, on_output=press_stop)

    assert "interrupted" in cell.error
    assert int(kernel.execute("stopped.get(60, TimeUnit.SECONDS)").text) / 1000 - pressed[0] < 1
    assert kernel.execute("searching()").text == "false"
    assert not in_study or "stopped" in cell.displays[-1]["text/plain"]
    assert "text/html" in kernel.execute(BEST).value
