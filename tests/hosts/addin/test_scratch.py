"""The ribbon's temporary workbooks."""

import os
import time
from pathlib import Path

import openpyxl

from xles.hosts.addin import ribbon


def test_what_a_crashed_excel_left_is_cleared_unless_it_is_new_or_was_saved(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    stale, saved, new = (Path(ribbon.guide()[0][0]) for _ in range(3))
    openpyxl.load_workbook(saved).save(saved)
    for path in stale, saved:
        os.utime(path, (time.time() - 3600,) * 2)
    last = Path(ribbon.guide()[0][0])
    assert set(tmp_path.iterdir()) == {path.parent for path in (saved, new, last)}
    assert saved.exists()
