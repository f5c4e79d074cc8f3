"""Only what is shown to be addable is added. The labels here say nothing, so the numbers must."""

import io

import numpy as np
import pandas as pd
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from tests.support.reading import answered, asked, read, summary
from xles.reading.contents.formulas import Formula
from xles.reading.totals import grand_totals, headline

MONTHS = pd.period_range("2022-01", periods=18, freq="M").astype(str)


def sold(random, size=900):
    return random.uniform(size / 3, size, len(MONTHS))


def written(lines, layout="across", places=0):
    frame = pd.DataFrame(lines, MONTHS).round(places).rename_axis("Month")
    if layout == "long":
        return frame.reset_index().melt("Month", var_name="Qx", value_name="Qy").to_csv(index=False)
    return (frame.T.rename_axis("Qx") if layout == "across" else frame).to_csv()


def lead(reading):
    return headline(reading.series)[0].values


@given(
    st.lists(st.integers(2, 4), min_size=2, max_size=4),
    st.sampled_from(["across", "columns", "long"]),
    st.booleans(),
    st.booleans(),
    st.integers(0, 1),
    st.integers(0, 1000),
)
def test_nested_totals_are_never_added_to_their_parts(sizes, layout, sub_above, grand_above, places, seed):
    random, lines, whole = np.random.default_rng(seed), {}, 0
    for group, size in zip("bcdf", sizes, strict=False):
        parts = {f"Q{group}{letter}": sold(random) for letter in "jkvw"[:size]}
        total = {f"Z{group}": sum(parts.values())}
        lines |= total | parts if sub_above else parts | total
        whole += total[f"Z{group}"]
    lines = {"Zz": whole} | lines if grand_above else lines | {"Zz": whole}
    reading = read(written(lines, layout, places))
    (total,) = grand_totals(reading.series)
    assert total.values == pytest.approx(whole, abs=sum(sizes) / 2)
    assert {line.name for line in reading.structure} == {name for name in lines if name[0] == "Z"}
    assert not asked(reading)


@given(st.integers(0, 1000), st.sampled_from([3, 30, 900]), st.integers(3, 40))
def test_nothing_is_found_among_unrelated_lines(seed, size, count):
    random = np.random.default_rng(seed)
    lines = {f"Q{at}": random.poisson(size * random.uniform(0.3, 3), len(MONTHS)) for at in range(count)}
    assert not read(written(lines)).structure


@pytest.fixture
def parts():
    random = np.random.default_rng(0)
    return {name: sold(random).round() for name in ("Qa", "Qb", "Qc", "Qd")}


def test_subtotals_group_their_parts(parts):
    a, b, c, d = parts.values()
    lines = {"Up": a + b, "Qa": a, "Qb": b, "Down": c + d, "Qc": c, "Qd": d, "Total": a + b + c + d}
    groups = {
        one.name: dict(one.keys).get("Group") for one in read(written(lines)).series if not one.is_total
    }
    assert groups == {"Qa": "Up", "Qb": "Up", "Qc": "Down", "Qd": "Down"}


@pytest.mark.parametrize(
    ("form", "make"),
    [
        ("mean", lambda a, whole: whole / 4),
        ("ratio", lambda a, whole: 100 * a / whole),
        ("running total", lambda a, whole: whole.cumsum()),
        ("copy", lambda a, whole: a),
    ],
)
def test_a_line_that_follows_from_others_is_not_added(parts, form, make):
    whole = sum(parts.values())
    reading = read(written(parts | {"Zy": whole, "Zz": make(parts["Qa"], whole)}, places=2))
    assert lead(reading) == pytest.approx(whole)
    assert {line.name: line.form for line in reading.structure} == {"Zy": "sum", "Zz": form}


def test_a_line_outside_the_total_stays_outside(parts):
    whole = sum(parts.values())
    reading = read(written(parts | {"Total": whole, "Staff": np.arange(18) % 5 + 40}))
    assert (lead(reading).tolist(), reading.series[-1].name) == (whole.tolist(), "Staff")


@pytest.mark.parametrize("layout", ["across", "columns"])
def test_arithmetic_outranks_a_word(parts, layout):
    lines = dict(zip(["Standard", "Premium", "Budget"], parts.values(), strict=False))
    assert lead(read(written(lines | {"Total": sum(lines.values())}, layout))) == pytest.approx(
        sum(lines.values())
    )


def test_a_statement_keeps_its_lines_and_how_they_are_worked_out(parts):
    a, b, c, d = parts.values()
    lines = {"Qa": 3 * a, "Qb": 3 * b, "Zx": 3 * (a + b), "Qc": c, "Qd": d, "Zy": 3 * (a + b) - c - d}
    reading = read(written(lines))
    assert (reading.series[0].name, grand_totals(reading.series)) == ("Zx", [])
    assert [one.name for one in sorted(reading.series, key=lambda one: one.place)] == list(lines)
    assert reading.structure[1] == ("Zy", "difference", (("Zx", 1), ("Qc", -1), ("Qd", -1)))


def accounts(random, sign=1):
    """Costs have the `sign`. The margin is in percent, but not written so."""
    lines = {"Goods": sold(random, 90_000).round(), "Services": sold(random, 20_000).round()}
    lines["Revenue"] = lines["Goods"] + lines["Services"]
    lines["Materials"] = sign * sold(random, 20_000).round()
    lines["Gross profit"] = lines["Revenue"] - abs(lines["Materials"])
    lines["Margin"] = (100 * lines["Gross profit"] / lines["Revenue"]).round(2)
    lines["Wages"] = sign * sold(random, 9_000).round()
    lines["Rent"] = sign * np.full(len(MONTHS), 2_500)
    lines["Insurance"] = sign * 3_100 * (np.arange(len(MONTHS)) % 12 == 4)
    lines["Overheads"] = lines["Wages"] + lines["Rent"] + lines["Insurance"]
    lines["Net profit"] = lines["Gross profit"] - abs(lines["Overheads"])
    return lines


@given(st.sampled_from(["across", "columns", "long"]), st.sampled_from([1, -1]), st.integers(0, 1000))
def test_accounts_can_be_worked_out_again_from_their_structure(layout, sign, seed):
    lines = accounts(np.random.default_rng(seed), sign)
    reading = read(written(lines, layout, places=2))
    assert reading.series[0].name == "Revenue"
    assert [one.name for one in sorted(reading.series, key=lambda one: one.place)] == list(lines)
    derived = ["Revenue", "Gross profit", "Margin", "Overheads", "Net profit"]
    assert [line.name for line in reading.structure] == derived
    for name, form, terms in reading.structure:
        weighted = [weight * lines[term] for term, weight in terms]
        again = weighted[0] / -weighted[1] if form == "ratio" else sum(weighted)
        assert again == pytest.approx(lines[name], abs=0.0051)


def test_a_line_of_accounts_is_not_named_after_the_section_above_it():
    lines = accounts(np.random.default_rng(0))
    text = written(lines, places=2).replace("Goods", "Income\nGoods").replace("Materials", "Costs\nMaterials")
    assert set(summary(read(text))) == set(lines)


def test_a_total_that_does_not_tie_is_asked_about(parts):
    whole = sum(parts.values())
    text = written(parts | {"Total": whole + parts["Qa"][::-1]})
    assert lead(read(text)) == pytest.approx(whole + parts["Qa"][::-1])
    assert lead(answered(text, "sum of the lines")) == pytest.approx(whole)


def test_an_unproven_sum_can_be_refused(parts):
    assert len(grand_totals(read(written(parts)).series)) == 1
    assert not grand_totals(answered(written(parts), "apart").series)
    assert not asked(read(written(parts).replace("Qx", "Product")))


def test_a_total_that_is_passed_over_can_be_asked_for(parts):
    whole = sum(parts.values())
    assert summary(read(written(parts | {"Total": whole}), only=["Total"])) == {
        "Total": ("Jan 2022", whole.tolist())
    }


def test_shares_and_populations_get_no_total(parts):
    whole = sum(parts.values())
    shares = read(written({name: 100 * own / whole for name, own in parts.items()}, places=1))
    people = read("Population by district\n\n" + written(parts))
    assert {one.adds_up for one in shares.series + people.series} == {False}


def test_a_formula_proves_what_three_periods_cannot():
    with xlsxwriter.Workbook(data := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        for row, cells in enumerate(
            [["", 2021, 2022, 2023], ["Qa", 2, 2, 2], ["Qb", 3, 3, 3], ["Qc", 5, 5, 5], ["Zz"]]
        ):
            sheet.write_row(row, 0, cells)
        for column in "BCD":
            sheet.write_formula(f"{column}5", f"=SUM({column}2:{column}4)", None, 10)
    assert lead(read(data.getvalue())).tolist() == [10, 10, 10]


@pytest.mark.parametrize(
    ("formula", "terms"),
    [
        (Formula("B2-(B3+SUM(B4:B5))"), {(1, 1): 1, (2, 1): -1, (3, 1): -1, (4, 1): -1}),
        (Formula("+SUBTOTAL(9,B2:B3)", 0, 2), {(1, 3): 1, (2, 3): 1}),
        (Formula("$B$2-B3", 1, 1), {(1, 1): 1, (3, 2): -1}),
        (Formula("B2*B3"), {}),
        (Formula("B2+5"), {}),
        (Formula("Other!B2+B3"), {}),
    ],
)
def test_the_terms_of_a_formula(formula, terms):
    assert formula.terms() == terms


def test_stacked_tables_of_other_lines_are_not_added_unasked(parts):
    a, b, c, d = parts.values()
    text = (
        written({"Qa": a, "Qb": b, "Total": a + b})
        + "\n"
        + written({"Qc": c, "Qd": d, "Total": c + d}).replace("Qx", "Qy")
    )
    assert [total.values.tolist() for total in grand_totals(read(text).series)] == [
        (a + b).tolist(),
        (c + d).tolist(),
    ]
    assert lead(answered(text, "Add them")) == pytest.approx(a + b + c + d)


def test_a_blank_that_the_total_counts_as_0_is_0(parts):
    parts["Qa"][[3, 17]] = np.nan
    reading = read(written(parts | {"Total": np.nansum(list(parts.values()), axis=0)}))
    assert summary(reading)["Qa"][1] == np.nan_to_num(parts["Qa"]).tolist()


def test_a_cash_flow_leads_with_all_its_receipts(parts):
    a, b, c, d = parts.values()
    lines = {"Cash sales": 3 * a, "Debtors": 2 * b, "Total receipts": 3 * a + 2 * b}
    lines |= {"Suppliers": c, "Wages": d, "Total payments": c + d, "Net flow": 3 * a + 2 * b - c - d}
    assert read(written(lines)).series[0].name == "Total receipts"


@pytest.mark.parametrize("layout", ["across", "long"])
def test_profits_are_told_by_their_place_where_no_name_says_so(layout):
    lines = accounts(np.random.default_rng(0))
    unnamed = {f"Q{letter}": line for letter, line in zip("abcdfgjklvw", lines.values(), strict=True)}
    reading = read(written(unnamed, layout, places=2))
    forms = {"Qc": "sum", "Qf": "difference", "Qg": "ratio", "Qv": "sum", "Qw": "difference"}
    assert {line.name: line.form for line in reading.structure} == forms
    assert (reading.series[0].name, grand_totals(reading.series)) == ("Qc", [])


@pytest.mark.parametrize("layout", ["across", "down"])
def test_a_currency_sign_on_the_first_line_and_the_total_goes_for_all_parts(layout):
    random = np.random.default_rng(0)
    lines = {name: sold(random).round() for name in ("Qa", "Qb", "Qc")}
    total = sum(lines.values())
    signed = {"Qa": lines["Qa"], "Total": total}
    lines |= {name: [f"${figure:.0f}" for figure in figures] for name, figures in signed.items()}
    whole = headline(read(written(lines, layout)).series)[0]
    assert whole.values == pytest.approx(total)
    assert whole.style.currency == "$"
