"""Splits CSV and other delimited text into cells."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

import numpy as np

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.periods.texts import EXACT, Texts, normalise
from xles.reading.contents.cell_types import Kind, kinds_of
from xles.reading.contents.grid import END_OF_ROW, Grid
from xles.reading.limits import check_cells

SEPARATORS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
_RARE_SEPARATORS = "^~¤§¦¬"  # chosen by exporters because no cell holds them
_SAMPLE_LINES = 300
_SAMPLE_CHARACTERS = 1 << 16
_WIDE_GAP = re.compile(r" {2,}")
_ANY_GAP = re.compile(r" +(?! *\d\d?:\d\d)")  # a time stays with its date
_END = "\x1f"
_CUT_OFF = (
    "The file is cut off, or a quotation mark in row {:,} is never closed. Export it again, or close it."
)


def split_text(text: str, notes: Notes, is_pasted: bool = False) -> tuple[Grid, str]:
    """The cells, and what parts them in words. A spreadsheet parts the cells that it copies by tabs."""
    text = _plain_lines(text)
    if is_pasted:
        separator = "\t"
    elif named := re.match(r'"?sep=([ -~\t])"?[^\w\n]*\n', text, re.IGNORECASE):
        separator = named[1]
        text = text[named.end() - 1 :]
    else:
        text = _unwrap(text)
        separator = _find_separator(_sample(text))
    if not separator:
        text, separator, name = _from_spaces(text)
    else:
        name = SEPARATORS.get(separator, f'"{separator}"')
    grid = _split(text, separator)
    grid.separator = " " if name == "spaces" else separator
    _drop_cut_row(grid, text, notes)
    return grid, name


def _plain_lines(text: str) -> str:
    text = normalise(text)
    for old, new in (("\r\r\n", "\n"), ("\r\n", "\n"), ("\r", "\n"), ("\0", ""), ("\x1a", "")):
        if old[0] in text:
            text = text.replace(old, new)
    for reserved in (END_OF_ROW, EXACT, _END):
        text = text.replace(reserved, " ")
    # Exports write ="00123" so that Excel keeps the zeros.
    return re.sub(r'(?<![^,;\t\n])=(?="[^"\n]*")', "", text) if '="' in text else text


def _sample(text: str) -> list[str]:
    lines = text[:_SAMPLE_CHARACTERS].split("\n")
    if len(text) > _SAMPLE_CHARACTERS and len(lines) > 1:
        lines.pop()
    return [line + "\n" for line in lines if line.strip()][:_SAMPLE_LINES]


def _unwrap(text: str) -> str:
    """Undo a spreadsheet's saving of whole lines as single quoted cells."""
    lines = _sample(text)
    wrapped = [line for line in lines if re.fullmatch(r'"(?:[^"]|"")*[,;](?:[^"]|"")*"\n', line)]
    if len(lines) < 2 or len(wrapped) < len(lines) or not re.search(r"[^\W\d]", lines[0]):
        return text
    return re.sub(r'(?m)^"(.*)"$', lambda match: match[1].replace('""', '"'), text)


def _rows(lines: Iterator[str] | list[str], separator: str) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ")


def _find_separator(lines: list[str]) -> str:
    """The separator that leaves most of the text in cells that are numbers or dates; "" for none."""
    used = [separator for separator in SEPARATORS if any(separator in line for line in lines)]
    if lines and not any(separator in lines[0] for separator in SEPARATORS):
        used += [separator for separator in _RARE_SEPARATORS if _parts_evenly(separator, lines)]
    scores = {separator: _score(list(_rows(lines, separator)), separator) for separator in used}
    best = max(used, key=scores.__getitem__, default="")
    if not best or not scores[best]:
        return ""
    if best == "," and "," not in lines[0]:
        only_numbers = all(re.fullmatch(r"\s*-?[\d.]+(,\d+)*(\.\d+)?\s*", line) for line in lines[1:])
        if only_numbers or all(re.fullmatch(r"\S+ +-?[\d.,]+\s*", line) for line in lines[1:]):
            return ""
    return best


def _parts_evenly(separator: str, lines: list[str]) -> bool:
    """The first line has it, and nearly every other as often."""
    counts = [line.count(separator) for line in lines]
    return counts[0] > 0 and counts.count(counts[0]) > max(0.8 * len(lines), 1)


def _score(rows: list[list[str]], separator: str) -> float:
    split = [row for row in rows if len(row) > 1]
    if not split or sum(any(map(str.isdigit, row[0])) for row in rows if len(row) == 1) > 2 * len(split):
        return 0
    cells = [cell for row in split for cell in row]
    widths = np.array([len(row) for row in split])
    kinds = kinds_of(Texts.of(cells))
    lengths = np.array([len(cell) + 1 for cell in cells])
    understood = lengths[kinds != Kind.TEXT].sum() / sum(len(cell) + 1 for row in rows for cell in row)
    even = np.bincount(widths).max() / len(rows)
    # Commas also stand in numbers and dates. A number that another mark parts off is no accident.
    ends = np.isin(kinds[[np.cumsum(widths) - widths, np.cumsum(widths) - 1]], (Kind.NUMBER, Kind.DATE))
    deliberate = 0 if separator == "," else 0.05 + 0.5 * ends.any(axis=0).sum() / len(rows)
    return float(understood + even + deliberate)


def _from_spaces(text: str) -> tuple[str, str, str]:
    """Text with no separator: columns lined up with spaces, or a single column."""
    lines = [line.strip() for line in _sample(text)]
    kinds = kinds_of(Texts.of(lines or [""]))
    # "1700  5" is a year and its value, though it could spell a month.
    pairs = np.array([bool(re.fullmatch(r"\d+ +\d+(\.\d+)?", line)) for line in lines or [""]]) & (
        kinds != Kind.NUMBER
    )
    if np.mean(kinds == Kind.TEXT) < 0.5 and np.mean(pairs) < 0.2:
        return text, "\t", "nothing"
    body = lines[len(lines) // 2 :]
    gap = _WIDE_GAP
    if len({len(gap.split(line)) for line in body}) > 1 or not gap.search(body[0]):
        gap = _ANY_GAP
    width = len(gap.split(body[0]))

    def parted(line: str) -> str:
        cells = gap.split(line.strip().removeprefix("# "))
        if len(cells) == width or cells[-1][-1:].isdigit() or re.match(r"\d\S* +-?\d", line.strip()):
            return "\t".join(cells)
        # Headings may leave out one column's; any other line of words is a title.
        if not len(cells) == width - 1 > 1:
            return line.strip()
        cells.insert(_headless(line, model, gap) if gap is _WIDE_GAP else 0, "")
        return "\t".join(cells)

    model = _sample(text)[len(lines) // 2]
    return "\n".join(map(parted, text.split("\n"))), "\t", "spaces"


def _headless(headings: str, row: str, gap: re.Pattern[str]) -> int:
    """Which of the lined-up columns of `row` has no heading above it."""

    def middles(line: str) -> list[float]:
        centres = []
        start = 0
        for cell in gap.split(line.strip()):
            start = line.index(cell, start) + len(cell)
            centres.append(start - len(cell) / 2)
        return centres

    above = middles(headings.replace("# ", "  ", 1))
    below = middles(row)
    return int(np.argmin([np.abs(np.delete(below, place) - above).sum() for place in range(len(below))]))


def _split(text: str, separator: str) -> Grid:
    ended = text if text.endswith("\n") else text + "\n"
    if '"' not in text:
        if not separator.isascii():  # The grid is split at single bytes.
            ended = ended.replace(separator, "\0")
            separator = "\0"
        return Grid.split(ended.encode(errors="replace"), separator, "\n")
    check_cells(text.count(separator))
    # The row after the last shows whether a quotation mark was left open.
    data = io.BytesIO((ended + _END).encode(errors="replace"))
    rows = map("\0".join, _rows(io.TextIOWrapper(data, "utf-8", newline="\n"), separator))
    pieces = []
    count = 0
    last = ""
    try:
        while batch := list(islice(rows, 10_000)):
            pieces.append((END_OF_ROW.join(batch) + END_OF_ROW).encode())
            count = count + len(batch)
            last = batch[-1]
    except csv.Error:
        raise KindError(_CUT_OFF.replace("in row {:,}", "after row {:,}").format(count + 1)) from None
    if last != _END:
        raise KindError(_CUT_OFF.format(count))
    pieces[-1] = pieces[-1][:-2]
    return Grid.split(b"".join(pieces))


def _drop_cut_row(grid: Grid, text: str, notes: Notes) -> None:
    """A last line that is short and has no line end was cut off, perhaps inside a number."""
    before = grid.widths[-6:-1]
    if text.endswith("\n") or len(before) < 3 or before.min() != before.max() or grid.widths[-1] >= before[0]:
        return
    if grid.text(grid.height - 1, 0)[:1].isdigit() or grid.widths[-1] > 1:
        notes.warning(
            f"The file is cut off in row {grid.height:,}, which is skipped. Later rows may be lost."
        )
        grid.firsts = grid.firsts[:-1]
        grid.widths = grid.widths[:-1]
