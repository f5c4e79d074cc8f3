"""Runs the code of a Lite workbook in the Pyodide that .ci/pyodide has prepared."""

import contextlib
import json
import os
import subprocess
from pathlib import Path

from tests.support.needs import missing, program
from xles.cells.ranges import as_rows
from xles.cells.values import ERROR_NUMBERS

CACHE = Path(os.environ.get("XLES_PYODIDE_CACHE", Path.home() / ".cache" / "xles-pyodide"))


class Lite:
    def __init__(self, node):
        self._node = node

    def run(self, code):
        """Run Python. Gives its variable `result`, or else the names of the worksheet functions."""
        return self._ask(run=code)

    def call(self, name, *arguments, blank=None):
        """A formula's rows, with a true error as `error #N/A`. A list of values is a column."""

        def sent(cell):
            return blank if cell is None else {"error": cell} if cell in ERROR_NUMBERS else cell

        given = [None if one is None else [list(map(sent, row)) for row in as_rows(one)] for one in arguments]
        rows = self._ask(name=name, arguments=given)
        return [
            [f"error {cell['error']}" if isinstance(cell, dict) else cell for cell in row] for row in rows
        ]

    def _ask(self, **request):
        print(json.dumps(request), file=self._node.stdin, flush=True)
        answer = json.loads(self._node.stdout.readline())
        assert "failure" not in answer, answer["failure"]
        return answer["result"]


@contextlib.contextmanager
def started():
    command = [program("node"), Path(__file__).with_name("lite_host.mjs"), CACHE]
    if not (CACHE / "ready").exists():
        missing("Pyodide is not prepared; run .ci/pyodide")
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as node:
        try:
            yield Lite(node)
        finally:
            node.kill()
