"""Reads small tables that tests write as text."""

import tempfile
from pathlib import Path

from xles.reading import ReadOptions, read_file

MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]


def read(content, name="table.csv", **options):
    """`content` is bytes, text, or a list of lines."""
    if isinstance(content, list):
        content = "".join(f"{line}\n" for line in content)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_file(path, ReadOptions(**options))


def values(series):
    return [None if value != value else value for value in series.values.tolist()]


def summary(reading):
    """For each series by name: its first period's label, and its values with None for a gap."""
    return {series.name: (series.labels()[0], values(series)) for series in reading.series}


def noted(reading, *phrases):
    """Whether one note holds all these phrases."""
    return any(all(phrase in note.worded() for phrase in phrases) for note in reading.notes)


def joined(cells, separator=","):
    return separator.join(map(str, cells))


def asked(reading):
    return [question.text for question in reading.questions]


def answered(content, label, **options):
    """The reading after the answer whose label holds these words."""
    answers = [one for question in read(content, **options).questions for one in question.others]
    chosen = next(answer for answer in answers if label in answer.label)
    return read(content, **vars(ReadOptions(**options).joined(chosen.options)))
