"""The requests that the page makes."""

from importlib.util import find_spec
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, request, send_file
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import InternalServerError

from xles.core.errors import XlesError
from xles.core.notes import Note
from xles.hosts.app import countries
from xles.hosts.app.files import SAMPLES, Handed
from xles.hosts.app.form import Json, controls
from xles.hosts.app.job import Stopped
from xles.hosts.app.tab import Tab
from xles.hosts.app.tabs import Tabs
from xles.hosts.app.wording import worded
from xles.reading.limits import MAX_FILE_BYTES

_STATIC = Path(__file__).with_name("static")
# Left to itself, Python takes these from the Windows registry, where a script may be called plain text.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_FAULT = Note("xles failed on this, through a fault of its own. Try other settings or another file.")
_SLOT = "/tabs/<name>/<any(data, holidays, previous):slot>"


def make_routes(tabs: Tabs) -> Flask:
    app = Flask(__name__, static_folder=None)
    assets = _assets()
    app.json.sort_keys = False  # type: ignore[attr-defined]

    def tab(name: str) -> Tab:
        return tabs.heard_from(name) or abort(410)

    @app.get("/")
    @app.get("/<name>")
    def asset(name: str = "index.html") -> Response:
        path = assets.get(name) or abort(404)
        return send_file(path, _TYPES[path.suffix])

    @app.get("/countries")
    def all_countries() -> list[str]:
        return countries.codes()

    @app.get("/countries/<code>")
    def regions(code: str) -> list[tuple[str, str]]:
        return countries.regions(code)

    @app.post("/tabs")
    def open_tab() -> Json:
        name, opened = tabs.open(_sent("like", str))
        known = {"controls": controls(), "samples": SAMPLES, "largestFile": MAX_FILE_BYTES}
        return known | {"tab": name, "files": opened.files(), "settings": opened.settings}

    @app.post("/tabs/<name>/close")
    def close_tab(name: str) -> Json:
        tabs.close(name)
        return {}

    @app.put(_SLOT)
    def hand_over(name: str, slot: str) -> Json:
        """The body is the file itself: a form's upload would be spooled to disk."""
        if sample := request.args.get("sample"):
            tab(name).hand(slot, Handed.sample(sample) or abort(404))
        else:
            tab(name).hand(slot, Handed(request.args.get("name") or slot, request.get_data(cache=False)))
        return tab(name).files()

    @app.delete(_SLOT)
    def give_up(name: str, slot: str) -> Json:
        tab(name).hand(slot, None)
        return tab(name).files()

    @app.post("/tabs/<name>/view")
    def view(name: str) -> Json:
        return tab(name).view(_sent("settings", dict) or {}, _sent("series", str))

    @app.get("/tabs/<name>/progress")
    def progress(name: str) -> Json:
        if not (job := tab(name).job):
            return {}
        count = len(job.inputs.reading.series)
        return {"stage": job.stage, "done": job.done, "count": count, "isFinished": job.is_finished}

    @app.post("/tabs/<name>/report")
    def report(name: str) -> Response:
        """The page cancels by hanging up."""
        is_abandoned = request.environ.get("waitress.client_disconnected", lambda: False)
        return Response(tab(name).report(_sent("settings", dict) or {}, is_abandoned), mimetype=_XLSX)

    @app.errorhandler(XlesError)
    def refused(error: XlesError) -> ResponseReturnValue:
        return {"refusal": worded(error.note)}, 422

    @app.errorhandler(Stopped)
    def stopped(_: Stopped) -> ResponseReturnValue:
        return {"refusal": worded(Note("The report was stopped."))}, 409

    @app.errorhandler(InternalServerError)
    def failed(_: InternalServerError) -> ResponseReturnValue:
        return {"refusal": worded(_FAULT)}, 500

    return app


def _sent(key: str, kind: type) -> Any:
    body = request.get_json()
    if not isinstance(body, dict) or not isinstance(body.get(key), kind | None):
        abort(400)
    return body.get(key)


def _assets() -> dict[str, Path]:
    """Every file that is served. Importing plotly would only cost time."""
    plotly = find_spec("plotly")
    if not (plotly and plotly.origin):
        raise XlesError("The app draws with the plotly package, which is not installed. Install xles again.")
    paths = [*_STATIC.iterdir(), Path(plotly.origin).with_name("package_data") / "plotly.min.js"]
    return {path.name: path for path in paths if path.suffix in _TYPES}
