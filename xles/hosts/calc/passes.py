"""Runs the engine on a scratch copy of the workbook until every spill has settled.

The engine computes each formula's whole result but holds only its first value. The rest is written into
the copy as plain values, and if a formula reads those, the engine runs again.
"""

import copy
import datetime
import re
from collections.abc import Iterable

import formualizer

from xles.cells.values import Rows
from xles.core.errors import XlesError
from xles.hosts.calc.book import Book, Formula, Place
from xles.hosts.calc.callbacks import Answers, Callbacks
from xles.hosts.calc.layout import Layout, Output
from xles.hosts.calc.opening import SAVE_AGAIN
from xles.hosts.calc.readers import Readers
from xles.hosts.calc.translation import LAST_USED_ROW, SPILL_OF, Program
from xles.xlsx.areas import Area, quoted_sheet
from xles.xlsx.cell import Error
from xles.xlsx.engine import FAILED
from xles.xlsx.parts import Parts

MAX_PASSES = 100
CIRCULAR = "It is part of a circular reference, or depends on one."

# The engine cannot load these. Excel itself stores #VALUE! for them.
_NEWER_ERROR = re.compile(rb">#(?!NULL!|VALUE!|REF!|NUM!)[A-Z]+!(?=</(?:\w+:)?v>)")


class Passes:
    def __init__(self, book: Book, programs: dict[Formula, Program], readers: Readers) -> None:
        self.outputs: dict[Formula, Output] = {}
        self.sentences: dict[Formula, list[str]] = {}
        self._book, self._programs, self._readers = book, programs, readers
        self._numbers = {formula: number for number, formula in enumerate(book.formulas)}
        self._by_cell = {formula.cell: formula for formula in book.formulas}
        self._live: set[Formula] = set()
        self._answers: Answers = {}
        self._now = datetime.datetime.now().replace(tzinfo=datetime.UTC)  # Local time, held still.
        self._scratch = book.read_sheets()
        for sheet in self._scratch.values():
            for _, cell in sheet.formulas():
                cell.remove_formula()  # Until it is woken, a formula is just its stored value.

    def filled(self, formula: Formula) -> Place:
        """The cells that a formula's result covers now."""
        return Place(formula.sheet, self.outputs[formula].area) if formula in self.outputs else formula.place

    def run(self, formulas: Iterable[Formula]) -> None:
        """Compute these formulas and all that depend on them."""
        formulas = list(formulas)
        self._wake([*formulas, *self._readers.downstream((f.place for f in formulas), self.filled)])
        for _ in range(MAX_PASSES):
            changes = self._pass() if self._live else {}
            unsettled = [formula for formula, place in changes.items() if self._is_read(place)]
            if not unsettled:
                return
            self._wake(self._readers.downstream((changes[formula] for formula in unsettled), self.filled))
        for formula in unsettled:
            self.outputs[formula].problem = CIRCULAR

    def _is_read(self, place: Place) -> bool:
        return any(not self._programs[reader].problem for reader in self._readers.of(place))

    def _wake(self, formulas: Iterable[Formula]) -> None:
        for formula in formulas:
            if formula not in self._live and not self._programs[formula].problem:
                self._live.add(formula)
                self._scratch[formula.sheet].clear(formula.area)

    def _pass(self) -> dict[Formula, Place]:
        """Run the engine once. Returns the cells, beyond the formulas' own, that now hold something else."""
        # A spill that was there before keeps its cells against a newcomer.
        live = sorted(
            self._live, key=lambda formula: (formula.area == formula.cell.area, self._numbers[formula])
        )
        callbacks = Callbacks(self._answers, self._book.uses_1904)
        try:
            engine = self._load(live, callbacks)
            callbacks.evaluate(engine)
        except (OSError, formualizer.ExcelEvaluationError) as error:
            raise XlesError(
                f"The formula engine cannot work with this workbook ({error}). {SAVE_AGAIN}"
            ) from error
        self._answers = callbacks.answers

        freed = {(f.sheet, position) for f in live for position in list(f.area.positions())[1:]}
        layout = Layout(self._book, freed)
        outputs = {}
        for formula in live:
            number = self._numbers[formula]
            rows, problem = _result(engine, formula, callbacks.results.get(number))
            output = outputs[formula] = layout.output(formula, self._programs[formula], rows)
            output.problem = callbacks.problems.get(number) or problem or output.problem
            self.sentences[formula] = list(callbacks.sentences.get(number, ()))
        return self._replace(outputs)

    def _load(self, live: list[Formula], callbacks: Callbacks) -> formualizer.Workbook:
        last_row = str(max(sheet.last_row for sheet in self._scratch.values()))
        for formula in live:
            self._scratch[formula.sheet][formula.position].set_formula(self._text(formula, last_row))
        package = copy.copy(self._book.package)
        package.parts = Parts(package.parts.held)
        for name, part in package.sheets.items():
            package.parts[part] = _NEWER_ERROR.sub(b">#VALUE!", self._scratch[name].to_bytes())
        engine = formualizer.Workbook.from_bytes(package.to_bytes(compress=False), config=callbacks.config)
        engine.set_temporal_egress("serial")
        engine.set_deterministic_clock(self._now)
        return engine

    def _text(self, formula: Formula, last_row: str) -> str:
        program = self._programs[formula]

        def spill(match: re.Match[str]) -> str:
            anchor = self._by_cell.get(program.anchors[int(match[1])])
            return f"{quoted_sheet(anchor.sheet)}!{self.filled(anchor).area}" if anchor else "#REF!"

        text = re.sub(SPILL_OF.format(r"(\d+)"), spill, program.text) if program.anchors else program.text
        if self.outputs.get(formula) and self.outputs[formula].blocked:
            text = f"IF(ISERROR({text}),#SPILL!,#SPILL!)"  # Still computed, as it may come to fit.
        return text.replace(LAST_USED_ROW, last_row)

    def _replace(self, outputs: dict[Formula, Output]) -> dict[Formula, Place]:
        changes = {}
        for formula, new in outputs.items():
            old = self.outputs.get(formula) or Output([new.rows[0][:1]], Area.at(formula.position))
            spreads = old.area != new.area or new.area != formula.cell.area
            if old.blocked != new.blocked or (spreads and old.rows != new.rows):
                self._scratch[formula.sheet].clear(old.area)
                bottom, right = max(old.area.bottom, new.area.bottom), max(old.area.right, new.area.right)
                changes[formula] = Place(formula.sheet, Area(*formula.position, bottom, right))
        for formula in changes:
            self._scratch[formula.sheet].fill(outputs[formula].area, outputs[formula].rows)
        self.outputs = outputs
        return changes


def _result(engine: formualizer.Workbook, formula: Formula, rows: Rows | None) -> tuple[Rows, str]:
    """A formula's result, and any reason to doubt it. With no `rows`, the engine gave up on the formula."""
    if rows is None:
        value = engine.get_value(formula.sheet, *formula.position)
        if isinstance(value, dict) and value["kind"] == "Circ":
            return [[FAILED]], CIRCULAR
        rows = [[FAILED]]
    failed = any(isinstance(item, Error) and item == FAILED for row in rows for item in row)
    return rows, "The engine cannot compute its formula." if failed else ""
