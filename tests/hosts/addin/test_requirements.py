"""addin/requirements.txt, the installers' list of packages, against pyproject.toml."""

import re
import tomllib

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.support.needs import ROOT

TEXT = (ROOT / "addin" / "requirements.txt").read_text("ascii")
ENTRIES = re.findall(r"(?m)^(\w.*?) \\\n((?: +--hash=sha256:[0-9a-f]{64}(?: \\)?\n)+)((?: +#.*\n)*)", TEXT)


def test_every_line_is_a_pinned_package_a_hash_or_a_comment_and_none_names_a_host():
    assert len(ENTRIES) == len(re.findall(r"(?m)^[^ #]", TEXT)) > 0
    assert all(re.match(r"[\w.-]+==[\w.]+( ;|$)", line) for line, _, _ in ENTRIES)
    assert "//" not in TEXT


def test_the_list_is_in_step_with_the_project():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    declared = [*map(Requirement, project["project"]["dependencies"])]
    pins = [(Requirement(line), origin) for line, _, origin in ENTRIES]
    advice = "Run `bash .ci/lock`."
    direct = {pin.name for pin, origin in pins if "pyproject.toml" in origin}
    assert direct == {canonicalize_name(wanted.name) for wanted in declared}, advice
    for wanted in [*declared, *map(Requirement, project["build-system"]["requires"])]:
        versions = [str(pin.specifier)[2:] for pin, _ in pins if pin.name == canonicalize_name(wanted.name)]
        assert versions and all(version in wanted.specifier for version in versions), f"{wanted}: {advice}"


def test_both_installers_fetch_the_same_uv_and_python():
    windows, unix = (
        (ROOT / "addin" / name).read_text("ascii") for name in ("install.cmd", "install.command")
    )
    for setting in "python_version", "uv_release":
        (here,), (there,) = (re.findall(rf"(?i){setting}=(\d+\.\d+\.\d+)", text) for text in (windows, unix))
        assert here == there
