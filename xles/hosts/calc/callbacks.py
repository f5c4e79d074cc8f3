"""The Python functions that translated formulas call, and what they note during one pass of the engine."""

import pickle
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, TypeAlias

import formualizer

from xles.cells.values import ERROR_NUMBERS, Cells, Rows
from xles.hosts.extents import at_true_size
from xles.udfs import FUNCTIONS
from xles.xlsx.areas import column_letters
from xles.xlsx.engine import ERRORS, FAILED, from_engine

Answers: TypeAlias = dict[bytes, tuple[Rows, list[str]]]
"""Results of xles functions by their call, so that a later pass need not fit again."""

_KINDS = {text: kind for kind, text in ERRORS.items()}


class Callbacks:
    """Formulas are known here by their numbers."""

    def __init__(self, earlier: Answers, uses_1904: bool) -> None:
        self.results: dict[int, Rows] = {}
        self.sentences: dict[int, dict[str, None]] = {}
        self.problems: dict[int, str] = {}
        self.answers: Answers = {}
        self._earlier = earlier
        self._faults: list[Exception] = []
        settings = formualizer.EvaluationConfig()
        settings.enable_parallel = False
        settings.date_system = "1904" if uses_1904 else "1900"
        self.config = formualizer.WorkbookConfig(eval_config=settings)

    def evaluate(self, engine: formualizer.Workbook) -> None:
        """Compute every formula.

        The engine turns any exception in a callback into #VALUE!. So faults are kept and raised afterwards,
        and it runs in a thread of its own, where Ctrl-C does not land.
        """
        callbacks = (self.result, self.call, self.each, self.one, self.shown)
        for callback in callbacks:
            engine.register_function(f"XLES.{callback.__name__}", partial(self._watched, callback))
        with ThreadPoolExecutor(1) as thread:
            try:
                thread.submit(engine.evaluate_all).result()
            except KeyboardInterrupt as stop:
                self._faults.append(InterruptedError(stop))
                raise
        if self._faults:
            raise self._faults[0]

    def _watched(self, callback: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return None if self._faults else callback(*arguments)
        except Exception as fault:
            self._faults.append(fault)
            return None

    def result(self, number: float, value: Any) -> Any:
        """Keep a formula's whole result. The engine gets the first value only, as it cannot spill far."""
        rows = _rows(value)
        self.results[int(number)] = [[from_engine(item) for item in row] for row in rows]
        return 0.0 if rows[0][0] is None else rows[0][0]

    def call(self, number: float, name: str, given: str, *values: Any) -> Any:
        """An xles function. `given` has a word for each argument: 0 if it is skipped, a size such as
        1048576x2 for whole columns or rows, which come cut, and 1 for any other."""
        remaining, marks = iter(values), given.split()
        arguments = at_true_size(
            [None if mark == "0" else self._cells(int(number), next(remaining)) for mark in marks],
            [(int(size[0]), int(size[2])) if (size := mark.partition("x"))[1] else None for mark in marks],
        )
        key = pickle.dumps((name, arguments))
        rows, sentences = self.answers[key] = (
            self.answers.get(key) or self._earlier.get(key) or _run(name, arguments)
        )
        self.sentences.setdefault(int(number), {}).update(dict.fromkeys(sentences))
        return [[_for_engine(item) for item in row] for row in rows]

    def _cells(self, number: int, value: Any) -> Cells:
        """An argument as Excel would pass it."""

        def cell(item: Any) -> Cells:
            if item is None or type(item) is float:
                return item
            if isinstance(item, dict) and from_engine(item) == FAILED:
                self.problems[number] = "The engine cannot compute one of its arguments."
            plain = from_engine(item)
            return str(plain) if isinstance(plain, str) else plain

        rows = [[cell(item) for item in row] for row in _rows(value)]
        return rows[0][0] if len(rows) == len(rows[0]) == 1 else rows

    def each(self, name: str, *values: Any) -> Any:
        """An Excel function applied to each item of its arguments."""
        arrays = [_rows(value) for value in values]
        worker = formualizer.Workbook(config=self.config)
        worker.set_temporal_egress("serial")
        worker.add_sheet("items")
        cells = ",".join(f"{column_letters(column)}1" for column in range(1, len(arrays) + 1))
        worker.set_formula("items", 2, 1, f"={name}({cells})")

        def apply(row: int, column: int) -> Any:
            for place, array in enumerate(arrays, 1):
                worker.set_value("items", 1, place, item_at(array, row, column, _for_engine("#N/A")))
            return worker.evaluate_cell("items", 2, 1)

        height, width = max(map(len, arrays)), max(len(array[0]) for array in arrays)
        return [[apply(row, column) for column in range(width)] for row in range(height)]

    def one(self, number: float, name: str, value: Any) -> Any:
        """An argument that must not be an array."""
        rows = _rows(value)
        if len(rows) > 1 or len(rows[0]) > 1:
            self.problems[int(number)] = f"The engine cannot apply {name} to an array there."
        return rows[0][0]

    def shown(self, value: Any) -> Any:
        """Numbers cut to Excel's 15 digits."""
        if isinstance(value, list):
            return [self.shown(item) for item in value]
        return float(f"{value:.15g}") if isinstance(value, float) else value


def item_at(array: list[list[Any]], row: int, column: int, beyond: Any) -> Any:
    """An item of an array that is stretched as Excel does it: one row or one column repeats."""
    row, column = row if len(array) > 1 else 0, column if len(array[0]) > 1 else 0
    return array[row][column] if row < len(array) and column < len(array[0]) else beyond


def _run(name: str, arguments: list[Cells]) -> tuple[Rows, list[str]]:
    function = FUNCTIONS[name]
    most = len(function.arguments)
    if len(arguments) > most:
        names = ", ".join(argument.name for argument in function.arguments)
        return [["#VALUE!"]], [f"{name} has {len(arguments)} arguments here, and takes only these: {names}."]
    return function.run(*arguments, *[None] * (most - len(arguments)))


def _rows(value: Any) -> list[list[Any]]:
    if not isinstance(value, list):
        return [[value]]
    return value if value and value[0] else [[_for_engine("#CALC!")]]


def _for_engine(item: Any) -> Any:
    if isinstance(item, str) and item in ERROR_NUMBERS:
        return {"type": "Error", "kind": _KINDS.get(item, "Value")}
    return item
