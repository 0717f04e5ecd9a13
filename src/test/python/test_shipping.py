"""The ways that Statecraft reaches its users, each from a copy with an awkward path."""

import json
import math
import os
import shutil
import sys
import urllib.error
import urllib.request
import uuid
import zipfile
from pathlib import Path

import pytest

from harness import Kernel, lab, run, statecraft
from launcher import java, maven
from launcher.home import ROOT

pytestmark = pytest.mark.external

CLIENT = Path(__file__).parent / "client"
ENERGY = "Exact.groundEnergy(Ising.transverseField(Lattice.ring(8), 1.0))"
STORED = 'Files.exists(Reproduction.storedResults().resolve("gibbs/claims.arrow"))'
RING_ENERGY = pytest.approx(-2 / math.sin(math.pi / 16))


def copy_of_checkout(folder):
    ignored = shutil.ignore_patterns(".git", ".statecraft", "target", "site", "exports", "__*__")
    return Path(shutil.copytree(ROOT, folder / "mon dépôt", ignore=ignored))


def mvn(folder, *arguments):
    command = [shutil.which("mvn"), "--batch-mode", "--quiet", *arguments]
    return run(command, cwd=folder, env=maven.environment(java.newest()))


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """The target folder and the version of `mvn install`, under a version that is then removed."""
    copy = copy_of_checkout(tmp_path_factory.mktemp("build"))
    version = f"0-test-{uuid.uuid4().hex[:8]}"
    before, rest = (copy / "pom.xml").read_text("utf-8").split("<version>", 1)
    pom = f"{before}<version>{version}{rest[rest.index('<') :]}"
    (copy / "pom.xml").write_text(pom, "utf-8")
    mvn(copy, "-Prelease", "-Dmaven.test.skip", "install")
    yield copy / "target", version
    versions = Path.home() / ".m2/repository/statecraft/statecraft"
    shutil.rmtree(versions / version, ignore_errors=True)
    if not any(versions.glob("*/*.jar")):
        shutil.rmtree(versions, ignore_errors=True)


def test_another_maven_project_uses_the_jar_and_gets_no_kernel_terminal_or_spark(built, tmp_path):
    _, version = built
    shutil.copytree(CLIENT, tmp_path, dirs_exist_ok=True)
    mvn(tmp_path, f"-Dstatecraft.version={version}", "compile")
    jars = [*map(Path, (tmp_path / "target/classpath").read_text("utf-8").split(os.pathsep))]

    unwanted = ("jjava", "jeromq", "picocli", "spark", "jmh", "slf4j-nop")
    assert [jar.name for jar in jars if any(word in jar.name for word in unwanted)] == []
    (ours,) = (jar for jar in jars if jar.name.startswith("statecraft"))
    for classifier, suffix in (("sources", "java"), ("javadoc", "html")):
        with zipfile.ZipFile(ours.with_stem(f"{ours.stem}-{classifier}")) as archive:
            assert f"statecraft/model/Ising.{suffix}" in archive.namelist()
    classpath = os.pathsep.join(map(str, [tmp_path / "target/classes", *jars]))
    for jdk in java.installed():
        for flags in ([], [f"@{java.OPTIONS}"]):
            told, energy = run([jdk.java, *flags, "-cp", classpath, "Client"]).stdout.split()
            assert (told, float(energy)) == (version, RING_ENERGY)


def test_the_release_archive_needs_neither_maven_nor_git(built, tmp_path):
    target, version = built
    with zipfile.ZipFile(target / f"statecraft-{version}.zip") as archive:
        assert archive.getinfo(f"statecraft-{version}/statecraft").external_attr >> 16 & 0o111
        archive.extractall(tmp_path / "cours d'été")
    release = tmp_path / "cours d'été" / f"statecraft-{version}"
    bare = {**os.environ, "PATH": str(tmp_path), "STATECRAFT_JDK": str(java.installed()[0].home)}

    statecraft(
        "reproduce", "prh-qaoa", "fig1", "--out", "out", home=release, cwd=tmp_path, env=bare
    )
    assert (tmp_path / "out/prh-qaoa/fig1.png").stat().st_size > 0

    with lab(tmp_path, home=release, env=bare) as server:
        assert server.address.startswith("http://127.0.0.1:")
        with pytest.raises(urllib.error.HTTPError, match="403"):
            server.get("api/contents", token="")
        assert server.get("api/contents/notebooks/tour.ipynb")["type"] == "notebook"
        assert (release / "target/static/reference/statecraft/model/Ising.html").is_file()
        assert set(server.get("api/kernelspecs")["kernelspecs"]) == {"statecraft", "python3"}
    with Kernel(release / ".statecraft/jupyter/data", tmp_path) as kernel:
        assert float(kernel.execute(ENERGY).text) == RING_ENERGY
        assert kernel.execute(STORED).text == "true"


def test_repo2docker_accepts_the_configuration(tmp_path):
    shutil.copytree(ROOT / "binder", tmp_path / "binder")
    user = ["--user-name", "student", "--user-id", "1000"]
    done = run([sys.executable, "-m", "repo2docker", "--no-build", *user, tmp_path])
    for step in ("openjdk-17-jdk-headless", "binder/requirements.txt", "binder/postBuild"):
        assert step in done.stdout


def test_the_kernel_that_binder_installs_outlives_its_checkout(tmp_path):
    copy = copy_of_checkout(tmp_path)
    prefix = tmp_path / "préfixe conda"
    run([copy / "binder/postBuild"], cwd=copy, env={**os.environ, "NB_PYTHON_PREFIX": str(prefix)})
    settings = json.loads((prefix / "etc/jupyter/jupyter_lab_config.json").read_text("utf-8"))
    assert (copy / settings["LabApp"]["default_url"].removeprefix("/lab/tree/")).is_file()
    server = json.loads((prefix / "etc/jupyter/jupyter_server_config.json").read_text("utf-8"))
    assert server["MappingKernelManager"]["cull_idle_timeout"] > 0
    shutil.rmtree(copy)

    with Kernel(prefix / "share/jupyter", tmp_path) as kernel:
        assert float(kernel.execute(ENERGY).text) == RING_ENERGY
        assert "image/png" in kernel.execute("Lattice.ring(4)").value
        assert "the same field on every site" in kernel.inspect("Ising.transverseField(")
        assert kernel.execute(STORED).text == "true"


def test_the_library_loads_into_a_plain_jjava_kernel(tmp_path):
    with Kernel(Path(sys.prefix, "share/jupyter"), tmp_path, name="java") as kernel:
        kernel.execute("int sites = 8; var twice = 2 * sites;")
        kernel.execute(f'%classpath "{maven.library()}/*.jar"')
        assert kernel.execute("int sites = 9; twice").text == "16"
        assert float(kernel.execute(ENERGY).text) == RING_ENERGY
        assert "image/png" in kernel.execute("Lattice.ring(4)").value
