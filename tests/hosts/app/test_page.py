"""The page in a real Chromium, served by the real command. One app and one page serve every test."""

import csv
import io
import os
import shlex
import zipfile

import pytest
from openpyxl import load_workbook

from tests.support import app
from tests.support.app import SAMPLES, download, drawn, drop, on_chart, settle
from tests.support.needs import ROOT
from xles.cli import main

SALES = (SAMPLES / "sales.csv").read_bytes()
MARKUP = "<img src=x>"
pytestmark = pytest.mark.filterwarnings("ignore:Sparkline Group")


def monthly(**columns):
    rows = zip(*columns.values(), strict=True)
    lines = [[f"{2022 + at // 12}-{at % 12 + 1:02}", *row] for at, row in enumerate(rows)]
    text = io.StringIO()
    csv.writer(text).writerows([["Month", *columns], *lines])
    return text.getvalue()


def many(count):
    return monthly(**{f"Item {n}": [50 + n + (at * 7 + n) % 13 for at in range(36)] for n in range(count)})


def smoothed(values, alpha):
    level = values[0]
    for value in values[1:]:
        level += alpha * (value - level)
    return level


def cells(data):
    """Every formula and every stored result, but for the time of making."""
    books = [load_workbook(io.BytesIO(data), data_only=results) for results in (False, True)]
    return {
        sheet.title: [[row for row in book[sheet.title].values if row[:1] != ("Made",)] for book in books]
        for sheet in books[0]
        if sheet.sheet_state == "visible"
    }


def charts(data):
    package = zipfile.ZipFile(io.BytesIO(data))
    return {name: package.read(name) for name in package.namelist() if "/charts/" in name}


def forecasts(data, sheet="Forecasts"):
    found = {}
    for name, _, forecast, *_ in list(load_workbook(io.BytesIO(data), data_only=True)[sheet].values)[1:]:
        found.setdefault(name, []).append(forecast)
    return found


def by_its_command(page, folder):
    """The report that the command on the page makes."""
    words = shlex.split(page.text_content("#commands code"))
    with pytest.raises(SystemExit, match="0"):
        main([*words[words.index("report") :], "-o", str(folder / "by-command.xlsx")])
    return (folder / "by-command.xlsx").read_bytes()


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    return tmp_path_factory.mktemp("app")


@pytest.fixture(scope="module")
def address(scratch):
    with app.running(env=os.environ | {"TMPDIR": str(scratch)}) as (_, address):
        yield address


@pytest.fixture(scope="module")
def browser():
    with app.chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def visited(browser, address):
    """A page, with each address that it has asked for and each error that it has raised."""
    context, asked, errors = browser.new_context(), [], []
    context.on("request", lambda request: asked.append(request.url))
    context.on("weberror", lambda error: errors.append(error.error))
    return app.visit(context, address), asked, errors


@pytest.fixture
def page(visited, address, scratch):
    """Whatever a test does, the page raises no error and calls nobody else, and the app leaves no file."""
    page, asked, errors = visited
    errors.clear()
    page.set_viewport_size({"width": 1280, "height": 800})
    yield page
    page.unroute_all()
    assert errors == []
    assert [url for url in asked if not url.startswith(address)] == []
    assert list(scratch.iterdir()) == []


@pytest.mark.parametrize("sample", sorted(path.name for path in SAMPLES.iterdir()))
def test_a_sample_goes_from_drop_to_the_command_lines_report(page, sample, tmp_path, monkeypatch):
    monkeypatch.chdir(SAMPLES)
    drop(page, sample, (SAMPLES / sample).read_bytes())
    shown = drawn(page)
    name, report = download(page)
    expected = by_its_command(page, tmp_path)

    assert name == f"{sample.split('.')[0]}-forecast.xlsx"
    assert page.text_content("#commands code").endswith(f"xles report {sample}")
    found = cells(report)
    assert found == cells(expected)
    assert charts(report) == charts(expected)
    every = forecasts(report) | (forecasts(report, "Totals") if "Totals" in found else {})
    assert shown == pytest.approx(every[page.text_content("#title")])


def test_a_wrong_column_is_corrected_by_a_click(page):
    sales, returns = [100 + at * 37 % 23 for at in range(24)], [3 + at * 5 % 7 for at in range(24)]
    drop(page, "shop.csv", monthly(**{"Sales": sales, "Unit price": returns}))
    assert drawn(page, "Actual") == sales

    page.get_by_role("button", name="Unit price: Not used").click()
    page.get_by_role("button", name="Forecast this instead").click()
    assert drawn(page, "Actual") == returns
    assert page.text_content("#commands code").endswith("--value 'Unit price'")
    assert page.get_by_role("button", name="Sales: Not used").is_visible()


def test_a_month_that_is_switched_off_is_stored_as_an_exclusion(page):
    months = [f"2024-{month:02}" for month in range(1, 13)]
    sold = [100 + at * 37 % 23 for at in range(12)]
    drop(page, "across.csv", f"Item,{','.join(months)}\nTea,{','.join(map(str, sold))}\n")
    settle(page)
    page.get_by_role("button", name="2024-12: Forecast").click()
    page.get_by_role("button", name="Do not use it").click()
    assert drawn(page, "Actual") == sold[:-1]
    assert page.text_content("#commands code").endswith("--skip 2024-12")
    page.get_by_role("button", name="Undo Left out: 2024-12").click()
    assert drawn(page, "Actual") == sold


def test_months_that_are_switched_off_are_remembered_as_they_were_meant(page):
    sold = [100 + at * 37 % 23 for at in range(13)]

    def export(count):
        months = [f"{2024 + at // 12}-{at % 12 + 1:02}" for at in range(count)]
        drop(page, "across.csv", f"Item,{','.join(months)}\nTea,{','.join(map(str, sold[:count]))}\n")
        settle(page)

    def switch(role, choice):
        page.get_by_role("button", name=role).click()
        page.get_by_role("button", name=choice).click()
        settle(page)

    export(12)
    switch("2024-01: Forecast", "Do not use it")
    switch("2024-12: Forecast", "Do not use it")
    name, last = download(page)
    export(13)
    drop(page, name, last, "#previous")
    assert drawn(page, "Actual") == sold[1:]
    switch("2024-01: Not used", "Forecast this too")
    assert drawn(page, "Actual") == sold
    page.click("#remove-previous")
    settle(page)


def test_what_is_switched_off_before_the_last_report_comes_joins_its_exclusions(page):
    sold = {name: [100 * len(name) + at * 37 % 23 for at in range(14)] for name in ("Tea", "Port", "Cider")}

    def switch_off(name, count):
        drop(page, "shop.csv", monthly(**{product: values[:count] for product, values in sold.items()}))
        settle(page)
        page.get_by_role("button", name=f"{name}: Forecast").click()
        page.get_by_role("button", name="Do not use it").click()
        settle(page)

    switch_off("Cider", 13)
    name, last = download(page)
    switch_off("Port", 14)
    drop(page, name, last, "#previous")
    assert drawn(page, "Actual") == sold["Tea"]
    assert "--forget" not in page.text_content("#commands code")
    page.get_by_role("button", name="Undo Left out: Port").click()
    assert drawn(page, "Actual") == [tea + port for tea, port in zip(sold["Tea"], sold["Port"], strict=True)]
    page.click("#remove-previous")
    settle(page)


def test_an_answer_to_a_question_is_a_button(page):
    drop(page, "book.xlsx", (ROOT / "tests/cases/exports/day-book-of-all-kinds.xlsx").read_bytes())
    settle(page)
    assert '"Goods sent / Credit Amount", from 772 of 965 rows' in page.inner_text("#tie-out")
    page.get_by_role("button", name='Only "Cash in"').click()
    settle(page)
    assert '"Credit Amount"' in page.inner_text("#tie-out")
    assert page.is_hidden("#questions")
    assert page.text_content("#commands code").endswith("--only 'Entry kind=Cash in'")


def test_a_budget_is_asked_about_and_taken(page):
    drop(page, "accounts.xlsx", (ROOT / "workbooks/samples/accounts.xlsx").read_bytes())
    settle(page)
    page.get_by_role("button", name='The budget in "Budget"').click()
    settle(page)
    assert page.is_hidden("#questions")
    assert page.input_value("#set-budget") == "Budget"
    assert page.text_content("#commands code").endswith("--budget Budget")


def test_a_refusal_is_a_sentence_and_the_page_goes_on(page):
    drop(page, "scan.csv", b"%PDF-1.7")
    settle(page)
    assert "The file is a PDF" in page.inner_text("#refusal")
    assert page.is_disabled("#download")

    page.click("#other-data")
    page.get_by_role("button", name="Monthly sales").click()
    assert len(drawn(page)) == 12
    page.fill("#set-horizon", "0")
    settle(page)
    assert "Periods ahead is 0" in page.inner_text("#refusal")
    assert page.is_hidden("#chart")
    page.get_by_role("button", name="Undo").click()
    assert (len(drawn(page)), page.input_value("#set-horizon")) == (12, "12")

    drop(page, "sales.csv", SALES, "#previous")
    page.wait_for_selector("#trouble:has-text('sales.csv')")
    assert len(drawn(page)) == 12


def test_a_doubt_is_asked_and_its_answer_is_a_button(page):
    drop(
        page,
        "dates.csv",
        "Date,Sales\n01/02/2024,5\n03/04/2024,6\n05/06/2024,7\n07/08/2024,8\n09/10/2024,9\n",
    )
    settle(page)
    assert "the day or the month?" in page.inner_text("#work")
    assert "--" not in page.inner_text("#work")
    page.get_by_role("button", name="Month first").click()
    settle(page)
    assert page.is_hidden("#refusal")
    assert page.text_content("#commands code").endswith("--month-first")


def test_names_and_cells_stay_text(page):
    rows = [f"2024-{month:02},{name},{month * 3}" for name in (MARKUP, "<b>B</b>") for month in range(1, 13)]
    drop(page, f"{MARKUP}.csv", "\n".join([f"Month,{MARKUP},Sales", *rows]))
    settle(page)
    page.select_option("#series", MARKUP)
    settle(page)
    page.hover("#chart")
    page.click("#role-1")
    for place in "#title", "#file-name", "#columns thead", "#columns tbody", "#roles-title", "#series":
        assert MARKUP in page.text_content(place)
    page.keyboard.press("Escape")
    assert page.locator("img:not([src='icon.svg']), b").count() == 0


def test_quick_changes_leave_the_chart_of_the_last(page):
    drop(page, "sales.csv", SALES)
    settle(page)
    held = []
    page.route("**/view", lambda route: held.append(route), times=1)
    with page.expect_request("**/view"):
        page.fill("#set-horizon", "30")
    for horizon in "4", "19", "7":
        page.fill("#set-horizon", horizon)
    assert page.get_attribute("#forecast", "aria-busy") == "true"
    page.evaluate(
        "() => { lengths = []; chart.on('plotly_react', () => lengths.push(chart.data.at(1).y.length - 1)) }"
    )
    held[0].continue_()
    assert len(drawn(page)) == 7
    assert page.evaluate("lengths") == [7]


def test_a_slider_moves_the_chart_by_keyboard_in_a_small_window(page):
    values = [20, 26, 21, 30, 24, 33, 27, 31]
    page.set_viewport_size({"width": 340, "height": 560})
    page.evaluate(
        """(text) => { const clipboardData = new DataTransfer(); clipboardData.setData("text/plain", text);
        document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })) }""",
        monthly(Sales=values).replace(",", "\t"),
    )
    settle(page)
    to_21 = ["Home", "PageUp", "PageUp", "ArrowRight"]
    for control, move, keys in ("set-method", "Tab", ["s"]), ("slide-alpha", "Shift+Tab", to_21):
        for _ in range(30):
            if page.evaluate("document.activeElement.id") != control:
                page.keyboard.press(move)
        for key in keys:
            page.keyboard.press(key)
        settle(page)
    assert (page.input_value("#set-alpha"), page.input_value("#set-damping")) == ("0.21", "0.79")
    assert drawn(page)[0] == pytest.approx(smoothed(values, 0.21))
    page.fill("#set-damping", "0.4")
    assert drawn(page)[0] == pytest.approx(smoothed(values, 0.6))
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    assert page.locator("#chart svg").first.bounding_box()["width"] < 340
    page.set_viewport_size({"width": 700, "height": 560})
    page.wait_for_function("() => document.querySelector('#chart svg').clientWidth > 600")


def test_two_tabs_keep_their_own_data_and_a_reload_loses_nothing(page, address):
    other = app.visit(page.context, address)
    drop(page, "low.csv", monthly(Low=[5] * 12))
    drop(other, "high.csv", monthly(High=[900] * 12))
    settle(page)
    page.fill("#set-horizon", "3")
    assert drawn(page) == pytest.approx([5] * 3)
    assert drawn(other) == pytest.approx([900] * 12)
    page.fill("#set-horizon", "2")
    assert drawn(page) == pytest.approx([5] * 2)
    assert other.input_value("#set-horizon") == "12"
    other.close()
    page.reload()
    assert drawn(page) == pytest.approx([5] * 2)


def test_the_page_is_refused_without_its_key(page, address):
    visitor = page.context.browser.new_page()
    root = address.rsplit("/", 2)[0]
    assert [visitor.goto(f"{root}/{path}").status for path in ("", "page.js", "wrong/")] == [403] * 3
    visitor.close()


def test_a_first_look_is_marked_and_replaced_and_a_report_can_be_cancelled(page):
    held = []
    page.route("**/progress", lambda route: held.append(route), times=1)
    with page.expect_request("**/progress"):
        drop(page, "items.csv", many(45))
    assert "First look" in page.inner_text("#early")
    assert len(on_chart(page)) == 12

    with page.expect_event("requestfailed"):
        with page.expect_request("**/report"):
            page.click("#download")
        page.click("#cancel")
    assert "Cancelled" in page.inner_text("#report")

    held[0].continue_()
    settle(page)
    assert page.is_hidden("#early")
    assert "In the test, the method" in page.inner_text("#advice")


def test_last_months_report_brings_its_settings(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    drop(page, "it's sales.csv", b"".join(SALES.splitlines(keepends=True)[:-1]))
    settle(page)
    page.select_option("#set-method", "holt")
    page.fill("#set-horizon", "5")
    name, last = download(page)
    (tmp_path / name).write_bytes(last)
    (tmp_path / "it's sales.csv").write_bytes(SALES)

    drop(page, "it's sales.csv", SALES)
    assert len(drawn(page)) == 12
    drop(page, name, last, "#previous")
    assert (len(drawn(page)), page.input_value("#set-method")) == (5, "holt")
    assert page.is_visible("#since")
    page.fill("#set-horizon", "")
    assert len(drawn(page)) == 12
    new_name, report = download(page)
    assert new_name != name
    found = cells(report)
    assert found == cells(by_its_command(page, tmp_path))
    assert "Track record" in found

    page.click("#remove-previous")
    settle(page)
    assert page.input_value("#set-method") == "auto"


def test_holidays_and_drivers_are_chosen_from_lists(page):
    drop(page, "shop.csv", (SAMPLES / "shop.csv").read_bytes())
    settle(page)
    page.get_by_role("checkbox", name="Promotion").check()
    page.select_option("#set-holidays", label="Germany")
    page.select_option("#region", label="Bayern")
    settle(page)
    assert page.text_content("#commands code").endswith("--holidays DE-BY --driver Promotion")
    assert "Promotion adds" in page.text_content("#sentences")


def test_a_report_of_other_data_waits_to_be_accepted(page):
    drop(page, "shop.csv", monthly(Tea=[5 + at * 7 % 4 for at in range(24)]))
    settle(page)
    page.fill("#set-horizon", "3")
    settle(page)
    name, report = download(page)
    drop(page, "sales.csv", SALES)
    settle(page)
    drop(page, name, report, "#previous")
    page.wait_for_selector("#questions:has-text('a report of other data')")
    assert len(drawn(page)) == 12
    assert page.is_disabled("#download")
    assert "not used yet" in page.inner_text("#previous-text")
    page.get_by_role("button", name="Use it all the same").click()
    assert len(drawn(page)) == 3
    assert page.is_enabled("#download")
    assert page.text_content("#commands code").endswith("--accept-previous")
    page.click("#remove-previous")
    settle(page)


def test_a_sheet_of_items_gives_orders(page):
    drop(page, "catalogue.xlsx", (SAMPLES / "catalogue.xlsx").read_bytes())
    settle(page)
    page.get_by_text("More settings").click()
    page.get_by_label("Table of items").fill("Items")
    page.get_by_label("Table of items").press("Enter")
    settle(page)
    _, report = download(page)
    assert load_workbook(io.BytesIO(report))["Orders"].max_row == 13
