import re
from pathlib import Path

import pytest

from tests.commands import command, saved
from tests.isis.masters import card
from tests.submitting import ROOT

OWN = """\
[fields]
10 = { name = "borrower", length = 5, rule = "badge" }
20 = { name = "due", rule = "date" }
30 = "fine"

[checks.badge]
pattern = '[A-Z][0-9]+'
"""


def checked(content, *options, name="cards.txt"):
    return command("check", saved(content, name), *options)


@pytest.mark.parametrize(("more", "status"), [("", 0), ("35 = 1980\n", 4), ("60 = All\n", 8)])
def test_the_status_says_whether_there_are_errors_or_only_warnings(more, status):
    outcome = checked(card("1") + more)
    assert (outcome.status, len(outcome.lines)) == (status, bool(more))


def test_a_fault_is_one_line_with_its_place_reference_tag_cause_and_mend():
    outcome = checked(card("00412").replace("JM TT", "JM\n* Japan:\n87 = JP").replace("33 ", "44 "))
    assert outcome.lines == [
        "cards.txt:1: error: record 00412, field 33 (date): it is missing. Add it, with zeros for "
        "what is unknown.",
        "cards.txt:10: error: record 00412, field 87 (primary countries): 'JP' is not a country or "
        "region of Latin America and the Caribbean, XZ or ZZ. Correct it, or move it to field 88.",
    ]
    assert outcome.messages == "1 record checked: 2 errors, 0 warnings.\n"


def test_a_line_that_cannot_be_read_hides_no_other_fault_and_makes_none():
    outcome = checked(
        "BASE carisplan\n" + card("1").replace("19 =", "19:") + "14 = X\n" + card("1")
    )
    assert [line.split(": ")[0] for line in outcome.lines] == [
        f"cards.txt:{n}" for n in (6, 11, 12)
    ]
    assert "Write = for the colon" in outcome.lines[0]
    assert "the record at line 2 has this reference too" in outcome.lines[2]


def test_a_record_that_copies_fields_is_left_to_entry():
    outcome = checked(card("1") + "RECORD 2\n02 = L\n03 = a\n09 = Cane\nCOPY 1 19 33\n")
    assert (outcome.status, len(outcome.lines)) == (4, 1)


def test_any_source_is_checked_for_a_title_a_year_and_its_identifiers():
    outcome = checked(
        """@book{good, title={Salt}, year=1990, isbn={0-306-40615-2}, doi={doi:10.1000/182}}
@book{untitled, author={Ruiz, A.}, year=1990}
@book{undated, title={Salt}, year={in press}}
@book{wrong, title={Salt}, year=1990, isbn={0-306-40615-3}, issn={1234-5678}, doi={10/182}}
""",
        name="a.bib",
    )
    assert [line.split(": ")[:3] for line in outcome.lines] == [
        ["a.bib:2", "error", "record untitled, field title"],
        ["a.bib:3", "warning", "record undated, field date"],
        *(["a.bib:4", "error", f"record wrong, field {name}"] for name in ("isbn", "issn", "doi")),
    ]


def test_a_record_that_its_reader_leaves_out_is_an_error():
    outcome = checked(
        "@book{a, title={Salt}, year=1990}\nauthor={Ruiz},\ntitle={Tea}}\n", name="a.bib"
    )
    assert (outcome.status, outcome.lines[0][:14]) == (8, "a.bib:2: error")


def test_a_thesaurus_gives_the_descriptor_to_use_or_the_nearest():
    saved("TRADE\n  UF COMMERCE\nSALT MINES\n", "terms.txt")
    keywords = "".join(f"keyword = {k}\n" for k in ("Trade -- Peru", "Commerce", "Salt mine"))
    outcome = checked(f"title = Salt\nyear = 1990\n{keywords}", "--thesaurus", "terms.txt")
    assert outcome.lines == [
        "cards.txt:4: error: field descriptor: 'Commerce' is a non-descriptor. Use TRADE.",
        "cards.txt:5: error: field descriptor: 'Salt mine' is not in the thesaurus. Did you mean "
        "SALT MINES?",
    ]


def test_tags_that_no_base_knows_are_not_passed_in_silence():
    outcome = checked("RECORD 1\n510 = A\n")
    assert (outcome.status, "Name one with --base" in outcome.lines[0]) == (4, True)


@pytest.mark.parametrize(
    ("name", "lacks"), [("fine", []), ("title", ["no title"]), ("year", ["no year"])]
)
def test_a_record_is_not_asked_for_what_its_base_has_no_field_for(name, lacks):
    base = saved(f'[fields]\n10 = "author"\n20 = "{name}"\n', "own.toml")
    outcome = checked("RECORD 1\n10 = Ruiz, A.\n", "--base", base)
    assert re.findall("no title|no year", "".join(outcome.lines)) == lacks


def test_a_library_writes_its_own_rules():
    loan = "RECORD 1\n10 = {}\n20 = {}\n"
    saved(OWN, "own.toml")
    assert checked(loan.format("A12", "19790301"), "--base", "own.toml").status == 0
    bad = loan.format("12", "1979") + "40 = x\n"
    assert [line[:10] for line in checked(bad, "--base", "own.toml").lines] == ["cards.txt:"] * 3
    saved(OWN.replace("[checks.b", "[checks]\nother_tags = true\n[checks.b"), "own.toml")
    assert len(checked(bad, "--base", "own.toml").lines) == 2


@pytest.mark.parametrize(
    ("right", "wrong", "line", "told"),
    [
        ('"badge"', '"bagde"', 2, "Did you mean badge?"),
        ("pattern =", "patern =", 7, "Did you mean pattern?"),
        ("[0-9]+", "[0-9", 7, "not a regular expression"),
        ("pattern = '[A-Z][0-9]+'", "warning = true", 6, "tests nothing"),
        ("pattern = '[A-Z][0-9]+'", "kind = 'contry'", 7, "Did you mean country?"),
        ("pattern = '[A-Z][0-9]+'", "most = 'two'", 7, "must be a number"),
        ("pattern = '[A-Z][0-9]+'", "unlike = 'badge'", 7, "a rule that has no unlike"),
        ("pattern =", "fields = 'fines'\npattern =", 7, "Did you mean fine?"),
        ("pattern =", "where = { 99 = 'x' }\npattern =", 7, "no field '99'"),
        (', rule = "badge"', "", 6, "no field has this rule"),
        ("[checks.badge]\npattern", "[checks]\nbadge", 7, "must be a table"),
    ],
)
def test_a_wrong_rule_is_named_with_its_line_before_any_record_is_read(right, wrong, line, told):
    outcome = checked("RECORD 1\n10 = 1\n", "--base", saved(OWN.replace(right, wrong), "own.toml"))
    assert (outcome.status, outcome.lines) == (12, [])
    assert re.search(f"own.toml:{line}: .*{re.escape(told)}", outcome.messages)


def test_the_base_in_the_manual_does_what_the_manual_says():
    page = (ROOT / "docs/checking.md").read_text("utf-8").partition("## Writing rules")[2]
    base, sheets, printed = re.findall("```\\w+\n(.*?)```", page, re.DOTALL)[:3]
    Path("reports.toml").write_text(base, encoding="utf-8")
    assert (
        checked(sheets, "--base", "reports.toml", name="new.txt").lines == printed.splitlines()[1:]
    )


def test_the_manuals_cards_have_no_fault_and_the_journals_lack_only_dates(shared):
    assert command("check", shared / "carisplan/valid.txt").status == 0
    folder = shared / "docpal1978"
    outcome = command("check", folder / "number12.txt", "--thesaurus", folder / "thesaurus.txt")
    assert outcome.status == 4
    assert all("field 33 (date): it is missing" in line for line in outcome.lines)


def test_a_rule_may_use_the_words_of_its_base():
    base = OWN.replace("[A-Z][0-9]+", "{desk}[0-9]{1,4}") + "[words]\ndesk = '[AB]'\n"
    outcome = checked("10 = A12\n\n10 = C12\n", "--base", saved(base, "loans.toml"))
    assert [line.split(":")[1] for line in outcome.lines] == ["3"]
