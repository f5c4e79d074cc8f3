import os
import signal
import subprocess
import sys

import pytest

from tests.support.needs import ROOT

SCRIPT = """
import os, time
from xles.study import workers

def stall(plan, series):
    os.write(1, b"%d\\n" % os.getpid())
    time.sleep(600)

if __name__ == "__main__":
    workers.study_all = stall
    list(workers._run(None, [[], []], 2))
"""


def test_workers_end_when_their_parent_is_killed(tmp_path):
    script = tmp_path / "parent.py"
    script.write_text(SCRIPT)
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    with subprocess.Popen([sys.executable, script], stdout=subprocess.PIPE, env=environment) as parent:
        workers = [int(parent.stdout.readline()) for _ in range(2)]
        parent.kill()
        try:
            parent.communicate(timeout=60)  # The pipe closes when the last worker has ended.
        except subprocess.TimeoutExpired:
            for worker in workers:
                os.kill(worker, signal.SIGTERM)
            pytest.fail("The workers outlived their parent.")
