from kwic360.library.base import SAMPLE, built_in
from kwic360.library.base.dd import with_bases
from kwic360.library.record import Record

CITED = Record("1", [("TITL", "Salt flats")])
MARC = Record("2", [("BASE", "marc"), ("245", "00^aSalt flats")])


def names(records, given=None):
    return [base.name for _, base in with_bases(records, given)]


def test_a_record_that_names_its_base_overrules_that_of_its_file():
    assert names([CITED, MARC], built_in("docpal")) == ["docpal", "marc"]


def test_the_tags_tell_the_base_of_the_others_however_late_they_come():
    assert names([*[MARC] * SAMPLE, CITED, MARC]) == [*["marc"] * SAMPLE, "citation", "marc"]
