"""Looks for editions and settings of Office and Windows that are known to stop add-ins of this kind.

Each is only a warning: IT may have made an exception that an ordinary user cannot see.
"""

import os
from pathlib import Path

from xles.hosts.addin.windows import registry_values

_EXCEL = r"SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
_STORE_PACKAGE = "Microsoft.Office.Desktop_8wekyb3d8bbwe"
_USER_OFFICE = r"HKEY_CURRENT_USER\Software\Microsoft\Office\16.0"
_OFFICE_ROOTS = (
    _USER_OFFICE,
    r"HKEY_CURRENT_USER\Software\Policies\Microsoft\Office\16.0",
    r"HKEY_LOCAL_MACHINE\Software\Policies\Microsoft\Office\16.0",
)
_TRUST_CENTER = "File > Options > Trust Center > Trust Center Settings"
_OFFICE_SWITCHES = {
    ("Common", "vbaoff"): "VBA is switched off for Office. Ask IT to switch it on.",
    (r"Excel\Security", "disablealladdins"): (
        f"Excel disables all add-ins. Clear that box under {_TRUST_CENTER} > Add-ins, or ask IT."
    ),
    (r"Excel\Security", "requireaddinsig"): (
        f"Excel wants add-ins signed, and xles is not. Clear that box under {_TRUST_CENTER} > Add-ins, "
        "or ask IT to sign xles.xlam."
    ),
    (r"Excel\Security\Trusted Locations", "alllocationsdisabled"): (
        f"Excel trusts no folder, not even XLSTART. Clear that box under {_TRUST_CENTER} > "
        "Trusted Locations, or ask IT."
    ),
}
_DEFENDER = r"HKEY_LOCAL_MACHINE\SOFTWARE\Policies\Microsoft\Windows Defender"
_DEFENDER_RULE_KEYS = (
    _DEFENDER + r"\Windows Defender Exploit Guard\ASR\Rules",
    r"HKEY_LOCAL_MACHINE\SOFTWARE\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules",
)
_DEFENDER_RULES = {
    "d4f940ab-401b-4efc-aadc-ad5f3c50688a": "Block all Office applications from creating child processes",
    "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b": "Block Win32 API calls from Office macros",
    "01443614-cd74-433a-b99e-2ecdc07bfc25": (
        "Block executable files from running unless they meet a prevalence, age, or trusted list criterion"
    ),
}
_BLOCK, _WARN = "1", "6"


def obstacles() -> dict[str, list[str]]:
    """For each subject, what stands in the way and its remedy."""
    return {"Excel": _edition(), "Settings": _switches() + _disabled(), "Defender": _defender()}


def _edition() -> list[str]:
    hives = "HKEY_CURRENT_USER", "HKEY_LOCAL_MACHINE"
    paths = [str(path) for hive in hives if (path := registry_values(rf"{hive}\{_EXCEL}").get(""))]
    store = Path(os.environ.get("LOCALAPPDATA", ""), "Packages", _STORE_PACKAGE).is_dir()
    if any("windowsapps" in path.lower() for path in paths) or (store and not paths):
        return [
            "This Office came from the Microsoft Store, and that edition cannot reach Python. "
            "Uninstall it, and install Office from your Microsoft account page instead."
        ]
    return [] if paths else ["Excel was not found. The add-in needs the desktop Excel for Windows."]


def _switches() -> list[str]:
    return [
        remedy
        for (key, name), remedy in _OFFICE_SWITCHES.items()
        if any(registry_values(rf"{root}\{key}").get(name) == 1 for root in _OFFICE_ROOTS)
    ]


def _disabled() -> list[str]:
    items = registry_values(_USER_OFFICE + r"\Excel\Resiliency\DisabledItems").values()
    if any(isinstance(item, bytes) and "xles.xlam".encode("utf-16-le") in item.lower() for item in items):
        return [
            "Excel disabled xles after a crash. Enable it under File > Options > Add-ins > Disabled Items."
        ]
    return []


def _defender() -> list[str]:
    modes = [(rule, str(mode)) for key in _DEFENDER_RULE_KEYS for rule, mode in registry_values(key).items()]
    # Intune keeps its rules in one text: rule=mode|rule=mode.
    listed = str(registry_values(_DEFENDER + r"\Policy Manager").get("asrrules", "")).lower()
    modes += [(rule, mode) for rule, _, mode in (item.partition("=") for item in listed.split("|"))]
    return [
        f'The rule "{name}" is on. Ask IT to exclude xles.xlam and the Python that it starts.'
        for rule, name in _DEFENDER_RULES.items()
        if (rule, _BLOCK) in modes or (rule, _WARN) in modes
    ]
