"""Holidays by country code, against dates from the public calendars."""

import numpy as np
import pytest

from xles.core.errors import XlesError
from xles.periods.holiday_regions import about_regions
from xles.periods.holidays import holiday_days


def in_2021(code):
    found = holiday_days(code, 18_628, 18_992)
    dates = {name: [str(day) for day in days.astype("M8[D]")] for name, days in found.items()}
    return {name: [day[5:] for day in own if day.startswith("2021")] for name, own in dates.items()}


def test_a_region_adds_its_own_holidays_whatever_its_spelling():
    assert "Corpus Christi" not in in_2021("DE")
    for code in "DE-BY", " de_by ", "DE-Bayern":
        assert in_2021(code)["Corpus Christi"] == ["06-03"]


def test_days_off_in_lieu_are_one_holiday():
    found = in_2021("GB-ENG")
    assert (found["Christmas Day"], found["Day off in lieu"]) == (["12-25"], ["12-27", "12-28"])


def test_the_years_either_side_are_included():
    fridays = holiday_days("DE", 18_628, 18_992)["Good Friday"].astype("M8[D]")
    np.testing.assert_array_equal(fridays, np.array(["2020-04-10", "2021-04-02", "2022-04-15"], "M8[D]"))


@pytest.mark.parametrize(
    ("code", "day", "words"),
    [
        ("XX", 18_628, 'No holidays are known for "XX". Use a country code'),
        ("", 18_628, "Use a country code"),
        ("utils", 18_628, "Use a country code"),
        ("DE-ZZ", 18_628, 'DE has no region "ZZ". Use BB, BE'),
        ("DE", -25_000, "the dates lie outside those years"),
    ],
)
def test_a_code_that_cannot_be_used_is_refused(code, day, words):
    with pytest.raises(XlesError, match=words):
        holiday_days(code, day, day + 10)


@pytest.mark.parametrize(
    ("code", "day"),
    [("UK", "04-05"), ("GB", "08-30"), ("CA", "10-11"), ("BR", "02-16"), ("SE", "06-25"), ("CH", "04-02")],
    ids=["Easter Monday", "August bank holiday", "Thanksgiving", "Carnival", "Midsummer Eve", "Good Friday"],
)
def test_a_country_alone_has_the_days_that_most_of_it_keeps(code, day):
    assert any(day in days for days in in_2021(code).values())


@pytest.mark.parametrize(
    ("code", "day"), [("UK", "03-17"), ("UK", "11-30"), ("DE", "10-31"), ("US", "04-02")]
)
def test_and_not_those_of_a_few_regions(code, day):
    assert not any(day in days for days in in_2021(code).values())


def test_a_country_whose_regions_differ_names_them():
    assert "GB-ENG, GB-NIR, GB-SCT or GB-WLS is more exact" in about_regions("UK")
    assert about_regions("GB-SCT") == about_regions("JP") == ""
