import json
import shutil

import pytest

from kwic360.library.base import FOLDER, built_in, built_in_names
from kwic360.library.citation import FIELDS
from kwic360.library.citation_fields import fields_by_tag
from tests.commands import command, punched, saved

OURS = """
[fields]
1 = "werk"
2 = { name = "verfasser", repeats = true }
3 = { name = "orte", length = 2, fixed = true, repeats = true }

[citation]
title = "1^a"
authors = [{ from = "2", lacking = '\\^rhrsg' }]
editors = { from = "2", having = '\\^rhrsg' }
descriptors = 3
"""


def item(content, *options):
    return json.loads(command("export", saved(content), "--format", "csl-json", *options).output)[0]


def test_every_base_of_the_manual_is_built_in():
    wanted = {"citation", "marc", "cds", "lilacs", "cepal", "docpal", "carisplan", "unisist"}
    assert wanted <= {built_in(name).name for name in built_in_names()}


def test_the_citation_base_has_one_tag_for_each_field_of_a_citation():
    assert sorted(fields_by_tag().values()) == sorted(FIELDS)


@pytest.mark.parametrize(
    ("heading", "options"), [("BASE our.toml\n", []), ("", ["--base", "our.toml"])]
)
def test_a_library_can_write_its_own(heading, options):
    saved(OURS, "our.toml")
    typed = "RECORD 7\nwerk = ^aSalz^xrest\nverfasser = Li, Bo\n2 = Paz, Ana^rhrsg\norte = PE CL\n"
    assert item(heading + typed, *options) == {
        "id": "7",
        "type": "document",
        "title": "Salz",
        "author": [{"family": "Li", "given": "Bo"}],
        "editor": [{"family": "Paz", "given": "Ana"}],
        "keyword": "PE, CL",
    }


@pytest.mark.parametrize("name", built_in_names())
def test_a_copy_of_a_built_in_base_can_be_used(name):
    shutil.copy(FOLDER / f"{name}.toml", "copy.toml")
    assert punched("TITL = Salt", "--base", "copy.toml").titles == ["Salt"]


def test_all_the_faults_of_a_base_are_told_in_one_run():
    lines = [
        "[fields]",
        '1 = { name = "werk", lenght = 3 }',
        '2 = "unclosed',
        'TOOLONG = "x"',
        '4 = { name = "Werk", repeats = "yes" }',
        "[citation]",
        'titel = "1"',
        'authors = { from = "1^", pattern = "(" }',
    ]
    outcome = punched("1 = Salt", "--base", saved("\n".join(lines), "our.toml"))
    assert outcome.status == 12
    for message in (
        "our.toml:2: 'lenght' is not known here. Did you mean length?",
        "our.toml:3: this is not TOML",
        "our.toml:4: 'TOOLONG' is not a tag",
        "our.toml:5: repeats must be true or false",
        "our.toml:5: tag 1 is also named 'Werk'",
        "our.toml:7: a citation has no field 'titel'. Did you mean title?",
        "our.toml:8: '1^' is not a tag",
        "our.toml:8: this is not a regular expression",
    ):
        assert message in outcome.messages


@pytest.mark.parametrize(
    ("name", "mend"), [("lilac", "Did you mean lilacs?"), ("no.toml", "there is no file no.toml")]
)
def test_a_base_that_is_not_there_is_named(name, mend):
    outcome = punched("1 = Salt", "--base", name)
    assert (outcome.status, mend in outcome.messages) == (12, True)


def test_a_carisplan_chapter_is_told_by_its_tags_and_cited_by_its_levels():
    typed = (
        "RECORD 8\n02 = L\n03 = a\n04 = HARRIS, F.S., Jr.\n09 = Migration\n12 = 5-27\n"
        "13 = OLIVEIRA, F. de\n14 = Ed\n19 = Caroni\n33 = 19750400\n76 = /Family/ /Warm current +/"
    )
    assert item(typed) == {
        "id": "8",
        "type": "chapter",
        "author": [{"family": "HARRIS", "given": "F.S.", "suffix": "Jr."}],
        "editor": [{"family": "OLIVEIRA", "given": "F. de"}],
        "title": "Migration",
        "container-title": "Caroni",
        "page": "5-27",
        "keyword": "Family, Warm current",
        "issued": {"date-parts": [[1975, 4]]},
    }


@pytest.mark.parametrize(("language", "title"), [("Es", "Sal"), ("En", "Salt")])
def test_docpal_takes_the_title_in_the_language_of_the_text(language, title):
    found = item(f"02 = L\n03 = m\n20 = Sal\n21 = Salt\n61 = {language}\n76 = <*SAL> <MINAS>")
    assert (found["title"], found["keyword"]) == (title, "SAL, MINAS")


def test_a_field_of_a_citation_overrules_the_base():
    found = item("BASE cds\nRECORD 1\n24 = Salt\n26 = ^c1965\n70 = Li, Bo\nyear = 1966")
    assert (found["title"], found["issued"]) == ("Salt", {"date-parts": [[1966]]})


def test_with_no_table_citation_the_names_of_the_fields_tell():
    saved('[fields]\n1 = "Title"\n2 = "author"\n3 = "year"\n4 = "shelf"\n', "our.toml")
    deck = punched("RECORD 7\n1 = Salt\n2 = Li, Bo\n3 = 1990\n4 = x\n", "--base", "our.toml")
    assert deck.documents == {"7": {"1": ["Li, Bo"], "2": ["Salt"], "3": ["1990"]}}


def test_a_field_given_twice_a_name_for_a_tag_and_a_false_kind_are_faults():
    entries = 'title = "title"\nyear = 2\ndate = 3\nkind = { value = "bok" }\n'
    saved(f'[fields]\n1 = "title"\n[citation]\n{entries}', "our.toml")
    messages = command("punch", saved("1 = Salt"), "--base", "our.toml").messages
    for words in ("Write 1.", "our.toml:6: the date is given twice", "Did you mean book?"):
        assert words in messages
