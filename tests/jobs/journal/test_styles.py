"""The job, and the copies of formats and templates that users change."""

import re
import sys
from pathlib import Path

import pytest

from tests.commands import command, saved
from tests.journals import docpal, journal, listing, ris

SALT = ris("Salt", AU="Paz, Ana", PY=1990)


def change(name, old, new):
    assert command("journal", "--copy-style", "mine").status == 0
    path = Path("mine", name)
    assert old in path.read_text("utf-8")
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def test_the_job_numbers_and_then_indexes_and_prints_each_listing():
    programs = re.findall(r"EXEC PGM=(\w+)", journal(SALT, "--show-jcl").output.decode())
    assert programs == ["SORT", "NUMBER", *["INDEX", "PRINT"] * 9]


def test_a_changed_format_is_used_and_a_missing_one_is_ours():
    change("authors.print", "@title,", "@title, ' [',v{NUM},']',")
    Path("mine/ordinary.pft").unlink()
    journal(SALT, "--style", "mine")
    assert listing("authors") == "Paz, Ana 1 Salt [1]."


def test_a_changed_copy_is_not_replaced():
    change("authors.print", "Author Index", "Names")
    outcome = command("journal", "--copy-style", "mine")
    assert outcome.status == 12
    assert "Names" in Path("mine/authors.print").read_text("utf-8")


def test_categories_of_ones_own_are_used():
    change("categories.txt", "ASPECTS\n", "SAL | L | Salinas\nASPECTS\n")
    journal(docpal(("CL 1.00", "03 = m", "20 = A", "85 = <SAL:SOC>")), "--style", "mine")
    assert "L. SALINAS" in listing("abstracts")


@pytest.mark.parametrize(
    ("name", "old", "new", "said"),
    [
        ("ordinary.pft", "'et al.'", "etal", r"mine/ordinary.pft:\d+: "),
        ("authors.index", "COPY=", "COPPY=", r"mine/authors.index:\d+: .*Did you mean COPY"),
        ("authors.print", "'entry ", "'entri ", "mine/authors.print: .*Did you mean entry"),
        ("authors.print", "{tab}", "{tab", "mine/authors.print: .*no partner"),
        ("categories.txt", "NUP  ", "PEA  ", r"mine/categories.txt:\d+: PEA is in the table twice"),
        ("journal.typ", "#let size = 9.5pt", "#let size = big", r"mine/journal.typ:\d+: .*big"),
        ("journal.typ", "<block>]", "]", "mine/journal.typ: the template must mark"),
    ],
)
def test_a_fault_in_a_copy_is_named_in_that_copy_and_nothing_is_written(name, old, new, said):
    change(name, old, new)
    outcome = journal(SALT, "--style", "mine", format="txt,pdf", status=12)
    assert re.search(said, outcome.messages.replace("\\", "/"))
    assert not Path("journal").exists()


def test_without_typst_the_message_gives_the_command_that_installs_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    assert "-m pip install" in journal(SALT, format="pdf", status=12).messages
    journal(SALT, format="txt,html")


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--style", "nowhere"], "--copy-style nowhere"),
        (["--sections", "nowhere"], "there is no file nowhere"),
        (["--language", "es"], "Add --thesaurus"),
        (["--paper", "letter"], "Add --format pdf"),
        (["--numbered", "source"], "is also an input"),
        (["-o", "source"], "is a file"),
    ],
)
def test_what_cannot_be_done_is_refused(options, said):
    assert said in journal(SALT, *options, status=12).messages


def test_a_source_is_needed_and_must_have_a_document():
    assert "needs a bibliography" in command("journal").messages
    assert command("journal", saved("BASE docpal\n"), "--from", "worksheet").status == 12


def test_an_emptied_listing_is_left_out_but_what_all_need_cannot_be_empty():
    Path("mine").mkdir()
    Path("mine/authors.index").write_text("\n")
    journal(SALT, "--style", "mine")
    assert sorted(path.stem for path in Path("journal").iterdir()) == ["abstracts", "keywords"]
    Path("mine/ordinary.pft").write_text("")
    assert "ordinary.pft is empty" in journal(SALT, "--style", "mine", status=12).messages


def test_a_template_in_another_encoding_is_refused_with_the_mend():
    Path("mine.typ").write_text("// Índice", "cp1252")
    outcome = journal(SALT, "--template", "mine.typ", format="pdf", status=12)
    assert re.search("mine.typ: .*Save it as UTF-8", outcome.messages)


def test_the_numbered_file_of_any_source_reads_back_with_no_warning():
    journal(SALT, "--numbered", "numbered.txt")
    assert "97 = 1" in Path("numbered.txt").read_text("utf-8")
    assert "; 0 warnings." in command("punch", "numbered.txt").messages
    assert b"field 97" not in command("check", "numbered.txt").output
