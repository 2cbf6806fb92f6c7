import pytest

from kwic360.errors import Line
from kwic360.library.base import NO_BASE, built_in
from kwic360.library.base.reading import read_base
from kwic360.library.record import Record
from kwic360.query.comparison import comparer
from kwic360.query.parser import WrongSearch
from kwic360.query.records import predicate
from tests.library.thesaurus.samples import typed

CARD = Record(
    "00412",
    [
        ("2", "L"),
        ("3", "m"),
        ("13", "PALMER, R."),
        ("13", "ŁUKASZ, Ñ."),
        ("19", "Caribbean dependence: Соль and β-cells in 中国"),
        ("24", "173"),
        ("26", "Praeger"),
        ("33", "19790000"),
        ("76", "/Economic relations/ /Business education/"),
    ],
)
MARC = Record(
    "7",
    [
        ("LDR", "00000nam a2200000 i 4500"),
        ("24", "7 ^a10.1000/salt^2doi"),
        ("245", "10^aSalt :^ba history /^cMark Kurlansky."),
    ],
)


@pytest.mark.parametrize(
    ("search", "expected"),
    [
        ("ECONOMIC RELATIONS AND NOT ECONOMIC", True),
        ("V19 = caribbean dep$", True),
        ("019 = dependence caribbean", False),
        ("publisher = PRAEGER", True),
        (
            "TITLE = соль AND TITLE = sol AND V19 = beta cells AND V19 = 中国 AND 2 = zhong guo",
            True,
        ),
        ("AUTHOR = Lukasz AND V13 = Łukasz", True),
        ("V13 = R Lukasz", False),
        ("V24 > 20 AND V24 < 1000.5 AND V24 = 173.0", True),
        ("V24 > 20A", False),
        ("V33 > 19781231 AND YEAR = 1979 AND REFERENCE = 412", True),
        ("V13 < M AND V13 > M AND AUTHOR <> 'palmer, r.'", True),
        ("V26 <> praeger", False),
        ("V29 <> X OR V29 < X OR TEXT V29 PRESENT", False),
        ("TEXT journal ABSENT", True),
        ("2 = L", False),
        ("V2 = L", True),
    ],
)
def test_a_record_is_searched_by_its_cards_its_tags_and_its_names(search, expected):
    assert predicate(search, built_in("carisplan"))(CARD) is expected


@pytest.mark.parametrize(
    ("search", "expected"),
    [
        ("V245 = salt a history mark", True),
        ("V245 = 10 OR V245 = asalt", False),
        ("V245^c = kurlansky AND NOT V245^ab = kurlansky", True),
        ("doi = 10.1000/salt", True),
        ("TEXT original title ABSENT AND TEXT original_title ABSENT", True),
    ],
)
def test_subfields_and_the_fields_of_its_citation(search, expected):
    assert predicate(search, built_in("marc"))(MARC) is expected


def test_a_base_of_ones_own_needs_no_citation():
    lines = ["[fields]", '10 = "borrower"', '20 = "title"', '30 = "date due"']
    loans = read_base([Line("loans.toml", n, text) for n, text in enumerate(lines)], "loans.toml")
    loan = Record("1", [("10", "Rojas"), ("20", "Salt"), ("30", "1979/03/01"), ("Y010", "-2.5")])
    search = "borrower = rojas AND TITLE = salt AND date due < 1979/12/31 AND Y010 < -1"
    assert predicate(search, loans)(loan)
    assert not predicate("V10 = salt", NO_BASE)(loan)


def test_an_unknown_name_gets_the_nearest():
    with pytest.raises(WrongSearch, match="Did you mean PUBLISHER") as wrong:
        predicate("X OR publishr = Y", built_in("carisplan"))
    assert wrong.value.offset == 5


@pytest.mark.parametrize(
    ("search", "expected"),
    [("enseñanza comercial", True), ("EDUCATION", False), ("ANY éducation", True)],
)
def test_a_thesaurus_widens_it(search, expected):
    assert predicate(search, built_in("carisplan"), typed())(CARD) is expected


def test_a_term_in_its_own_script_is_not_taken_for_its_spelling():
    thesaurus = typed("LANGUAGES en fr ru\nSound / Son / Звук\nSleep / Sommeil / Сон")
    sleep = Record("1", [("DESC", "Sleep")])
    found = [predicate(text, built_in("citation"), thesaurus)(sleep) for text in ("сон", "son")]
    assert found == [True, False]


@pytest.mark.parametrize(
    ("low", "high"),
    [
        ("9", "10"),
        ("-2", "-1.5"),
        ("10a", "9a"),
        ("élan", "Fa"),
        ("Nz", "Ña"),
        ("Ña", "O"),
        ("Z", "1"),
    ],
)
def test_values_compare_as_numbers_or_else_in_filing_order(low, high):
    assert comparer("<", high)(low) and not comparer("<", low)(high)
