"""Uses an installed xles as an analyst would, in the current folder. The argument is a monthly sample."""

import json
import subprocess
import sys
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from openpyxl import Workbook, load_workbook

import xles


def run(*arguments):
    subprocess.run([Path(sys.executable).with_name("xles"), *arguments], check=True)


assert Path(xles.__file__).is_relative_to(sys.prefix), "xles must come from the environment, not the checkout"
sample = sys.argv[1]

run("report", sample, "-o", "report.xlsx")
heading, *rows = load_workbook("report.xlsx", data_only=True)["Forecasts"].values
assert heading[:5] == ("Series", "Date", "Forecast", "Lower", "Upper")
assert len(rows) == 12
assert all(lower < forecast < upper for _, _, forecast, lower, upper, *_ in rows)

read = json.loads(subprocess.check_output([sys.executable, "-m", "xles", "inspect", sample, "--json"]))
assert read["series"][0]["frequency"] == "monthly"

book = Workbook()
for row in [10, "=SES(A1:A2,0.2)"], [20]:
    book.active.append(row)
book.save("book.xlsx")
run("calc", "book.xlsx", "-o", "done.xlsx")
assert load_workbook("done.xlsx", data_only=True).active["B2"].value == 12

run("templates", "templates")
assert len(list(Path("templates").glob("*.xlsx"))) == 8
assert Path("templates/xles-lite.py").is_file()
run("addin", "build", "-o", "xles.xlam")
assert Path("xles.xlam").read_bytes().startswith(b"PK")

command = [Path(sys.executable).with_name("xles"), "app", "--no-browser"]
with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as app:
    try:
        address = app.stdout.readline().split()[-1]
        assert address.startswith("http://127.0.0.1:")
        direct = build_opener(ProxyHandler({}))
        assert b"<title>" in direct.open(address, timeout=60).read()
        assert b"Plotly" in direct.open(address + "plotly.min.js", timeout=60).read()
    finally:
        app.terminate()
