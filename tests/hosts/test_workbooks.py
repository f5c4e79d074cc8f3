"""The workbooks committed in workbooks/: up to date, valid and presentable."""

import io
import math
import zipfile

import pytest
from lxml import etree

from tests.support import libreoffice
from tests.support.needs import ROOT
from tests.support.workbook_checks import layout_problems, problems
from xles.hosts import workbooks
from xles.hosts.lite.workbook import PREFIX
from xles.udfs import FUNCTIONS
from xles.xlsx.package import Package

FOLDER = ROOT / "workbooks"
TOUR, LITE, SCRIPT = "xles-tour.xlsx", "xles-lite.xlsx", "xles-lite.py"
BOOKS = [name for name in workbooks.BUILDERS if name != SCRIPT]
# Fitted weights end a little apart on other processors and with other builds of numpy.
TOLERANCES = {TOUR: 1e-3}


def changes(old, new, tolerance=1e-9):
    """Where two workbooks differ in more than compression, the writer's version or rounding."""
    with zipfile.ZipFile(io.BytesIO(old)) as one, zipfile.ZipFile(io.BytesIO(new)) as other:
        if lone := set(one.namelist()) ^ set(other.namelist()):
            return sorted(lone)
        found = []
        for part in sorted(set(one.namelist()) - {"docProps/app.xml"}):
            if one.read(part) != other.read(part):
                found += _changes_in(
                    part, etree.fromstring(one.read(part)), etree.fromstring(other.read(part)), tolerance
                )
        return found


def _changes_in(part, one, other, tolerance):
    if (one.tag, dict(one.attrib), len(one)) != (other.tag, dict(other.attrib), len(other)):
        yield f"{part}: {etree.QName(one).localname} {dict(one.attrib)}"
    elif not _same_text(one, other, tolerance):
        yield f"{part}: {one.text!r} is now {other.text!r}"
    else:
        for pair in zip(one, other, strict=True):
            yield from _changes_in(part, *pair, tolerance)


def _same_text(one, other, tolerance):
    in_cell = one.tag == libreoffice.MAIN + "v" and one.getparent().get("t", "n") == "n"
    in_chart = one.xpath("parent::*[local-name()='pt']/parent::*[local-name()='numCache']")
    if one.text and other.text and (in_cell or in_chart):
        return math.isclose(float(one.text), float(other.text), rel_tol=tolerance, abs_tol=tolerance)
    return (one.text or "") == (other.text or "")


def test_the_folder_holds_just_these_workbooks():
    assert {path.name for path in FOLDER.glob("[!~.]*.*")} == set(workbooks.BUILDERS)


@pytest.mark.slow
@pytest.mark.parametrize("name", BOOKS)
def test_is_not_stale(name):
    found = changes((FOLDER / name).read_bytes(), workbooks.build(name), TOLERANCES.get(name, 1e-9))
    assert not found, f"Run `xles templates workbooks` and commit the result. Changed: {str(found[:5])[:900]}"


def test_the_script_is_not_stale():
    is_fresh = (FOLDER / SCRIPT).read_bytes() == workbooks.build(SCRIPT)
    assert is_fresh, "Run `xles templates workbooks` and commit the result."


@pytest.mark.parametrize(
    ("old", "new", "is_stale"),
    [
        (b"<v>5.3</v>", b"<v>5.3000000000001</v>", False),
        (b"<v>5.3</v>", b"<v>5.3001</v>", True),
        (b"AVERAGE(", b"MEDIAN(", True),
        (b"The running mean", b"A running mean", True),
        (b'width="3"', b'width="4"', True),
    ],
)
def test_staleness_sees_a_change_but_not_rounding(old, new, is_stale):
    data = (FOLDER / "worked-examples.xlsx").read_bytes()
    package = Package(data)
    part = package.sheets["Running mean"]
    assert old in package.parts[part]
    package.parts[part] = package.parts[part].replace(old, new, 1)
    assert bool(changes(data, package.to_bytes(compress=False))) == is_stale


@pytest.mark.parametrize(("factor", "is_stale"), [(1 + 1e-12, False), (1.01, True)])
def test_staleness_sees_a_change_in_a_chart_but_not_rounding(factor, is_stale):
    data = (FOLDER / TOUR).read_bytes()
    package, part = Package(data), "xl/charts/chart1.xml"
    chart = etree.fromstring(package.parts[part])
    point = chart.findall(".//{*}numCache/{*}pt/{*}v")[-1]
    point.text = repr(float(point.text) * factor)
    package.parts[part] = etree.tostring(chart)
    assert bool(changes(data, package.to_bytes(compress=False))) == is_stale


@pytest.mark.parametrize("name", BOOKS)
def test_passes_the_file_checks(name):
    if name == LITE:  # A self-test stores no results, and has error cells among its data.
        found = problems(FOLDER / name, [PREFIX + name for name in FUNCTIONS], ("#N/A", "#DIV/0!"))
        assert [problem for problem in found if "stored" not in problem] == []
    else:
        assert problems(FOLDER / name, functions=FUNCTIONS if name == TOUR else ()) == []
    assert layout_problems(FOLDER / name) == []


def test_no_printed_figure_overflows_its_column():
    for pages in libreoffice.printed_text([FOLDER / name for name in BOOKS]):
        assert pages
        assert "###" not in "".join(pages)
