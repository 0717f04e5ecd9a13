"""What the launcher says on a machine that lacks something, and which JDK it takes."""

import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from harness import run, statecraft
from launcher import java, venvs
from launcher.home import CONFIG, ROOT, Problem

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the stand-in tools are shell scripts")

# Logs each build, and makes the folder that a build would.
MAVEN = """
case "$1" in --version) echo "Apache Maven %s"; exit;; esac
for word; do case "$word" in -Dbuild.folder=*) /bin/mkdir -p "${word#*=}/lib";; esac; done
echo built >> builds
"""


def tool(path, script):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)


def jdk(home, version, *, compiler=True):
    """A stand-in JDK whose java prints its arguments."""
    for name in ["java", "javac"] if compiler else ["java"]:
        tool(home / "bin" / name, 'printf "%s\\n" "$@"')
    (home / "release").write_text(f'JAVA_VERSION="{version}"\n')
    return home


class Checkout:
    """The launcher alone in a new folder, on a machine with nothing on its path."""

    def __init__(self, folder):
        self.root = folder / "mon dépôt"
        self.bin = folder / "bin"
        shutil.copytree(CONFIG, self.root / "kernel-config")
        for name in ("statecraft", "pom.xml"):
            shutil.copy(ROOT / name, self.root)
        self.env = {"PATH": str(self.bin), "STATECRAFT_JDK": str(jdk(folder / "jdk", "21.0.1"))}

    def __call__(self, *arguments, **options):
        return statecraft(*arguments, home=self.root, env=self.env, **options)

    def refusal(self, *arguments):
        done = self(*arguments, check=False)
        assert done.returncode == 1
        (sentence,) = done.stderr.splitlines()
        return sentence

    def builds(self):
        return (self.root / "builds").read_text().count("built")


@pytest.fixture
def checkout(tmp_path):
    return Checkout(tmp_path)


@pytest.fixture
def jdks(tmp_path, monkeypatch):
    """A machine whose only JDKs are those put in this folder."""
    monkeypatch.setattr(java, "USUAL_HOMES", [str(tmp_path / "*")])
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.delenv("STATECRAFT_JDK", raising=False)
    return tmp_path


def test_the_newest_jdk_is_taken(jdks, monkeypatch):
    monkeypatch.setenv("JAVA_HOME", str(jdk(jdks / "a", "1.8.0_402")))
    jdk(jdks / "b", "21.0.2")
    jdk(jdks / "c", "17")
    jdk(jdks / "d", "25.0.1", compiler=False)
    assert [found.version for found in java.installed()] == [17, 21]
    assert java.newest().home == jdks / "b"


def test_a_jdk_behind_a_shim_is_found(jdks):
    home = jdk(jdks / "versions" / "hidden", "17.0.9")
    tool(jdks / "bin" / "java", f'echo "    java.home = {home}" >&2')
    assert java.newest().home == home


def test_a_missing_jdk_gets_its_remedy(jdks):
    jdk(jdks / "runtime", "21", compiler=False)
    with pytest.raises(Problem, match="no JDK was found.*install a JDK of version 17"):
        java.newest()


def test_an_old_jdk_gets_its_remedy(jdks):
    jdk(jdks / "old", "11.0.22")
    with pytest.raises(Problem, match="Java 11: install a JDK of version 17"):
        java.newest()


@pytest.mark.parametrize("command", ["lab", "verify", "install", "test", "bench"])
def test_every_command_checks_java_first(checkout, tmp_path, command):
    checkout.env["STATECRAFT_JDK"] = str(jdk(tmp_path / "old", "1.8.0_402"))
    assert "which is Java 8" in checkout.refusal(command)


def test_a_missing_maven_gets_its_remedy(checkout):
    assert "Maven was not found: install Maven" in checkout.refusal("lab")


def test_an_old_maven_gets_its_remedy(checkout):
    tool(checkout.bin / "mvn", MAVEN % "3.5.4")
    assert "3.5.4 is too old: install Maven" in checkout.refusal("lab")


def test_an_old_python_gets_its_remedy():
    pretend = "import runpy, sys; sys.version_info = (3, 8, 10); runpy.run_path(sys.argv[1])"
    done = run([sys.executable, "-c", pretend, ROOT / "statecraft"], check=False)
    assert done.returncode == 1
    assert "too old: install Python 3.11" in done.stderr


def test_the_notebooks_need_a_newer_python_than_the_launcher(monkeypatch):
    monkeypatch.setattr(sys, "version_info", (3, 10, 4))
    with pytest.raises(Problem, match="too old for the notebooks: install Python 3.11"):
        venvs.for_notebooks()


def test_arguments_reach_java_as_they_were_typed(checkout):
    tool(checkout.bin / "mvn", MAVEN % "3.9.9")
    typed = ["reproduce", "gibbs", "--out", "a b/$HOME; é"]
    assert checkout(*typed).stdout.splitlines()[-5:] == ["statecraft.cli.Main", *typed]


def test_the_library_is_built_once_and_again_after_a_change(checkout):
    tool(checkout.bin / "mvn", MAVEN % "3.9.9")
    with ThreadPoolExecutor(4) as jobs:
        list(jobs.map(checkout, ["verify"] * 4))
    assert checkout.builds() == 1
    (checkout.root / "src/main").mkdir(parents=True)
    (checkout.root / "src/main/New.java").touch()
    checkout("verify")
    assert checkout.builds() == 2


def test_a_failed_build_is_shown_and_tried_again(checkout):
    tool(checkout.bin / "mvn", MAVEN % "3.9.9" + "echo no such symbol; exit 1")
    for _ in range(2):
        assert "no such symbol" in checkout("verify", check=False).stderr
    assert checkout.builds() == 2


def test_an_unknown_notebook_is_refused_before_any_set_up(checkout):
    assert "there is no notebook nowhere" in checkout.refusal("run", "nowhere")


def test_an_unknown_command_lists_the_commands(checkout):
    done = checkout("labs", check=False)
    assert done.returncode == 2
    assert "reproduce PAPER" in done.stderr
