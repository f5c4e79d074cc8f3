import datetime as dt

import pytest

from xles.core.errors import XlesError
from xles.reading import read_holidays

XMAS, MAY = ((day - dt.date(1970, 1, 1)).days for day in (dt.date(2024, 12, 25), dt.date(2025, 5, 1)))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2024-12-25\n2025-05-01\n", {"Holiday": [XMAS, MAY]}),
        ("Date\n45651\n45778\n", {"Holiday": [XMAS, MAY]}),
        ("Name;Day;Date\nXmas;Wed;25.12.2024\n;Thu;01.05.2025\n", {"Xmas": [XMAS], "Holiday": [MAY]}),
        ("Closed days\n\n25 Dec 2024,Shut\n1 May 2025,Shut\n25 Dec 2024,Shut\n", {"Shut": [XMAS, MAY]}),
    ],
)
def test_dates_with_or_without_names(text, expected, tmp_path):
    (tmp_path / "days.csv").write_text(text)
    for source in (tmp_path / "days.csv", text.encode()):
        assert {name: days.tolist() for name, days in read_holidays(source).items()} == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [("Xmas\nEaster\n", "no dates"), ("2024-12-25\n2025-02-30\n", "A2"), ("01/05/2024\n", "--day-first")],
)
def test_refusals(text, words):
    with pytest.raises(XlesError, match=words):
        read_holidays(text.encode())
