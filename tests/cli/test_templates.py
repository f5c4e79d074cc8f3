import openpyxl
import pytest

from xles.cli import main
from xles.hosts import workbooks
from xles.hosts.lite.script import lite_script

EXAMPLES, LAMBDAS = "worked-examples.xlsx", "xles-lambdas.xlsx"


@pytest.fixture
def templates(tmp_path, monkeypatch, capsys):
    """Runs the command for two of the workbooks, and gives the exit code and both outputs."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(
        workbooks, "BUILDERS", {name: workbooks.BUILDERS[name] for name in (EXAMPLES, LAMBDAS)}
    )

    def run(*arguments):
        with pytest.raises(SystemExit) as end:
            main(["templates", *arguments])
        return end.value.code, *capsys.readouterr()

    return run


def test_writes_to_this_folder_and_again_with_the_same_bytes(templates, tmp_path):
    assert templates() == (0, f"Wrote {EXAMPLES}\nWrote {LAMBDAS}\n", "")
    first = (tmp_path / EXAMPLES).read_bytes()
    assert templates()[0] == 0
    assert (tmp_path / EXAMPLES).read_bytes() == first


def test_makes_the_folder(templates, tmp_path):
    assert templates("new/Zoë's books")[0] == 0
    assert sorted(path.name for path in (tmp_path / "new" / "Zoë's books").iterdir()) == [EXAMPLES, LAMBDAS]


def test_keeps_a_workbook_that_has_been_saved_since(templates, tmp_path):
    templates()
    (tmp_path / EXAMPLES).unlink()
    openpyxl.load_workbook(LAMBDAS).save(LAMBDAS)
    saved = (tmp_path / LAMBDAS).read_bytes()
    code, text, _ = templates()
    assert code == 0
    assert f"Warning: {LAMBDAS} may hold work" in text
    assert text.endswith("Wrote xles-lambdas-2.xlsx\n")
    assert {path.name for path in tmp_path.iterdir()} == {EXAMPLES, LAMBDAS, "xles-lambdas-2.xlsx"}
    assert (tmp_path / LAMBDAS).read_bytes() == saved


def test_keeps_a_script_that_has_been_edited(templates, tmp_path, monkeypatch):
    monkeypatch.setattr(workbooks, "BUILDERS", {"xles-lite.py": lambda: lite_script().encode()})
    templates()
    assert templates()[1] == "Wrote xles-lite.py\n"
    (tmp_path / "xles-lite.py").write_text(lite_script() + "# Zoë's own\n", encoding="utf-8")
    assert templates()[1].endswith("Wrote xles-lite-2.py\n")


@pytest.mark.parametrize(
    ("folder", "words"),
    [(EXAMPLES, "is a file"), (f"{EXAMPLES}/below", "cannot be made")],
)
def test_refuses_a_folder_that_cannot_be_made(templates, tmp_path, folder, words):
    (tmp_path / EXAMPLES).write_text("mine")
    code, _, sentence = templates(folder)
    assert (code, sentence.count("\n")) == (2, 1)
    assert words in sentence
    assert (tmp_path / EXAMPLES).read_text() == "mine"
