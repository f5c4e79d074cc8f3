"""Finds the modules that the functions need, and changes the few that cannot go to Lite as they are."""

import ast
from collections.abc import Iterator
from pathlib import Path

from xles.hosts.lite import month_names

ENTRY = "xles.hosts.lite.calls"
_ROOT = Path(__file__).resolve().parents[3]
# The script marks the functions for Lite itself.
_REPLACED = {"xles/udfs/binding.py": "def bind(udf):\n    return udf\n"}


def sources() -> dict[str, str]:
    """The text of each file, by its path."""
    found: dict[str, str] = {}
    waiting = [ENTRY]
    while waiting:
        module = waiting.pop()
        if (path := _file(module)) and path not in found:
            found[path] = _REPLACED.get(path, (_ROOT / path).read_text("utf-8"))
            waiting += [module.rpartition(".")[0], *_imports(ast.parse(found[path]))]
    found[month_names.MODULE] += month_names.override()
    return dict(sorted(found.items()))


def _file(module: str) -> str | None:
    """None for what is not a module of xles. Names are compared exactly, as some disks ignore case."""
    if module.partition(".")[0] != "xles":
        return None
    stem = module.replace(".", "/")
    beside = {path.name for path in (_ROOT / stem).parent.glob("*")}
    name = stem.rpartition("/")[2]
    if name in beside and (_ROOT / stem / "__init__.py").is_file():
        return f"{stem}/__init__.py"
    return f"{stem}.py" if f"{name}.py" in beside else None


def _imports(node: ast.AST) -> Iterator[str]:
    """Whatever may be a module, also inside functions, but not what only a type checker imports."""
    if isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        yield from (str(node.module), *(f"{node.module}.{alias.name}" for alias in node.names))
    elif not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"):
        for child in ast.iter_child_nodes(node):
            yield from _imports(child)
