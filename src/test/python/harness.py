"""Drivers for a JVM, a kernel and the launcher."""

import json
import os
import re
import socket
import subprocess
import sys
import time
import urllib.parse
import urllib.request
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

from launcher import java
from launcher.home import ROOT

PATIENCE = 900
"""The seconds after which a step counts as hung."""


def run(command, *, check=True, **options):
    """Runs a command to its end. With `check`, a failure shows what it printed."""
    done = subprocess.run(
        [str(part) for part in command],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=options.pop("timeout", PATIENCE),
        **options,
    )
    assert not check or done.returncode == 0, done.stdout[-4000:] + done.stderr[-4000:]
    return done


def statecraft(*arguments, home=ROOT, **options):
    """Runs the launcher of this checkout, or of another folder."""
    return run([sys.executable, home / "statecraft", *arguments], **options)


@dataclass(frozen=True)
class Server:
    """A running JupyterLab."""

    address: str
    token: str

    @property
    def url(self):
        return f"{self.address}?token={self.token}"

    def get(self, path, token=None):
        query = f"?token={self.token if token is None else token}"
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(self.address + path + query, timeout=PATIENCE) as answer:
            return json.load(answer)


@contextmanager
def lab(scratch, home=ROOT, env=os.environ):
    """Runs ./statecraft lab with fresh settings. It saves nothing, and draws every cell."""
    for plugin, settings in {
        "docmanager-extension/plugin": {"autosave": False},
        "notebook-extension/tracker": {"windowingMode": "none"},
    }.items():
        file = scratch / "settings" / "@jupyterlab" / f"{plugin}.jupyterlab-settings"
        file.parent.mkdir(parents=True)
        file.write_text(json.dumps(settings))
    private = {
        "JUPYTERLAB_SETTINGS_DIR": str(scratch / "settings"),
        "JUPYTERLAB_WORKSPACES_DIR": str(scratch / "workspaces"),
    }
    command = [sys.executable, home / "statecraft", "lab", "--no-browser", "--port=0"]
    log = scratch / "lab.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            command, env={**env, **private}, stdin=subprocess.DEVNULL, stdout=output, stderr=output
        )
    try:
        deadline = time.monotonic() + PATIENCE
        while not (url := re.search(r"(http://[\d.:]+/)\S*token=(\w+)\s", log.read_text("utf-8"))):
            assert process.poll() is None and time.monotonic() < deadline, log.read_text("utf-8")
            time.sleep(0.2)
        # The server prints its address a moment before it listens.
        while not _listens(url[1]):
            assert process.poll() is None and time.monotonic() < deadline, log.read_text("utf-8")
            time.sleep(0.2)
        yield Server(*url.groups())
    finally:
        process.terminate()
        process.wait(PATIENCE)


def _listens(address):
    parts = urllib.parse.urlsplit(address)
    with socket.socket() as probe:
        return probe.connect_ex((parts.hostname, parts.port)) == 0


class Java:
    """The library in a JVM of its own, with the launcher's flags."""

    def __init__(self, classpath, scratch, heap="1g"):
        self._heap = heap
        self.classpath = classpath
        self.jdk = java.newest()
        self._scratch = scratch

    def command(self, *arguments):
        """The command line for JVM flags, a main class or a source file, and its arguments."""
        return [*self.jdk.command(self.classpath), f"-Xmx{self._heap}", *map(str, arguments)]

    def main(self, *arguments, **options):
        """Runs a main class or a source file, and returns the finished process."""
        return run(self.command(*arguments), **options)

    def run(self, statements, *arguments, **options):
        """Runs statements that see a notebook's imports and `args`, and returns what they print."""
        return self._snippet(self.imports, statements, arguments, options)

    @cached_property
    def imports(self):
        """What a notebook has imported."""
        ours = self._snippet("", "System.out.print(statecraft.jupyter.Imports.script());", (), {})
        return f"import java.io.*; import java.time.*; import java.util.*;\n{ours}"

    def _snippet(self, imports, statements, arguments, options):
        source = self._scratch / "Snippet.java"
        main = f"public static void main(String[] args) throws Exception {{\n{statements}\n}}"
        source.write_text(f"{imports}\npublic class Snippet {{ {main} }}", "utf-8")
        return self.main(source, *arguments, **options).stdout


@dataclass
class Cell:
    """What a cell sent to its notebook."""

    value: dict = field(default_factory=dict)
    displays: list = field(default_factory=list)
    stdout: str = ""
    stderr: str = ""
    error: str = ""

    @property
    def text(self):
        return self.value["text/plain"]


class Kernel:
    """A kernel from a Jupyter data folder, driven by the messages that JupyterLab would send."""

    def __init__(self, data_dir, cwd, name="statecraft"):
        specs = KernelSpecManager(kernel_dirs=[str(data_dir / "kernels")])
        self.manager = KernelManager(kernel_name=name, kernel_spec_manager=specs)
        self.cwd = cwd

    def __enter__(self):
        self.manager.start_kernel(cwd=str(self.cwd))
        self.client = self.manager.client()
        try:
            self.client.start_channels()
            self.client.wait_for_ready(PATIENCE)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        self.client.stop_channels()
        self.manager.shutdown_kernel(now=True)

    def execute(self, code, *, check=True, on_output=lambda cell: None):
        """Runs a cell. With `check`, it must neither fail nor write to standard error."""
        cell = Cell()

        def receive(message):
            kind, content = message["msg_type"], message["content"]
            if kind == "execute_result":
                cell.value = content["data"]
            elif kind in ("display_data", "update_display_data"):
                cell.displays.append(content["data"])
            elif kind == "stream":
                setattr(cell, content["name"], getattr(cell, content["name"]) + content["text"])
            elif kind == "error":
                cell.error = re.sub(r"\x1b\[[\d;]*m", "", "\n".join(content["traceback"]))
            on_output(cell)

        self.client.execute_interactive(code, output_hook=receive, timeout=PATIENCE)
        assert not check or not (cell.error or cell.stderr), f"{code}\n{cell.error}{cell.stderr}"
        return cell

    def numbers(self, expressions):
        """The values of numeric expressions that are separated by commas."""
        return json.loads(self.execute(f"Arrays.toString(new double[] {{{expressions}}})").text)

    def inspect(self, code, cursor=None):
        """The text that Shift-Tab shows."""
        reply = self.client.inspect(code, cursor, reply=True, timeout=PATIENCE)["content"]
        assert reply["status"] == "ok"
        return reply["data"].get("text/plain", "")

    def run_all(self, cells, **options):
        """Sends the cells at once, and returns the status of each reply."""
        sent = [self.client.execute(cell, **options) for cell in cells]
        replies = [self.client.get_shell_msg(timeout=PATIENCE) for _ in cells]
        assert [reply["parent_header"]["msg_id"] for reply in replies] == sent
        return [reply["content"]["status"] for reply in replies]
