"""Starts the app and a real Chromium, and uses the page as a person would."""

import re
import subprocess
import sys
from contextlib import contextmanager

from tests.support.needs import ROOT, package, program

SAMPLES = ROOT / "workbooks" / "samples"
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
DROP = """([target, name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))], name));
    document.querySelector(target).dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


@contextmanager
def running(*arguments, **more):
    """The process of `xles app`, and its page's address."""
    command = [sys.executable, "-m", "xles", "app", "--no-browser", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=ROOT, **more) as process:
        try:
            yield process, re.search(r"http://127\.0\.0\.1:\d+/\S+", process.stdout.readline())[0]
        finally:
            process.terminate()


@contextmanager
def chromium():
    path = program("chromium")
    with package("playwright.sync_api").sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        yield browser
        browser.close()


def visit(context, address):
    page = context.new_page()
    page.set_default_timeout(120_000)
    page.goto(address)
    page.wait_for_selector("#samples button", state="attached")
    return page


def drop(page, name, data, target="main"):
    page.evaluate(DROP, [target, name, (data.encode() if isinstance(data, str) else data).decode("latin-1")])


def settle(page, early=False):
    """Wait until the page shows the answer to the latest change: the final one, unless `early`."""
    page.wait_for_selector("#forecast[aria-busy=false]" + ":has(#early[hidden])" * (not early))


def drawn(page, line="Forecast"):
    """The values of one line of the chart, as plotly holds them."""
    settle(page)
    return on_chart(page, line)


def on_chart(page, line="Forecast"):
    values = page.evaluate(
        "(name) => document.querySelector('#chart').data.find((t) => t.name === name).y", line
    )
    return values[1:] if line == "Forecast" else values  # The forecast sets out from the last actual.


def download(page):
    """The name and the contents of the report."""
    with page.expect_download() as started:
        page.get_by_role("button", name="Download report").click()
    return started.value.suggested_filename, started.value.path().read_bytes()
