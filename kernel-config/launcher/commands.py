"""The launcher's command line."""

from __future__ import annotations

import argparse
import locale
import os
import runpy
import sys
from collections.abc import Callable
from pathlib import Path

from launcher import checks, home, ijava, java, kernel, maven, reference, venvs
from launcher.home import CONFIG, NOTEBOOKS, ROOT, Problem

_USAGE = """\
usage: ./statecraft COMMAND [OPTION...]

  lab                          open JupyterLab on the notebooks
  run [NOTEBOOK...]            execute notebooks and write a static site
  reproduce PAPER|all [ID...]  compute a paper's results and figures
  verify [DIR]                 recompute stored results from their parameters
  store DIR [--out FILE]       list finished tasks, or export them to Arrow
  install [--ijava [PATH]]     add the kernel to your own Jupyter or VS Code
  test [--all]                 lint, unit tests and the notebooks
  bench [--out FILE.csv]       benchmarks

Each command first sets up what it needs, inside this folder, and has its own --help."""


def main(argv: list[str]) -> int:
    """Runs one command and returns its exit status."""
    if not argv or argv[0] in ("-h", "--help", "help"):
        print(_USAGE)
        return 0
    if argv[0] not in _COMMANDS:
        print(f"statecraft: there is no command {argv[0]!r}.\n\n{_USAGE}", file=sys.stderr)
        return 2
    _allow_any_file_name()
    return home.reporting(lambda: _COMMANDS[argv[0]](argv[1:]))


def _lab(argv: list[str]) -> int:
    parser = _parser("lab", "Opens JupyterLab, which gets any options, such as --port=8890.")
    _, options = parser.parse_known_args(argv)
    python, env = kernel.set_up()
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("--allow-root")
    if not any(option.startswith("--ip") for option in options):
        options.append("--ip=127.0.0.1")
    reference.update()
    options.append(f"--ServerApp.extra_static_paths={reference.FOLDER.parent}")
    kernel.add_to_help_menu("Statecraft Reference", f"/static/{reference.FOLDER.name}/index.html")
    os.chdir(ROOT)
    return home.hand_over([python, "-m", "jupyterlab", *options], env)


def _run(argv: list[str]) -> int:
    parser = _parser("run", "Executes notebooks in the kernel and writes them as a static site.")
    parser.add_argument("notebooks", nargs="*", metavar="NOTEBOOK", help="a path or a name (all)")
    parser.add_argument("--out", type=Path, default=Path("site"), metavar="DIR", help="(site)")
    parser.add_argument("--in-place", action="store_true", help="save outputs in the notebooks too")
    args = parser.parse_args(argv)
    notebooks = [path for name in args.notebooks or [NOTEBOOKS] for path in _notebooks(Path(name))]
    python, env = kernel.set_up()
    reference.update()
    env["PYTHONPATH"] = str(CONFIG)
    mode = "in-place" if args.in_place else "copy"
    return home.hand_over([python, "-m", "launcher.notebooks", mode, args.out, *notebooks], env)


def _notebooks(name: Path) -> list[Path]:
    """The notebook of this path or name, or those in this folder."""
    for path in (name, NOTEBOOKS / name, NOTEBOOKS / f"{name}.ipynb"):
        if path.is_file():
            return [path.resolve()]
        if found := sorted(filter(_is_finished, path.resolve().rglob("*.ipynb"))):
            return found
    known = ", ".join(sorted(path.stem for path in NOTEBOOKS.glob("*.ipynb")))
    raise Problem(f"there is no notebook {name}: give a path, or one of {known}.")


def _is_finished(notebook: Path) -> bool:
    """Leaves out Jupyter's backups, and the students' copy of a lesson that has solutions."""
    solved = notebook.parent / "solutions" / notebook.name
    return ".ipynb_checkpoints" not in notebook.parts and not solved.exists()


def _terminal(argv: list[str]) -> int:
    """Hands over to the library's own command line."""
    jdk = java.newest()
    if any(argument.split("=")[0] == "--spark" for argument in argv):
        # Spark's jars go first, as on an executor: it needs its own version of Jackson.
        jars = _spark_home() / "jars"
        jdk = _jdk_for_spark(jars)
        classpath = [jars / "*", maven.library("spark") / "*"]
    else:
        classpath = [maven.library() / "*"]
    command = [*jdk.command(classpath), f"-Dstatecraft.home={ROOT}", "statecraft.cli.Main"]
    return home.hand_over([*command, *argv])


def _jdk_for_spark(jars: Path) -> java.Jdk:
    """The newest JDK on which this Spark starts. Hadoop 3.4 calls what Java 23 has switched off."""
    if not any(jars.glob("spark-core_*.jar")):
        raise Problem(f"{jars} has no Spark jars: set SPARK_HOME to the cluster's Spark folder.")
    older = [jdk for jdk in java.installed() if jdk.version < 23]
    return older[-1] if older and any(jars.glob("hadoop-*-3.[0-4].*.jar")) else java.newest()


def _spark_home() -> Path:
    if chosen := os.environ.get("SPARK_HOME"):
        return Path(chosen)
    if home.is_release():
        raise Problem("--spark needs Spark's jars: set SPARK_HOME to the cluster's Spark folder.")
    python = venvs.environment("pyspark", [f"pyspark=={maven.spark_version()}"])
    return venvs.package_folder(python, "pyspark")


def _install(argv: list[str]) -> int:
    parser = _parser("install", "Adds a self-contained kernel to your own Jupyter or VS Code.")
    parser.add_argument("--prefix", type=Path, metavar="DIR", help="a Python or conda environment")
    parser.add_argument(
        "--ijava",
        nargs="?",
        const="",
        metavar="PATH",
        help="run on your IJava, not on JJava: its jar or its folder (the one that Jupyter has)",
    )
    args = parser.parse_args(argv)
    host = None if args.ijava is None else ijava.find(args.ijava, args.prefix)
    folder = kernel.install(args.prefix, host)
    print(f'The kernel "Statecraft (Java)" is in {folder}. Delete that folder to remove it.')
    return 0


def _test(argv: list[str]) -> int:
    parser = _parser("test", "Runs the linters, the unit tests, the kernel and the workshop.")
    tier = parser.add_mutually_exclusive_group()
    tier.add_argument(
        "--quick",
        nargs="*",
        metavar="CLASS",
        help="only these Java tests, or all but the slow ones, with no lint",
    )
    tier.add_argument(
        "--all",
        action="store_true",
        help="add every notebook, vector width and JDK, the peers, Spark, a browser and Binder",
    )
    args = parser.parse_args(argv)
    _require_sources("test")
    if args.quick is None:
        checks.run(args.all)
    else:
        checks.run_quick(args.quick)
    return 0


def _bench(argv: list[str]) -> int:
    _require_sources("bench")
    jdk = java.newest()
    jars = maven.library("bench")
    folder = ROOT / "src" / "bench" / "python"
    sys.path.insert(0, str(folder))
    compare = runpy.run_path(str(folder / "compare.py"))["main"]
    return int(compare(argv, jdk.command([jars / "*", jars.parent / "bench-classes"])) or 0)


def _parser(command: str, description: str) -> argparse.ArgumentParser:
    return argparse.ArgumentParser(prog=f"./statecraft {command}", description=description)


def _require_sources(command: str) -> None:
    if home.is_release():
        raise Problem(f"a release archive has no sources: run {command} in a clone of Statecraft.")


def _allow_any_file_name() -> None:
    """Java reads file names in the locale's encoding, which in a bare container is ASCII."""
    if sys.platform == "linux":
        try:
            locale.setlocale(locale.LC_ALL, "")
            ascii_only = locale.nl_langinfo(locale.CODESET) in ("ANSI_X3.4-1968", "ASCII")
        except locale.Error:
            ascii_only = True
        if ascii_only:
            os.environ["LC_ALL"] = "C.UTF-8"


_COMMANDS: dict[str, Callable[[list[str]], int]] = {
    "lab": _lab,
    "run": _run,
    "reproduce": lambda argv: _terminal(["reproduce", *argv]),
    "verify": lambda argv: _terminal(["verify", *argv]),
    "store": lambda argv: _terminal(["store", *argv]),
    "install": _install,
    "test": _test,
    "bench": _bench,
}
