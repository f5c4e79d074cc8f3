"""Records the figures in data/second. Those committed were made by the second release, commit 97677e1.

Never record with later code. To add a case, copy tests/released into a checkout of that commit, and run from
its root:

    python -m tests.released.second.record
"""

import tempfile
from functools import partial
from pathlib import Path

from tests.released import calls, commands
from tests.released.record import write
from tests.released.second import observations

AUTOMATIC_OUTPUTS = ("forecast", "interval", "total", "cleaned", "notes", "effects")


def record(folder):
    write("second/signatures", calls.signature, observations.signature_names())
    write("second/flags", observations.flags, observations.COMMANDS)
    write("second/methods", observations.method, calls.METHODS)
    write("second/automatic", observations.automatic, AUTOMATIC_OUTPUTS)
    write("second/python", observations.python, calls.PYTHON)
    write("second/inspect", partial(observations.inspection, folder=folder), commands.INSPECTIONS)
    write("second/reports", partial(observations.report, folder=folder), observations.REPORTS)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        record(Path(scratch))
