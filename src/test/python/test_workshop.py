"""The workshop as a student meets it: a blank fails, a mistake gets its hint, a solution passes."""

import json
import re
import runpy
from pathlib import Path

import pytest

WORKSHOP = Path(__file__).resolve().parents[3] / "notebooks" / "workshop"
LESSONS = sorted(path.name for path in (WORKSHOP / "solutions").glob("*.ipynb"))
GENERATOR = runpy.run_path(str(WORKSHOP / "make_students.py"))

# For each exercise, what a student might put in the blank, and words of the hint that it earns.
MISTAKES = {
    "1.1": ("PI / 6", "half the angle"),
    "1.2": ("plusI.rx(0, PI / 2);", "the other way"),
    "1.3": ("thirteen.x(0).x(1).x(3);", "mirror image"),
    "1.4": ("singlet.h(0).cnot(0, 1).x(1);", "minus sign"),
    "1.5": ("ghz.h(0).cnot(0, 1);", "Not every qubit"),
    "1.6": ('terms.add(-1, "ZZ", 0, 1).add(-1 / 2, "X", 0);', "write 0.5"),
    "2.1": ("atan(2)", "exchanged"),
    "2.2": ("(objective.value(theta + PI / 2) - objective.value(theta - PI / 2)) / PI", "2 sin(s)"),
    "2.3": ("theta + rate * slope", "uphill"),
    "2.4": ("4", "fewer layers"),
    "2.5": ("(e - e0) / gap", "infidelity"),
    "3.1": ("1 / (1 + exp(beta))", "2 apart"),
    "3.2": ("purified.ry(0, 2 * asin(sqrt(0.2)));", "still a superposition"),
    "3.3": ("1e6", "Subtract"),
    "3.4": ("2 * atOne - atThree", "λ and 2λ"),
    "3.5": ("25", "percentage"),
    "4.1": ("1024", "told apart"),
    "4.2": ("PI / 4", "coins"),
    "4.3": ("spread.add(new BeamSplitter(0, 1, 1.0, 0));", "still dark"),
    "4.4": ("(u + sqrt(u * u + 16)) / 2", "upper"),
    "4.5": ("PI", "one side only"),
}


def code_cells(path):
    cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
    return [
        (cell["metadata"].get("tags", []), "".join(cell["source"]))
        for cell in cells
        if cell["cell_type"] == "code"
    ]


def test_there_are_four_lessons_and_no_strays():
    assert len(LESSONS) == 4
    assert sorted(path.name for path in WORKSHOP.glob("*.ipynb")) == LESSONS


@pytest.mark.parametrize("lesson", LESSONS)
def test_the_student_version_matches_its_source(lesson):
    committed = (WORKSHOP / lesson).read_text(encoding="utf-8")
    assert committed == GENERATOR["student_version"](WORKSHOP / "solutions" / lesson), (
        "run notebooks/workshop/make_students.py"
    )
    assert "// solution" not in committed
    assert "**Answers.**" not in committed


@pytest.mark.parametrize("lesson", LESSONS)
def test_blanks_fail_and_then_mistakes_get_hints_and_solutions_pass(kernel, lesson):
    student = code_cells(WORKSHOP / lesson)
    solved = code_cells(WORKSHOP / "solutions" / lesson)
    for tags, source in student:
        cell = kernel.execute(source)
        if "check" in tags:
            assert ": not yet. " in cell.value["text/plain"], source

    def verdict(answer, check):
        kernel.execute(answer)
        return kernel.execute(check).value["text/plain"]

    seen = []
    for index, (tags, blank) in enumerate(student):
        if "exercise" in tags:
            check = student[index + 1][1]
            name = re.fullmatch(r'Workshop\.check\("(.*)"\)', check)[1]
            mistake, hint = MISTAKES[name]
            attempt = re.sub(r"Double\.NaN(?=;)|// your code", mistake, blank)
            assert hint in verdict(attempt, check)
            assert verdict(solved[index][1], check) == f"Exercise {name}: correct."
            seen.append(name)
    assert seen == [name for name in MISTAKES if name[0] == lesson[0]]


@pytest.mark.parametrize(
    ("answer", "exercise", "words"),
    [
        ("double angle = pi / 3;", "1.1", "ended in an error"),
        (
            "var ghz = Circuit.on(8).h(0); for (int q = 1; q <= 8; q++) ghz.cnot(q - 1, q);",
            "1.5",
            "ended in an error",
        ),
        ("double excited(double beta) { return e; }", "3.1", "uses the variable e"),
        ("double lowest(double u) { return 1 / (int) 0.5; }", "4.4", "by zero"),
        ('String kappa = "PI";', "4.5", "Keep the type"),
    ],
)
def test_a_broken_answer_gets_one_sentence_and_no_hint(kernel, answer, exercise, words):
    kernel.execute(answer, check=False)
    verdict = kernel.execute(f'Workshop.check("{exercise}")').text
    sentence = verdict.removeprefix(f"Exercise {exercise}: not yet. ")
    assert words in sentence
    assert ". " not in sentence


def test_a_teacher_adds_checks_in_a_file(kernel):
    check = 'return Exercise.named("5.1").near(größe, 2, "Think again.");'
    (kernel.cwd / "checks.jsh").write_text(f"// Check 5.1 of größe\r\n{check}\r\n", "utf-8-sig")
    assert "There is no größe yet" in kernel.execute('Workshop.check("5.1")').text
    assert kernel.execute('int größe = 2; Workshop.check("5.1")').text == "Exercise 5.1: correct."
    assert "no exercise 5.2" in kernel.execute('Workshop.check("5.2")', check=False).error
