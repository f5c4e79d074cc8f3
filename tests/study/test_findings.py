"""Findings reach the reader by their kind and severity, whatever words they or the user's names hold."""

import numpy as np
import pytest

from tests.study.test_known import DAYS, daily, studied, with_holidays
from tests.support.reports import monthly, sales
from tests.support.totals import findings_of, keyed
from xles.core.findings import Finding, Kind
from xles.core.notes import Weight
from xles.core.wording import headline
from xles.reading import Series
from xles.study import effects, sentences
from xles.study.alerts import GRAVE


def test_a_driver_that_sounds_like_a_period_keeps_its_name():
    study, plan = studied(monthly(sales(), drivers={"Grace period 30": np.ones(60)}))
    assert '"Grace period 30" never changes' in sentences.method(study, plan)
    assert any('"Grace period 30"' in note.text for note in study.notes)


def test_a_driver_called_holiday_does_not_take_a_closures_effect():
    values = with_holidays().values
    flags = 1.0 * (np.random.default_rng(4).random(len(values) + 28) < 0.2)
    series = Series("Sales", values * (1 + 0.3 * flags[:-28]), DAYS, drivers={"Holiday": flags})
    study, _ = studied(series, holidays="US")
    sizes = dict(effects.cause_of(study, effect) for effect in study.result.effects)
    assert sizes["Holiday"] == pytest.approx(0.3, abs=0.03)
    assert sizes["Christmas Day"] == -1


def test_a_steep_driver_is_told_in_steps_of_its_usual_size():
    rate = np.random.default_rng(5).normal(0.05, 0.01, 294)
    study, _ = studied(Series("Sales", daily(280) * np.exp(-20 * rate[:280]), DAYS, drivers={"Rate": rate}))
    cause, size = effects.cause_of(study, study.result.effects[0])
    assert (cause, size) == ("A rise of 0.01 in Rate", pytest.approx(np.expm1(-0.2), abs=0.02))


def test_every_warning_has_a_headline():
    findings = [Finding(kind, subjects=("Price",)) for kind in Kind]
    headlines = [headline(finding) for finding in findings if finding.severity is Weight.WARNING]
    assert len(set(headlines)) == len(headlines) > 0


def spiked(number):
    values = np.random.default_rng(number).normal(1000, 10, 48)
    values[10 + number] *= 5
    return keyed(values, Item=f"Spike {number}")


def test_an_end_of_demand_comes_first_and_the_notes_left_out_are_counted():
    gone = keyed(np.random.default_rng(0).normal(500, 20, 48) * (np.arange(48) < 36), Item="Gone")
    found = findings_of([*map(spiked, range(14)), gone], separate=True)
    first = found.entries[0]
    assert (first.study.name, first.alerts[0].brief) == ("Gone", "Demand has probably ended")
    assert first.alerts[0].weight >= GRAVE
    assert "Dec 2022" in first.alerts[0].sentence
    assert (found.notes[0].weight, found.notes[0].text[:5]) == (Weight.WARNING, "Gone:")
    distinct = {note for study in found.studies for note in study.notes}
    assert f"leaves out {len(distinct) - 10} further notes" in found.notes[10].text


def test_a_single_series_keeps_all_its_notes():
    drivers = {f"Fixed {number}": np.full(60, number + 2.0) for number in range(12)}
    said = " ".join(note.text for note in findings_of([monthly(sales(), drivers=drivers)]).notes)
    assert all(f'"{name}"' in said for name in drivers)
