"""Tells the slow tests from the quick, and shares them among parallel workers."""

import functools
import inspect
import subprocess

import pytest
from hypothesis import is_hypothesis_test

from tests.support import needs, wine
from tests.support.vba_excel import Excel

COSTLY = {needs.missing, needs.public_files, Excel, subprocess}


def arrange(items):
    """Marks as slow what reaches something COSTLY or draws examples, and puts the long work first."""
    for item in items:
        fixtures = [found[-1] for found in item._fixtureinfo.name2fixturedefs.values()]
        used = set().union(*map(reached, [item.function, *(fixture.func for fixture in fixtures)]))
        if used & COSTLY or is_hypothesis_test(item.function):
            item.add_marker(pytest.mark.slow)
        # Wine's tests take turns, and each worker would build a module's fixtures again.
        if wine.User in used:
            item.add_marker(pytest.mark.xdist_group("wine"))
        elif not _slow(item) or any(fixture.scope == "module" for fixture in fixtures):
            item.add_marker(pytest.mark.xdist_group(item.path.stem))
    items.sort(key=lambda item: (_group(item) != "wine", not _slow(item)))


def _slow(item):
    return item.get_closest_marker("slow") is not None


def _group(item):
    mark = item.get_closest_marker("xdist_group")
    return mark and mark.args[0]


@functools.cache
def reached(function):
    """What a function names, directly or through helpers, of the code under tests/ and `subprocess`."""
    found, waiting = set(), [function]
    while waiting:
        if (thing := waiting.pop()) not in found:
            found.add(thing)
            waiting += _named_by(thing)
    return found


def _named_by(thing):
    if thing is subprocess:
        return []
    if inspect.isclass(thing):
        things = list(vars(thing).values())
    else:
        function = inspect.unwrap(thing)
        names = set(_names(function.__code__))
        things = [function.__globals__.get(name) for name in names]
        things += [vars(each).get(name) for each in things if _is_our_module(each) for name in names]
    return [each for each in things if each is subprocess or _is_our_code(each)]


def _is_our_module(thing):
    return inspect.ismodule(thing) and thing.__name__.startswith("tests.")


def _is_our_code(thing):
    is_code = inspect.isclass(thing) or inspect.isfunction(inspect.unwrap(thing))
    return is_code and thing.__module__.startswith("tests.")


def _names(code):
    yield from code.co_names
    for inner in filter(inspect.iscode, code.co_consts):
        yield from _names(inner)
