"""The kernel as it is used by hand: edited cells, questions, and a Run All that fails."""

import math

import pytest

MODEL = "var model = Ising.transverseField(Lattice.ring({}), 1.0);"


def ring_energy(sites):
    return pytest.approx(-2 / math.sin(math.pi / (2 * sites)))


def test_an_edit_keeps_other_values_and_reaches_methods_objects_and_lambdas(kernel):
    kernel.execute(MODEL.format(8))
    kernel.execute("""
        var exact = Exact.groundEnergy(model);
        record Probe() { double energy() { return Exact.groundEnergy(model); } }
        var probe = new Probe();
        DoubleSupplier later = () -> probe.energy() + 0 * model.lattice().sites();""")
    assert kernel.execute(MODEL.format(10)).stdout == ""
    assert kernel.numbers("exact, later.getAsDouble()") == [ring_energy(8), ring_energy(10)]

    assert kernel.execute(MODEL.format(-3), check=False).error
    assert kernel.execute("Ising model = misspelt;", check=False).error
    assert kernel.numbers("model.lattice().sites(), probe.energy()") == [10, ring_energy(10)]


def test_a_new_method_keeps_values_and_names_the_lambdas_that_miss_it(kernel):
    kernel.execute("""
        int next(int x) { return x + 1; }
        var two = next(1);
        List<IntSupplier> held = List.of(() -> next(1));""")
    told = kernel.execute("int next(int x) { return x + 2; }").stdout
    assert (
        told == "Note: held still uses the earlier next. Run its cell again to use the new one.\n"
    )
    assert kernel.numbers("two, next(1)") == [2, 3]


def test_a_value_that_cannot_be_kept_is_named_and_is_never_null(kernel):
    kernel.execute("record Point(int x) {}\nvar points = List.of(new Point(1));")
    assert "points was reset" in kernel.execute("record Point(double x) {}").stdout
    assert "cannot find symbol" in kernel.execute("points", check=False).error


@pytest.mark.external
@pytest.mark.parametrize(
    ("cells", "names", "values"),
    [
        (["int a = 1; var b = a + 1;", 'var a = "text";'], "b", [2]),
        (["int c = 1; double d() { return c; }", "double c = 0.5;"], "d()", [0.5]),
        (["int e = 1; int f() { return e; }", "int e = 2, g = f();"], "g", [2]),
        (["int h = 1; int h(int x) { return h; }", "int h = 2;", "h = 3;"], "h(0)", [3]),
        (["int i() { return j; }", "int j = 1;", "int j = 2;", "j++;"], "i()", [3]),
        (["int k = 1; Integer l = k;", "int k = 2;", "import java.text.*;"], "l", [1]),
        (
            ["var m = new Object() { int v = 1; };", "var m = new Object() { int v = 2; };"],
            "m.v",
            [2],
        ),
        (["int n = 1; int o() { return n; }", "int n = 2;", "int n = 1;"], "n, o()", [1, 1]),
        (["record Q() {} var q = new Q();", "record Q(int v) {} var q = new Q(4);"], "q.v()", [4]),
    ],
    ids=[
        "type",
        "widened",
        "siblings",
        "namesake",
        "forward",
        "import",
        "anonymous",
        "undo",
        "both",
    ],
)
def test_other_edits_go_as_in_python(kernel, cells, names, values):
    assert [kernel.execute(cell).stdout for cell in cells] == [""] * len(cells)
    assert kernel.numbers(names) == values


def test_a_first_declaration_that_fails_leaves_no_zero(kernel):
    kernel.execute("double never = Lattice.ring(-1).sites();", check=False)
    assert "cannot find symbol" in kernel.execute("never", check=False).error


def test_shift_tab_at_the_end_of_a_cell_gives_names_and_javadoc(kernel):
    told = kernel.inspect('var text = "😀"; var chain = Ising.transverseField(')
    assert "Ising.transverseField(Lattice lattice, double field)" in told
    assert "the same field on every site" in told


@pytest.mark.external
@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("Ising.transverse¦Field(Lattice.ring(4), 1.0)", "same field"),
        ("Ising.transverseField", "same field"),
        ("Ising.transverseField(Lattice.ring(4), ", "same field"),
        ("Ising.transverseField(Lattice.ring(4), 1.0);", "same field"),
        ("help(Qaoa", "alternating ansatz"),
        ("import java.text.*;\nvar gates = Circuit.on(3);\ngates.ry(", "exp(−iθY/2)"),
        ("double lowest(Ising model) {\n  return Exact.groundEnergy(", "E₀"),
        ("new Fock(", "Fock(int modes, int photons)\n"),
        ("Arrow.write(", "Writes a table"),
        ('Chart.of("", new double[0]).title(', "title(String text)\n"),
        ('Exercise.named("1").hint(', "What to try next"),
        ("Math.atan2(", "atan2(double"),
    ],
)
def test_shift_tab_finds_what_is_meant(kernel, code, words):
    assert words in kernel.inspect(code.replace("¦", ""), (code + "¦").index("¦"))


def test_shift_tab_on_nothing_answers_nothing(kernel):
    assert kernel.inspect("") == ""


def test_help_lists_methods_with_their_first_sentences(kernel):
    listing = kernel.execute("help(Qaoa.class)").text
    assert "Qaoa.of(Lattice lattice, int depth) → Circuit\n    Conventional QAOA" in listing
    state = kernel.execute("help(Simulator.of(Circuit.on(1).build()).run())").text
    assert "probabilities() → double[]\n    The probability of each" in state


def test_values_without_a_text_of_their_own_show_no_address(kernel):
    assert kernel.execute("new double[] {0.5, 2}").text == "[0.5, 2]"
    assert kernel.execute("Simulator.of(Circuit.on(1).build())").text.startswith("Simulator: ")


@pytest.mark.parametrize("failure", ["Lattice.ring(-1)", "misspelt", "if (true) {"])
def test_an_error_ends_run_all(kernel, failure):
    cells = ["int reached = 1;", failure, "reached = 2;", "reached = 3;"]
    assert kernel.run_all(cells) == ["ok", "error", "aborted", "aborted"]
    assert kernel.execute("reached").text == "1"


def test_a_cell_may_ask_for_the_rest_to_go_on(kernel):
    assert kernel.run_all(["misspelt", ""], stop_on_error=False) == ["error", "ok"]
