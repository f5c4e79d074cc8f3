"""Checks the built VBA for what a compiler would refuse and the interpreter lets through."""

import re
import zipfile
from xml.etree import ElementTree

import pytest
from pyopenvba import ExcelFile

from tests.support import needs
from xles.hosts.addin.build import RIBBON_PART
from xles.hosts.addin.vba import RESERVED
from xles.udfs import FUNCTIONS


def grammar_faults(source):
    """By a grammar written from the language's specification. Both arms of an #If are read."""
    body = re.sub(r"(?m)^(Attribute |#).*\n", "", source)
    antlr = needs.package("antlr4")
    text = antlr.InputStream(f'Attribute VB_Name = "M"\r\n{body}')
    tokens = antlr.CommonTokenStream(needs.package("antlr4_vba.vbaLexer").vbaLexer(text))
    parser = needs.package("antlr4_vba.vbaParser").vbaParser(tokens)
    parser.startRule()
    return parser.getNumberOfSyntaxErrors()


def compile_faults(addin, bits=64):
    """Reserved words, undeclared names, labels, and the number and types of arguments."""
    analysis = needs.package("pyvbaanalysis")
    office = analysis.ConditionalCompilationEnvironment(compiler_constants={"Win64": bits == 64})
    found = analysis.analyze_office_file(addin, conditional_compilation=office)
    return [f"{module}: {fault.code}: {fault.message}" for module in found for fault in found[module]]


def text_faults(source):
    """The limits of VBA's editor, and what it needs for the analysis to mean anything."""
    lines = source.split("\r\n")
    continued = re.findall(r"(?:.* _\r\n)+", source)
    tests = {
        "no Option Explicit": "Option Explicit" not in lines,
        "not ASCII": not source.isascii(),
        "a bare line feed": any("\n" in line for line in lines),
        "a line over 1,023 characters": any(len(line) > 1023 for line in lines),
        "over 24 continuations": any(statement.count("\n") > 24 for statement in continued),
        "a procedure near 64 KB": any(
            len(part) > 30_000 for part in re.split("End (?:Sub|Function)", source)
        ),
    }
    return [fault for fault, found in tests.items() if found]


def lost_callbacks(ribbon, sources):
    named = {element.get("onAction") for element in ElementTree.fromstring(ribbon).iter()} - {None}
    defined = re.findall(r"(?m)^Public Sub (\w+)\(control As IRibbonControl\)", "\n".join(sources))
    return named ^ set(defined)


@pytest.fixture(scope="module")
def sources(addin):
    with ExcelFile(addin) as file:
        return {name: source for name, source in file.vba_modules().items() if name != "Sheet1"}


@pytest.fixture(scope="module")
def ribbon(addin):
    with zipfile.ZipFile(addin) as archive:
        return archive.read(RIBBON_PART).decode()


def test_the_vba_is_grammatical(sources):
    assert [name for name, source in sources.items() if grammar_faults(source)] == []
    assert grammar_faults("Sub A()\r\n    If True Then\r\n        Beep\r\nEnd Sub\r\n")


@pytest.mark.parametrize("bits", [32, 64])
def test_the_vba_has_no_compile_fault(addin, bits):
    assert compile_faults(addin, bits) == []


PLANTED = {
    "Undeclared": "Sub A()\n    total = 1\nEnd Sub",
    "ReservedName": "Function B(Optional variant As Variant)\n    B = 1\nEnd Function",
    "OpenBracket": "Sub D()\n    MsgBox (1 + 2\nEnd Sub",
    "NoSuchProcedure": "Sub E()\n    Computed 1\nEnd Sub",
    "TooFewArguments": 'Sub F()\n    Compute "SES"\nEnd Sub',
    "NoSuchLabel": "Sub G()\n    On Error GoTo Nowhere\nEnd Sub",
    "WrongByRef": "Sub I(n As Long)\n    Beep\nEnd Sub\nSub J()\n    Dim v As String\n    I v\nEnd Sub",
    "OnlyIn32": "#If Win64 Then\n#Else\nSub K()\n    total = 1\nEnd Sub\n#End If",
}


def test_the_compile_check_finds_planted_faults(addin, tmp_path):
    with ExcelFile(addin) as file:
        for name, code in PLANTED.items():
            file.vba_project().add_module(name, f"Option Explicit\n{code}\n".replace("\n", "\r\n"))
        file.save(tmp_path / "faulty.xlam")
    assert {
        fault.partition(":")[0] for fault in compile_faults(tmp_path / "faulty.xlam", 32)
    } == PLANTED.keys()


def test_the_text_keeps_to_the_editors_limits(sources):
    assert {name: text_faults(source) for name, source in sources.items()} == {name: [] for name in sources}
    assert len(text_faults("é\n" + "x" * 30_001 + " _\r\n" * 25)) == 6


def test_names_and_descriptions_keep_to_excels_limits(sources):
    for name, function in FUNCTIONS.items():
        assert name.lower() not in RESERVED | {module.lower() for module in sources}
        assert not re.fullmatch(r"[A-Z]{1,3}\d+|R\d*C\d*", name), "Excel would read it as a cell"
        assert len(",".join(argument.name for argument in function.arguments)) < 255
        for text in function.summary, *(argument.description for argument in function.arguments):
            assert 0 < len(text) <= 255, f"{name}: {text}"


def test_only_the_worksheet_functions_show_in_excel(sources):
    shown = [
        source
        for name, source in sources.items()
        if "Option Private Module" not in source and "VB_Base" not in source
    ]
    assert re.findall(r"(?m)^(?:Public )?Function (\w+)", "".join(shown)) == list(FUNCTIONS)


def test_the_ribbon_and_the_vba_name_the_same_callbacks(ribbon, sources):
    assert lost_callbacks(ribbon, sources.values()) == set()
    assert lost_callbacks(ribbon.replace('"XlesHelp"', '"Halp"'), sources.values()) == {"Halp", "XlesHelp"}


def test_the_ribbon_has_distinct_ids_and_the_buttons_of_the_manual(ribbon):
    controls = [element for element in ElementTree.fromstring(ribbon).iter() if element.get("id")]
    assert len({control.get("id") for control in controls}) == len(controls)
    labels = {control.get("label") for control in controls}
    assert labels >= {
        "Forecast Report",
        "Preview and Adjust",
        "Exponential Smoothing",
        "Explain Error",
        "Templates",
        "Help",
    }


def test_the_vba_runs_no_shell_and_reads_no_setting(sources):
    code = "\n".join(line for source in sources.values() for line in source.splitlines() if line[:1] != "'")
    assert not re.search(
        r"(?i)\b(shell|cmd\.exe|CreateObject|GetSetting|VBProject|Names|Open .* For)\b", code
    )
