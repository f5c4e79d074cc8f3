"""The server without a browser: whom it answers, what it reads and keeps, and when it ends."""

import io
import json
import socket
import subprocess
import sys
import tempfile
import threading
import time
import urllib.request
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from openpyxl import load_workbook
from werkzeug.test import Client

from tests.support import app
from tests.support.app import SAMPLES
from tests.support.needs import ROOT
from tests.support.planning import report
from xles.core.errors import XlesError
from xles.hosts.app import job, server, tabs
from xles.hosts.app.files import SAMPLES as OFFERED
from xles.hosts.app.files import Handed
from xles.hosts.app.form import DECLARED
from xles.hosts.app.guards import guarded
from xles.hosts.app.routes import make_routes
from xles.hosts.app.tab import Tab
from xles.hosts.app.tabs import Tabs
from xles.reading.limits import MAX_FILE_BYTES

SALES = Handed.from_path(SAMPLES / "sales.csv")
OWN = "http://127.0.0.1:8123"


@pytest.fixture(scope="module")
def client():
    return Client(guarded(make_routes(Tabs(SALES, 1)), "key"))


def open_tab(client):
    return "/key/tabs/" + client.post("/key/tabs", base_url=OWN, json={}).json["tab"]


def view(client, tab, **settings):
    return client.post(f"{tab}/view", base_url=OWN, json={"settings": settings})


def call(address, body=None, method=None):
    data = body if isinstance(body, bytes | None) else json.dumps(body).encode()
    request = urllib.request.Request(address, data, {"Content-Type": "application/json"}, method=method)
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
        return response.read()


@pytest.fixture(scope="module")
def served():
    held = Tabs(None, 1)
    address, listening = server.start(held)
    yield address, listening, held
    listening.trigger.pull_trigger(listening.close)
    listening.task_dispatcher.shutdown()


@pytest.mark.parametrize("path", ["/", "/page.js", "/ke/", "/keys/", "/KEY/", "/é/", "/x/key/", "/tabs"])
def test_a_request_without_the_key_is_refused(client, path):
    assert client.get(path, base_url=OWN).status_code == 403
    assert client.post(path, base_url=OWN, json={}).status_code == 403


@pytest.mark.parametrize(
    "header",
    [
        {"Host": "other.example:8123"},
        {"Host": "127.0.0.1.example:8123"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:8124"},
        {"Origin": "null"},
    ],
)
def test_another_site_is_refused_even_with_the_key(client, header):
    assert client.post("/key/tabs", base_url=OWN, json={}, headers={"Origin": OWN}).status_code == 200
    assert client.post("/key/tabs", base_url=OWN, json={}, headers=header).status_code == 403


@pytest.mark.parametrize("path", ["/key/", "/key/page.js", "/key/countries", "/key/nothing", "/"])
def test_no_answer_may_be_cached_framed_or_load_from_elsewhere(client, path):
    with client.get(path, base_url=OWN) as response:
        policy = response.headers["Content-Security-Policy"]
    assert response.headers.getlist("Cache-Control") == ["no-store"]
    assert "default-src 'none'" in policy
    assert "frame-ancestors 'none'" in policy
    assert not any(word in policy for word in ("unsafe", "http", "*"))


def test_the_page_cannot_name_a_file(client, tmp_path):
    (listed := tmp_path / "days.csv").write_text("Date,Name\n2024-12-25,Feast\n")
    tab = open_tab(client)
    assert "No holidays are known" in view(client, tab, holidays=str(listed)).json["refusal"]["text"]
    assert "no setting" in view(client, tab, previous=str(listed)).json["refusal"]["text"]
    for path in "../routes.py", "..%2Froutes.py", "routes.py":
        assert client.get(f"/key/{path}", base_url=OWN).status_code == 404
    for sample in str(listed), "../xles-tour.xlsx":
        assert client.put(f"{tab}/data", base_url=OWN, query_string={"sample": sample}).status_code == 404

    client.put(f"{tab}/holidays?name=days.csv", base_url=OWN, data=listed.read_bytes())
    assert "chart" in view(client, tab, holidays="days.csv").json


def test_every_sample_is_offered():
    assert set(OFFERED) == {path.name for path in SAMPLES.iterdir()}


@given(
    st.dictionaries(
        st.sampled_from(sorted(DECLARED.keys() - {"method"})),
        st.sampled_from(
            ["", "0", "2", "-1", "0.5", "1e400", "nan", "yes", "all", "é\0", ["B"], ["none"], 3, None]
        ),
        max_size=2,
    )
)
@example({"encoding": "é\0"})
def test_any_setting_gives_a_chart_or_a_sentence_with_no_flag(client, settings):
    response = view(client, open_tab(client), method="ses", **settings)
    assert response.status_code == 200
    assert ("chart" in response.json) != ("refusal" in response.json)
    assert "--" not in json.dumps(response.json.get("refusal"))


def test_a_refused_file_still_shows_its_columns():
    tab = Tab(1, Handed("words.csv", b"Name,Score\nAnn,1\nBob,2\nCy,3\n"))
    shown = tab.view({"date": ["Name"]}, None)
    assert "refusal" in shown
    assert [(one["heading"], one["role"]) for one in shown["table"]["columns"]] == [
        ("Name", "period"),
        ("Score", "unused"),
    ]
    assert shown["table"]["rows"][0] == ["Ann", "1"]


@pytest.mark.filterwarnings("ignore:Sparkline Group")
def test_the_first_look_gives_way_to_the_numbers_of_the_report(monkeypatch):
    monkeypatch.setattr(job, "QUICK_VALUES", 0)
    tab, settings = Tab(1, Handed.sample("regions.csv")), {"details": "0"}
    early = tab.view(settings, None)
    rows = load_workbook(io.BytesIO(tab.report(settings, lambda: False)), data_only=True)["Forecasts"].values
    final = tab.view(settings, early["chosen"])
    assert (early["isEarly"], final.get("isEarly")) == (True, None)
    assert final["chart"]["values"]["forecast"] != early["chart"]["values"]["forecast"]
    assert final["chart"]["values"]["forecast"] == pytest.approx(
        [r[2] for r in rows if r[0] == early["chosen"]]
    )


def test_a_change_stops_the_work_that_it_makes_needless(monkeypatch):
    monkeypatch.setattr(job, "QUICK_VALUES", 0)
    monkeypatch.setattr(job, "_SETTLING", 60)
    tab = Tab(1, Handed.sample("regions.csv"))
    tab.view({"method": "ses"}, None)
    first = tab.job
    tab.view({"method": "ma"}, None)
    tab.stop()
    with pytest.raises(job.Stopped):
        _ = first.findings


def test_it_listens_on_loopback_with_a_long_key(served):
    address, listening, _ = served
    assert listening.socket.getsockname()[0] == "127.0.0.1"
    assert len(urlsplit(address).path) > 32


def test_no_temporary_file_is_made_from_upload_to_download(served, monkeypatch):
    made = []
    monkeypatch.setattr(tempfile, "_mkstemp_inner", lambda *_: made.append(1))
    monkeypatch.setattr(tempfile, "gettempdir", lambda: made.append(1))
    address = served[0]
    tab = f"{address}tabs/" + json.loads(call(f"{address}tabs", {}))["tab"]
    rows = (f"2024-{at % 12 + 1:02}-01,{at},{'x' * 400}\n" for at in range(3000))
    call(f"{tab}/data?name=big.csv", "".join(["Date,Sales,Remark\n", *rows]).encode(), "PUT")
    assert call(f"{tab}/report", {"settings": {"method": "ses"}}).startswith(b"PK")
    assert len(call(f"{address}plotly.min.js")) > 1_000_000
    assert made == []


def test_an_upload_beyond_the_readers_limit_is_refused_unread(served):
    address = urlsplit(served[0])
    connection = HTTPConnection(address.hostname, address.port)
    connection.request("PUT", f"{address.path}tabs/any/data", headers={"Content-Length": MAX_FILE_BYTES + 1})
    assert connection.getresponse().status == 413
    connection.close()


def test_hanging_up_stops_the_report(served, monkeypatch):
    started, stopped = threading.Event(), threading.Event()

    def endless(reading, found, how, previous, progress):
        started.set()
        try:
            for _ in range(3000):
                progress("Writing sheets", 0)
                time.sleep(0.01)
        except job.Stopped:
            stopped.set()
            raise

    monkeypatch.setattr(job, "make_report", endless)
    address = urlsplit(served[0])
    name, tab = served[2].open(None)
    tab.hand("data", SALES)
    connection = HTTPConnection(address.hostname, address.port)
    body = json.dumps({"settings": {"method": "ses"}})
    connection.request(
        "POST", f"{address.path}tabs/{name}/report", body, {"Content-Type": "application/json"}
    )
    assert started.wait(30)
    connection.sock.shutdown(socket.SHUT_RDWR)
    connection.close()
    assert stopped.wait(30)


def test_an_encoding_whose_name_holds_nul_gets_a_sentence(client):
    response = view(client, open_tab(client), encoding="utf-8\0")
    assert "is not an encoding" in response.json["refusal"]["text"]


def test_no_report_is_made_while_the_last_one_is_in_doubt():
    tab = Tab(1, SALES)
    tab.hand("previous", Handed("shop.xlsx", report({"Tea": [5, 6, 7, 8, 6]}, window=1).data))
    with pytest.raises(XlesError, match="a report of other data"):
        tab.report({}, lambda: False)
    assert tab.report({"accept_previous": "yes"}, lambda: False).startswith(b"PK")


def test_the_app_is_wanted_until_some_time_after_its_last_page_closes():
    held = Tabs(None, 1)
    assert held.pass_time(tabs.UNOPENED - 1)
    (first, _), (second, _) = held.open(None), held.open(None)
    held.close(first)
    for _ in range(3):
        assert held.pass_time(tabs.SILENT - 1)
        assert held.heard_from(second)
    held.close(second)
    assert held.heard_from(second) is None
    assert held.pass_time(tabs.CLOSED - 1)
    assert not held.pass_time(1)


def test_a_page_that_never_opens_or_falls_silent_does_not_keep_it():
    assert not Tabs(None, 1).pass_time(tabs.UNOPENED)
    held = Tabs(None, 1)
    held.open(None)
    assert not held.pass_time(tabs.SILENT)


def test_the_command_takes_standard_input_and_ends_by_itself():
    hasty = "from xles.hosts.app import tabs; tabs.CLOSED = 3; from xles.cli import main; main()"
    command = [sys.executable, "-c", hasty, "app", "-", "--name", "Book1.xlsx", "--no-browser"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=ROOT) as process:
        try:
            process.stdin.write(SALES.data)
            process.stdin.close()
            address = process.stdout.readline().decode().split()[-1]
            process.stdout.close()
            opened = json.loads(call(f"{address}tabs", {}))
            shown = json.loads(call(f"{address}tabs/{opened['tab']}/view", {"settings": {"method": "ma"}}))
            assert (opened["files"]["data"], shown["chart"]["title"]) == ("Book1.xlsx", "Sales")
            call(f"{address}tabs/{opened['tab']}/close", {})
            assert process.wait(60) == 0
        finally:
            process.kill()


def test_a_file_named_to_the_command_is_read_once(tmp_path):
    (path := tmp_path / "mine.csv").write_bytes(SALES.data)
    with app.running(path) as (process, address):
        path.unlink()
        tab = json.loads(call(f"{address}tabs", {}))["tab"]
        shown = json.loads(call(f"{address}tabs/{tab}/view", {"settings": {"method": "ma"}}))
    assert shown["commands"]["Terminal"].endswith(f"xles report {path} --method ma")
    assert process.returncode == 0


@pytest.mark.parametrize(
    "start", ["import xles.udfs, xles.api", "from xles.cli import main; main(['--help'])"]
)
def test_help_and_the_worksheet_functions_import_none_of_it(start):
    listing = "import atexit, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr))"
    done = subprocess.run(
        [sys.executable, "-c", f"{listing}; {start}"], capture_output=True, text=True, cwd=ROOT
    )
    modules = set(done.stderr.split())
    assert (done.returncode, "xles.core.errors" in modules) == (0, True)
    assert not modules & {"xles.hosts.app", "flask", "werkzeug", "waitress"}
    assert "plotly" not in modules or "xlwings" in modules  # xlwings looks for it, for pictures of its own.
