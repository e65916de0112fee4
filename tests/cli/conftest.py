"""Runs the installed command as a user would, in a folder of its own."""

import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

PATIENCE = 120


class Gnomon:
    def __init__(self, program, folder):
        self.program = program
        self.folder = folder

    def start(self, *arguments, before=None, **options):
        def prepare():
            # A test run in the background inherits an ignored Ctrl-C.
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            if before:
                before()

        streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        command = [self.program, *map(str, arguments)]
        return subprocess.Popen(command, cwd=self.folder, preexec_fn=prepare, **(streams | options))

    def __call__(self, *arguments, given="", status=0, text=True, **options):
        with self.start(*arguments, text=text, **options) as process:
            try:
                out, error = process.communicate(given if text else given.encode(), timeout=PATIENCE)
            finally:
                process.kill()
        assert process.returncode == status, error
        return subprocess.CompletedProcess(arguments, status, out, error)

    def features(self, *arguments, given=""):
        return json.loads(self(*arguments, given=given).stdout)["features"]

    def shell(self, script):
        path = f"{self.program.parent}{os.pathsep}{os.environ['PATH']}"
        return subprocess.run(
            ["bash", "-e", "-o", "pipefail", "-c", script],
            cwd=self.folder,
            env=os.environ | {"PATH": path},
            capture_output=True,
            text=True,
            timeout=PATIENCE,
            check=False,
        )

    def files(self):
        return sorted(path.name for path in self.folder.iterdir())


@pytest.fixture
def gnomon(tmp_path):
    program = shutil.which("gnomon", path=Path(sys.executable).parent) or shutil.which("gnomon")
    assert program, "the gnomon command is neither beside Python nor on PATH"
    return Gnomon(Path(program).absolute(), tmp_path)
