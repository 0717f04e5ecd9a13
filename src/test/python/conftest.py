"""Fixtures that reach the built library from outside: as a program, a kernel or the launcher."""

import os
import sys
from pathlib import Path

import pytest

from harness import Java, Kernel
from launcher import ijava, maven, venvs
from launcher import kernel as kernelspec

LONGEST = {"browser", "released", "shipping", "site", "spark"}
"""These files start first, so that no worker is left with one at the end."""


def pytest_addoption(parser):
    parser.addoption("--all", action="store_true", help="also run the tests marked external")
    parser.addoption("--classpath", help="test these classes, such as an IDE's, with no build")
    parser.addoption("--ijava", help="test the kernel on the IJava at this path, not on JJava")


def pytest_collection_modifyitems(config, items):
    items.sort(key=lambda item: item.path.stem.removeprefix("test_") not in LONGEST)
    if not config.getoption("--all"):
        external = [item for item in items if item.get_closest_marker("external")]
        config.hook.pytest_deselected(items=external)
        items[:] = [item for item in items if item not in external]


def _classpath(config, profile=None):
    given = config.getoption("--classpath")
    return [*map(Path, given.split(os.pathsep))] if given else [maven.library(profile) / "*"]


@pytest.fixture(scope="session")
def classpath(pytestconfig):
    """The library and its dependencies."""
    return _classpath(pytestconfig)


@pytest.fixture(scope="session")
def java(classpath, tmp_path_factory):
    """Runs snippets and main classes against the library."""
    return Java(classpath, tmp_path_factory.mktemp("java"))


@pytest.fixture(scope="session")
def pennylane():
    """The interpreter of an environment with PennyLane."""
    pins = venvs.pins(Path(__file__).with_name("requirements-pennylane.txt"))
    return venvs.environment("pennylane", pins)


@pytest.fixture(scope="session")
def spark_home():
    """The Spark installation inside pyspark."""
    return venvs.package_folder(Path(sys.executable), "pyspark")


@pytest.fixture(scope="session")
def spark_java(pytestconfig, spark_home, tmp_path_factory):
    """As `java`, with the Spark runner and Spark's jars."""
    entries = [spark_home / "jars" / "*", *_classpath(pytestconfig, "spark")]
    return Java(entries, tmp_path_factory.mktemp("spark-java"))


@pytest.fixture(scope="session")
def jupyter(pytestconfig, classpath, tmp_path_factory):
    """The variables of a Jupyter that has the kernel, in a temporary folder."""
    folder = tmp_path_factory.mktemp("jupyter")
    env = kernelspec.private_jupyter(folder, Path(sys.executable), classpath)
    if path := pytestconfig.getoption("--ijava"):
        kernelspec.write_for_ijava(folder / "data", ijava.find(path, None), classpath)
    return env


@pytest.fixture(scope="module")
def kernel(jupyter, tmp_path_factory):
    """A running kernel, shared by the tests of one file."""
    with Kernel(Path(jupyter["JUPYTER_DATA_DIR"]), tmp_path_factory.mktemp("kernel")) as running:
        yield running
