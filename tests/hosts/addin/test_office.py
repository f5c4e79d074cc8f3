"""The doctor's warnings about Office and Windows, on invented registries."""

import pytest

from xles.hosts.addin import office

EXCEL = r"HKEY_LOCAL_MACHINE\SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
USER = r"HKEY_CURRENT_USER\Software\Microsoft\Office\16.0"
POLICY = r"HKEY_CURRENT_USER\Software\Policies\Microsoft\Office\16.0"
DEFENDER = r"HKEY_LOCAL_MACHINE\SOFTWARE\Policies\Microsoft\Windows Defender"
RULES = DEFENDER + r"\Windows Defender Exploit Guard\ASR\Rules"
CHILD_PROCESSES = "d4f940ab-401b-4efc-aadc-ad5f3c50688a"


@pytest.mark.parametrize(
    ("key", "values", "words"),
    [
        (RULES, {}, None),
        (RULES, {CHILD_PROCESSES: "2"}, None),  # only audited
        (RULES, {CHILD_PROCESSES: "1"}, "child processes"),
        (
            DEFENDER + r"\Policy Manager",
            {"asrrules": "a=1|92E97FA1-2EDF-4476-BDD6-9DD0B4DDDC7B=1"},
            "Win32 API",
        ),
        (RULES, {"01443614-cd74-433a-b99e-2ecdc07bfc25": "1"}, "prevalence"),
        (EXCEL, {}, "not found"),
        (EXCEL, {"": r"C:\Program Files\WindowsApps\Microsoft.Office.Desktop.Excel\EXCEL.exe"}, "Store"),
        (POLICY + r"\Common", {"vbaoff": 1}, "VBA is switched off"),
        (POLICY + r"\Common", {"vbaoff": 0}, None),
        (USER + r"\Excel\Security", {"requireaddinsig": 1}, "signed"),
        (POLICY + r"\Excel\Security\Trusted Locations", {"alllocationsdisabled": 1}, "Trusted Locations"),
        (USER + r"\Excel\Resiliency\DisabledItems", {"1f": r"c:\XLES.xlam".encode("utf-16-le")}, "crash"),
    ],
)
def test_each_obstacle_gives_one_warning(monkeypatch, key, values, words):
    registry = {EXCEL: {"": r"C:\Program Files\Microsoft Office\Root\Office16\EXCEL.EXE"}, key: values}
    monkeypatch.setattr(office, "registry_values", lambda name: registry.get(name, {}))
    warnings = [warning for found in office.obstacles().values() for warning in found]
    assert [words in warning for warning in warnings] == ([True] if words else [])
