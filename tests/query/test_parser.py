import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.query.language import Comparison, Descriptor, Phrase, Presence, Term
from kwic360.query.parser import WrongSearch, parse
from tests.query.searching import document, found, run

GROUPS = {"ANDEAN COUNTRIES": (Term("PERU"),)}


def postfix(text):
    return [getattr(item, "value", None) or str(item) for item in parse(text, GROUPS).postfix]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A OR B AND C", ["A", "B", "C", "AND", "OR"]),
        ("A EOR B AND NOT C", ["A", "B", "C", "AND NOT", "EOR"]),
        ("A OR B EOR C OR D", ["A", "B", "OR", "C", "EOR", "D", "OR"]),
        ("A AND NOT B AND C", ["A", "B", "AND NOT", "C", "AND"]),
        ("(a or b)and not(c)", ["A", "B", "OR", "C", "AND NOT"]),
        ("LAND ORE OR NOTES ANY TEXT", ["LAND ORE", "NOTES ANY TEXT", "OR"]),
        ("TEXT TITLE = war and peace", ["TEXT TITLE = WAR", "PEACE", "AND"]),
        (". any  andean countries or .x$", [".ANY ANDEAN COUNTRIES", ".X$", "OR"]),
    ],
)
def test_and_binds_tighter_and_equals_go_from_the_left(text, expected):
    assert postfix(text) == expected


@pytest.mark.parametrize(
    ("text", "criterion"),
    [
        ("  américa   Latina ", Descriptor(Term("AMERICA LATINA"))),
        ("niño", Descriptor(Term("NIÑO"))),
        ("ånd", Descriptor(Term("AND"))),
        ("Côte d'Ivoire", Descriptor(Term("COTE D'IVOIRE"))),
        ("'Côte d'Ivoire'", Descriptor(Term("COTE D'IVOIRE"))),
        ("“health and safety”", Descriptor(Term("HEALTH AND SAFETY"))),
        ('"the ""X"" files"', Descriptor(Term('THE "X" FILES'))),
        ('".NET"', Descriptor(Term(".NET"))),
        ('."COREA (REP"$', Descriptor(Term("COREA (REP", True), main_theme=True)),
        ('"COREA (REP$"', Descriptor(Term("COREA (REP", True))),
        ('"US$ 100"', Descriptor(Term("US$ 100"))),
        ("YEAR", Descriptor(Term("YEAR"))),
        ("text 7=a-b$ $5", Phrase("7", (Term("A"), Term("B", True), Term("5")))),
        ("title = x", Phrase("TITLE", (Term("X"),))),
        ("TEXT NOTES absent", Presence("NOTES", False)),
        ("TEXT YEAR<=1970", Comparison("YEAR", "<=", "1970")),
        ("reference <> nuñez87", Comparison("REFERENCE", "<>", "NUÑEZ87")),
    ],
)
def test_each_form_of_operand(text, criterion):
    assert parse(text, {}).postfix == (criterion,)


# A | stands where the caret should.
@pytest.mark.parametrize(
    ("marked", "said"),
    [
        ("|", "expected a descriptor, ANY, TEXT or (, but the search ends"),
        ("A AND|", "but the search ends"),
        ("A AND |OR B", "but found OR"),
        ("|NOT A", "NOT may only follow AND"),
        ("A |NOT B", "NOT may only follow AND"),
        ("A OR |NOT B", "NOT may only follow AND"),
        ("A AND |(B OR (C)", "expected a ) to close"),
        ("(A |(B))", "expected AND, OR, EOR or )"),
        ("A|)", "No ( is open"),
        ("(|)", "but found )"),
        ("(A) |B", "operator that is missing"),
        ("COREA |(REP DEM)", "in quotes"),
        ("title|:salt", "A field takes ="),
        ('A OR |"B', 'expected a " to close'),
        ("|'S-HERTOGENBOSCH", "expected a ' to close"),
        ('|""', "expected a descriptor"),
        ("|$", "as in POBLA$"),
        ("POLITIC|$ SOCIAL", "$ only at the end"),
        (".|(A OR B)", "a dot before each"),
        (".|TEXT TITLE = A", "expected a descriptor or ANY"),
        ("ANY|", "expected the name of a group"),
        ("ANY |ANDEAN COUNTRYS", "Did you mean ANDEAN COUNTRIES?"),
        ("TEXT |TITEL = A", "Did you mean TITLE?"),
        ("|AUTHORS = A", "Did you mean AUTHOR?"),
        ("TEXT |MINING", "put the descriptor in quotes"),
        ("TEXT |10 = A", "a class from 0 to 9"),
        ("TEXT TITLE |SALT", "expected =, <, >, <=, >=, <>, PRESENT or ABSENT"),
        ("TEXT TITLE <> |SAL$", "a whole value"),
        ("Щи   AND β AND |OR X", "but found OR"),
        ("TEXT TITLE =|", "the words to look for"),
        ("TEXT TITLE = |--", "a word of letters or digits"),
        ("TEXT YEAR |1970", "expected =, <, >, <=, >=, <>"),
        ("YEAR > |70", "four digits"),
        ("YEAR = |1970-1975", "For a range"),
        ("REFERENCE = |1234567890123", "1 to 12 characters"),
        ("REFERENCE = |12$", "a whole reference"),
    ],
)
def test_a_wrong_search_says_where_and_what_was_expected(marked, said):
    with pytest.raises(WrongSearch) as wrong:
        parse(marked.replace("|", ""), GROUPS)
    assert wrong.value.offset == marked.index("|")
    assert said in wrong.value.reason


def test_parentheses_nest_50_deep_and_no_deeper():
    assert postfix("(" * 50 + "A" + ")" * 50) == ["A"]
    with pytest.raises(WrongSearch, match="limit of 50") as wrong:
        parse("(" * 9000 + "A" + ")" * 9000, {})
    assert wrong.value.offset == 50


def test_a_search_has_20000_characters_and_no_more():
    chain = "A OR " * 3999 + "SALTS"
    assert len(chain) == 20_000
    assert found(chain, document("1", terms="TIN"), document("2", terms="SALTS")) == ["2"]
    with pytest.raises(WrongSearch, match="limit of 20,000"):
        parse(chain + "S", {})


PIECES = ["AND", "OR", "EOR", "NOT", "ANY ", "TEXT ", "TITLE", "YEAR", "REFERENCE", " PRESENT"]
PIECES += ["TITLE = ", "YEAR < ", "REFERENCE > ", "1970", *"4éßÿµ²"]
PIECES += ["ANDEAN COUNTRIES", *"()\"'.$=<>:/\\[*", " ", " ", " ", " AND ", " OR ", "\ud800"]
NEAR_SEARCHES = st.lists(st.sampled_from(PIECES), max_size=8).map("".join)


@given(st.lists(st.text() | NEAR_SEARCHES, min_size=20, max_size=20))
def test_any_text_is_a_search_that_runs_or_an_error_within_the_text(texts):
    for text in texts:
        try:
            parse(text, GROUPS)
        except WrongSearch as wrong:
            assert 0 <= wrong.offset <= len(text)
            assert wrong.reason.startswith("expected")
        else:
            run([text], [document("1", title="é", terms="é")], {"ANDEAN COUNTRIES": ["PERU"]})


@given(NEAR_SEARCHES.map(lambda text: text + "Z"), st.booleans(), st.booleans())
def test_a_descriptor_is_shown_in_a_form_that_reads_back(text, truncated, main_theme):
    written = "." * main_theme + '"' + text.replace('"', '""') + '"' + "$" * truncated
    [descriptor] = parse(written, {}).postfix
    assert parse(str(descriptor), {}).postfix == (descriptor,)
