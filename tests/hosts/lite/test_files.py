"""The workbook and the script for xlwings Lite, as files."""

import ast
import json
import sys

from tests.support import libreoffice
from xles.hosts import workbooks
from xles.hosts.lite import modules, month_names
from xles.hosts.lite.script import is_as_written
from xles.udfs import FUNCTIONS


def test_the_workbook_holds_the_very_script_to_paste(stored):
    assert stored["main.py"].encode("ascii") == workbooks.build("xles-lite.py")


def test_each_function_has_its_usual_name_and_arguments(stored):
    defined = [node for node in ast.parse(stored["main.py"]).body if getattr(node, "decorator_list", None)]
    assert {node.name: ([a.arg for a in node.args.args], len(node.args.defaults)) for node in defined} == {
        name: ([a.name for a in function.arguments], sum(a.optional for a in function.arguments))
        for name, function in FUNCTIONS.items()
    }


def test_only_the_needed_modules_travel_and_their_packages_are_required(stored):
    sources = modules.sources()
    assert not {path.split("/")[1] for path in sources} & {
        "api.py",
        "books",
        "cli",
        "reading",
        "study",
        "xlsx",
    }
    users = {}
    for path, source in sources.items():
        for name in modules._imports(ast.parse(source)):
            users.setdefault(name.partition(".")[0], set()).add(path)
    assert users.pop("babel") == {month_names.MODULE}
    assert users.keys() - sys.stdlib_module_names - {"xles"} <= set(stored["requirements.txt"].split())


def test_the_table_of_month_names_is_babels():
    kept, now = json.loads(month_names.TABLE.read_bytes()), month_names.from_babel()
    names = [
        {(n, name) for n, names in enumerate([*table["months"], table["weekdays"]]) for name in names}
        for table in (kept, now)
    ]
    allowed = 0 if kept["babel"] == now["babel"] else len(names[1]) // 10
    assert len(names[0] ^ names[1]) <= allowed, "Run `python -m xles.hosts.lite.month_names`."


def test_an_edited_script_is_told_from_a_written_one(stored):
    script = stored["main.py"]
    assert is_as_written(script)
    assert not any(map(is_as_written, ["", "# mine\n" + script, script + "mine = 1\n"]))


def test_without_lite_every_check_fails(workbook):
    text = "".join(*libreoffice.printed_text([workbook]))
    assert "FAIL: " in text and "PASS: " not in text and "How to begin" in text
