"""./statecraft install: the search for IJava, and Windows and macOS with simulated paths."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path, PureWindowsPath

import pytest

from launcher import folders, home, ijava, java, kernel, maven, venvs
from launcher.home import Problem


@pytest.fixture
def machine(tmp_path, monkeypatch):
    """A new user's home folder, with a built library and a JJava, and no kernels anywhere."""
    for name in ("JUPYTER_DATA_DIR", "JUPYTER_PATH", "XDG_DATA_HOME", "CONDA_PREFIX", "APPDATA"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    everywhere = folders.searched
    monkeypatch.setattr(
        folders, "searched", lambda p: [f for f in everywhere(p) if f.is_relative_to(tmp_path)]
    )
    monkeypatch.setattr(java, "newest", lambda: java.Jdk(21, tmp_path / "jdk"))
    monkeypatch.setattr(maven, "library", lambda: jar(tmp_path / "lib/statecraft.jar").parent)
    jar(tmp_path / "venv/share/jupyter/kernels/java/jjava.jar")
    monkeypatch.setattr(kernel, "venvs", StandIn(tmp_path / "venv/Scripts/python.exe"))
    return tmp_path


class StandIn:
    """In place of the module venvs."""

    def __init__(self, python):
        self.notebook_pins = list
        self.environment = lambda *_: python


def jar(file, entry="other/Main.class"):
    file.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr(entry, "")
    return file


def installed_ijava(folder, *flags, **env):
    """A kernel's folder as IJava's installer leaves it. Returns the jar."""
    file = jar(folder / "ijava-1.3.0.jar", "io/github/spencerpark/ijava/IJava.class")
    spec = {"argv": ["java", *flags, "-jar", str(file), "{connection_file}"], "env": env}
    (folder / "kernel.json").write_text(json.dumps(spec))
    return file


def spec_in(folder):
    return json.loads((folder / "kernel.json").read_text("utf-8"))


@pytest.mark.parametrize(
    ("platform", "data", "program"),
    [
        ("win32", "AppData/Roaming/jupyter", "java.exe"),
        ("darwin", "Library/Jupyter", "java"),
        ("linux", ".local/share/jupyter", "java"),
    ],
)
def test_the_kernel_goes_where_jupyter_looks(machine, monkeypatch, platform, data, program):
    monkeypatch.setenv("APPDATA", str(machine / "AppData/Roaming"))
    monkeypatch.setattr(sys, "platform", platform)
    folder = kernel.install(None)
    assert folder == machine / data / "kernels/statecraft"
    argv = spec_in(folder)["argv"]
    assert Path(argv[0]).name == program
    assert argv[-3:] == ["-jar", "{resource_dir}/jjava.jar", "{connection_file}"]
    for copy in ("jjava.jar", "lib/statecraft.jar", "notebooks/results/gibbs/claims.arrow"):
        assert (folder / copy).is_file()


def test_on_windows_both_kernels_get_patterns_with_forward_slashes(machine, monkeypatch):
    monkeypatch.setattr(os, "pathsep", ";")
    classpath = [PureWindowsPath(r"C:\Users\Zoë B\lib\*"), PureWindowsPath(r"D:\classes")]
    folder = machine / "kernels/statecraft"
    kernel.write(machine, machine / "venv/Scripts/python.exe", classpath)
    assert spec_in(folder)["env"]["JJAVA_CLASSPATH"] == "C:/Users/Zoë B/lib/*;D:/classes"
    kernel.write_for_ijava(machine, ijava.IJava([r"C:\ijava.jar"]), classpath)
    assert spec_in(folder)["env"]["IJAVA_CLASSPATH"] == "C:/Users/Zoë B/lib/*;D:/classes"


def test_on_windows_python_is_in_scripts_and_commands_run_as_children(tmp_path, monkeypatch):
    commands = []
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(home, "STATE", tmp_path)
    monkeypatch.setattr(venvs, "STATE", tmp_path)
    monkeypatch.setattr(home, "run_quietly", lambda command, _: command[-1].mkdir())
    monkeypatch.setattr(subprocess, "call", lambda command, env: commands.append(command) or 3)
    monkeypatch.delattr(os, "execve")
    python = venvs.environment("venv", [])
    assert python == tmp_path / "venv/Scripts/python.exe"
    assert (home.hand_over([python]), commands) == (3, [[python]])


def test_a_jdk_is_found_in_the_usual_folders_of_macos_and_windows(tmp_path, monkeypatch):
    homes = {
        21: "Library/Java/JavaVirtualMachines/temurin-21.jdk/Contents/Home",
        22: "opt/homebrew/opt/openjdk@22/libexec/openjdk.jdk/Contents/Home",
        25: "Program Files/Eclipse Adoptium/jdk-25.0.1.8-hotspot",
    }
    for version, folder in homes.items():
        (tmp_path / folder / "bin").mkdir(parents=True)
        (tmp_path / folder / "bin/javac").touch(0o755)
        (tmp_path / folder / "release").write_text(f'JAVA_VERSION="{version}.0.1"\r\n')
    simulated = [f"{tmp_path}/{pattern.removeprefix('C:')}" for pattern in java.USUAL_HOMES]
    monkeypatch.setattr(java, "USUAL_HOMES", simulated)
    for name in ("PATH", "JAVA_HOME", "STATECRAFT_JDK"):
        monkeypatch.setenv(name, "")
    assert [jdk.version for jdk in java.installed()] == list(homes)


def test_ijava_is_found_among_the_kernels_and_keeps_its_settings(machine):
    kernels = folders.of_user() / "kernels"
    (kernels / "broken").mkdir(parents=True)
    (kernels / "broken/kernel.json").write_text("[")
    file = installed_ijava(kernels / "z", "-Xmx3g", IJAVA_TIMEOUT="9", IJAVA_CLASSPATH="own.jar")
    for _ in range(2):
        folder = kernel.install(None, ijava.find("", None))
        argv, env = spec_in(folder)["argv"], spec_in(folder)["env"]
        assert argv[-5:] == ["-Xmx3g", "-cp", str(file), ijava.MAIN, "{connection_file}"]
        assert argv.count("@{resource_dir}/jvm.options") == 1
        assert env["IJAVA_CLASSPATH"] == f"{folder.as_posix()}/lib/*{os.pathsep}own.jar"
        assert env["IJAVA_STARTUP_SCRIPT"].count("setUp") == 1
        assert env["IJAVA_COMPILER_OPTS"] == "-XDforceSerializable"
        assert env["IJAVA_TIMEOUT"] == "9"


@pytest.mark.parametrize("given", ["", "java", "java/kernel.json", "java/ijava-1.3.0.jar"])
def test_a_path_may_be_the_jar_or_a_folder_above_it(tmp_path, given):
    file = installed_ijava(tmp_path / "java")
    assert ijava.find(str(tmp_path / given), None).classpath == [str(file)]


def test_an_unpacked_release_counts_though_its_kernel_has_no_path_yet(tmp_path):
    file = installed_ijava(tmp_path / "java")
    spec = {"argv": ["java", "-jar", "@KERNEL_INSTALL_DIRECTORY@/ijava-1.3.0.jar"]}
    (tmp_path / "java/kernel.json").write_text(json.dumps(spec))
    assert ijava.find(str(tmp_path), None).classpath == [str(file)]


@pytest.mark.parametrize(
    ("given", "words"),
    [("", "none of Jupyter's kernels"), ("nowhere", "does not exist"), ("venv", "holds no IJava")],
)
def test_a_missing_ijava_gets_its_remedy(machine, given, words):
    with pytest.raises(Problem, match=words):
        ijava.find(given and str(machine / given), machine / "venv")
