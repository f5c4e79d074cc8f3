"""The controls of the limits, in a real Chromium."""

import pytest

from tests.support import app

LOOK = """(box) => {
    const { border, borderRadius, padding, font, width, height } = getComputedStyle(box);
    return { border, borderRadius, padding, font, width, height };
}"""


def test_each_measure_takes_its_own_limit_and_a_wrong_name_is_told():
    rows = [f"{2020 + n // 12}-{n % 12 + 1:02},{100 + 3 * n + n % 5},{900 + 70 * n}" for n in range(30)]
    with app.running() as (_, address), app.chromium() as browser:
        page = app.visit(browser.new_context(), address)
        app.drop(page, "a.csv", "\n".join(["Month,Units,Revenue", *rows]).encode())
        page.click("text=More settings")
        assert page.eval_on_selector("#set-max", LOOK) == page.eval_on_selector("#set-season", LOOK)
        page.fill("#set-max", "Units=195; Revenue=3100")
        app.settle(page)
        assert max(app.drawn(page)) == pytest.approx(195)
        assert page.text_content("#commands code").endswith("--max Units=195 --max Revenue=3100")
        page.fill("#set-max", "Unit=195")
        page.get_by_text('no measure or series "Unit"').wait_for()
