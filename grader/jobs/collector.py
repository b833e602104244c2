"""Starting and stopping the students' server from another program, such as the desk.

It has a process of its own, so that grading or typesetting in that program never delays a save.
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from grader.errors import InputError
from grader.messages import spoken

_STOP_SECONDS = 15


class Collector:
    """A running server. It also stops when the program that started it ends, however that ends."""

    def __init__(self, folder: Path, host: str | None = None, port: int | None = None) -> None:
        """Returns once students can connect. The host and the port default to the last ones."""
        command = [sys.executable, "-P", "-m", "grader", "collect", "--attached"]
        if host is not None:
            command.append(f"--host={host}")
        if port is not None:
            command.append(f"--port={port}")
        self._log = tempfile.TemporaryFile("a+b")  # noqa: SIM115 (`stop` closes it.)
        self._process = subprocess.Popen(
            [*command, str(folder.resolve())],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            # Under `python cli.py`, only this program's own search path may lead to the package.
            env=os.environ | {"MECHGRADE_LANG": spoken(), "PYTHONPATH": os.pathsep.join(sys.path)},
        )
        assert self._process.stdout
        ready = self._process.stdout.readline()
        if not ready:
            self._process.wait()
            said = "\n".join(self.messages())
            self.stop()
            raise InputError(said.partition(": ")[2] or said)
        self.address: str = json.loads(ready)["address"]
        """Where students type their codes."""

    @property
    def is_running(self) -> bool:
        return self._process.poll() is None

    def messages(self) -> list[str]:
        """Its warnings so far, such as that the disk is full."""
        self._log.seek(0)
        return self._log.read().decode("utf-8", "replace").splitlines()

    def stop(self) -> None:
        """Saves that are on their way are finished first."""
        if self._log.closed:
            return
        try:
            self._process.communicate(timeout=_STOP_SECONDS)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()
        self._log.close()
