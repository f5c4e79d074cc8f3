// Stands in for xlwings Lite: runs a main.py in Pyodide, and answers a call for each line of standard input.
import { createRequire } from "node:module";
import { createInterface } from "node:readline";

const cache = process.argv[2];
const { loadPyodide } = createRequire(`${cache}/`)("pyodide");
const pyodide = await loadPyodide({ stdout: console.error });
await pyodide.loadPackage("numpy", { messageCallback: () => {} });
pyodide.mountNodeFS("/packages", `${cache}/packages`);

// The decorators and the conversions are what the "Custom Functions" page of Lite's manual describes.
const answer = pyodide.runPython(`
import json, sys, traceback, types

sys.dont_write_bytecode = True
sys.path.append("/packages")
ERRORS = "#DIV/0! #N/A #NAME? #NULL! #NUM! #REF! #VALUE!".split()
functions, options = {}, {}
xlwings = sys.modules["xlwings"] = types.ModuleType("xlwings")
xlwings.func = lambda function: functions.update({function.__name__.upper(): function}) or function
xlwings.arg = lambda name, **given: lambda function: options.update({(function, name): given}) or function

def read(rows, ndim=None, err_to_str=False, doc=""):
    def cell(item):
        if isinstance(item, dict):
            return item["error"] if err_to_str else None
        return None if item == "" else item

    if rows in (None, [[None]]):
        return None
    rows = [list(map(cell, row)) for row in rows]
    if ndim == 2 or min(len(rows), len(rows[0])) > 1:
        return rows
    flat = sum(rows, [])
    return flat if len(flat) > 1 else flat[0]

def call(name, arguments):
    function = functions[name]
    names = function.__code__.co_varnames[: function.__code__.co_argcount]
    arguments += [None] * (len(names) - len(arguments))
    rows = function(*(read(rows, **options[function, name]) for name, rows in zip(names, arguments, strict=True)))
    return [[{"error": cell} if cell in ERRORS else cell for cell in row] for row in rows]

def answer(request):
    request = request.to_py()
    try:
        if "run" in request:
            exec(request["run"], scope := {"__name__": "main"})
            return json.dumps({"result": scope.get("result", sorted(functions))})
        return json.dumps({"result": call(request["name"], request["arguments"])}, allow_nan=False)
    except Exception:
        return json.dumps({"failure": traceback.format_exc()})

answer
`);

for await (const line of createInterface({ input: process.stdin })) console.log(answer(JSON.parse(line)));
