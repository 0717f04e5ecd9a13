"""Writes the students' notebooks from those in solutions/, which are the only ones to edit.

A line of code that ends in `// solution` becomes a blank, a cell tagged `solution` is dropped,
a check that is written out in the notebook is folded away, and all outputs are cleared.
"""

import json
import re
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
MARK = "// solution"
NUMBER = re.compile(r"\s*(return|double \w+ =) ")


def blank(lines: list[str]) -> list[str]:
    """The lines with NaN for each number to be found, and one comment for each run of others."""
    result: list[str] = []
    for line in lines:
        code = line.rstrip()
        if code.endswith(MARK):
            number = NUMBER.match(code)
            indent = code[: len(code) - len(code.lstrip())]
            gap = f"{number[0]}Double.NaN; // your answer" if number else f"{indent}// your code"
            line = gap + line[len(code) :]
            if result and result[-1].rstrip() == gap:
                continue
        result.append(line)
    return result


def student_version(solution: Path) -> str:
    """The text of the students' notebook."""
    notebook: dict[str, Any] = json.loads(solution.read_text(encoding="utf-8"))
    cells = []
    for cell in notebook["cells"]:
        tags = cell["metadata"].get("tags", [])
        if "solution" in tags:
            continue
        cell["metadata"] = {"tags": tags} if tags else {}
        lines = "".join(cell["source"]).splitlines(keepends=True)
        if "check" in tags and len(lines) > 1:
            cell["metadata"]["jupyter"] = {"source_hidden": True}
        if cell["cell_type"] == "code":
            cell.update(source=blank(lines), outputs=[], execution_count=None)
        else:
            # The students' folder lies one level higher.
            cell["source"] = [line.replace("](../", "](") for line in lines]
        cells.append(cell)
    # The rest of the metadata records the Java version that last ran the solutions.
    notebook.update(cells=cells, metadata={"kernelspec": notebook["metadata"]["kernelspec"]})
    return json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False) + "\n"


def main() -> None:
    for solution in sorted((HERE / "solutions").glob("*.ipynb")):
        (HERE / solution.name).write_bytes(student_version(solution).encode("utf-8"))
        print(f"wrote {solution.name}")


if __name__ == "__main__":
    main()
