import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.kwicq.groups import read_groups
from kwic360.kwicq.named_cards import punched, read_statements
from kwic360.system.streams import Input, TextSource


def cards(*lines):
    return punched(
        Input("SYSIN", [TextSource("deck", lambda: [lines])], 80, report=lambda *_: None)
    )


def statements(*lines):
    complaints = []
    return list(read_statements(cards(*lines), "A: B", complaints.append)), complaints


def groups(*lines):
    complaints = []
    read = read_groups(cards(*lines), complaints.append)
    return {name: [str(term) for term in terms] for name, terms in read.items()}, complaints


def marked(complaint):
    """The card from the caret on."""
    _, echo, caret = complaint.split("\n")
    return echo[caret.index("^") :]


def test_a_statement_goes_on_in_indented_cards_past_comments_and_blank_cards():
    read, complaints = statements(
        "* " + "a comment may fill its card: " * 2 + "x" * 20,
        "Dr. Núñez :AMERICA",
        "",
        "* AND CHILE",
        "   LATINA AND",
        ' "A: B"',
        "2:",
        "  SAL",
    )
    expected = [("Dr. Núñez", 'AMERICA LATINA AND "A: B"'), ("2", "SAL")]
    assert ([(s.name, s.text) for s in read], complaints) == (expected, [])


def test_sequence_numbers_are_ignored_even_on_a_card_that_has_nothing_else():
    read, complaints = statements(f"A: {'B' * 68} 00000010", f"{20:80}", f"{' C':72}00000030")
    assert ([s.text for s in read], complaints) == (["B" * 68 + " C"], [])


@pytest.mark.parametrize("end", ["X", "000000010", " OR PERU", " 1970", "  A000010"])
def test_anything_else_past_column_71_is_refused(end):
    [statement], [complaint] = statements(f"{'A: CHILE':71}{end}")
    assert statement.faulty
    assert "past column 71" in complaint
    assert marked(complaint) == end.strip()


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        (["  A: CHILE"], "deck:1: expected a name and a colon"),
        (["A: CHILE", "OR PERU", " OR SAL"], "deck:2: expected a name and a colon"),
        (['TITLE = "A: B"'], "deck:1: expected a name and a colon"),
        ([": CHILE"], "deck:1: expected a name and a colon"),
        (["Perú: A", "PERU: B"], "deck:2: deck:1 has this name too"),
    ],
)
def test_each_statement_needs_a_name_of_its_own(lines, said):
    _, [complaint] = statements(*lines)
    assert complaint.startswith(said)


def test_each_character_of_a_statement_knows_its_card_and_column():
    [statement], _ = statements("A:  BC", "*", "   DE")
    places = [statement.at(offset) for offset in range(len("BC DE") + 1)]
    expected = [(1, 5), (1, 6), (1, 7), (3, 4), (3, 5), (3, 6)]
    assert [(place.line.number, place.column) for place in places] == expected


def test_a_group_is_punched_as_descriptors_are():
    assert groups(
        "Países  andinos: Perú",
        "  SANTA CRUZ  BOLIV$",
        "  /PERU/, /A: B/ /WAR OR PEACE/",
        "  COREA (REP DEM)",
    ) == (
        {
            "PAISES ANDINOS": [
                *["PERU", "SANTA CRUZ", "BOLIV$"],
                *['"A: B"', '"WAR OR PEACE"', '"COREA (REP DEM)"'],
            ]
        },
        [],
    )


@pytest.mark.parametrize(
    ("line", "said", "rest"),
    [
        ("A:", "expected a descriptor", ""),
        ("A: $", "expected a descriptor", "$"),
        ("A: /PERU/ /CHILE", "never closed", "/CHILE"),
        ("A: /PERU/CHILE/CUBA/", "outside the slashes", "CHILE/CUBA/"),
        ("A: PERU OR CHILE", "no quotes, OR or ANY", "OR CHILE"),
        ("A: ANY B", "no quotes, OR or ANY", "ANY B"),
        ('A: "PERU"', "no quotes, OR or ANY", '"PERU"'),
        ("A: PERU\n B: CHILE", "starts in column 1", ": CHILE"),
    ],
)
def test_a_wrong_group_gets_a_caret_and_keeps_its_name(line, said, rest):
    read, [complaint] = groups(*line.split("\n"))
    assert said in complaint
    assert (list(read), marked(complaint)) == (["A"], rest)


@given(st.lists(st.text(' /:*$"Aé0\xa0\xad', max_size=80), min_size=1, max_size=6))
def test_any_cards_give_groups_with_terms_or_a_complaint(lines):
    read, complaints = groups(*lines)
    assert complaints or all(terms and all(terms) for terms in read.values())
    assert all(complaint.startswith("deck:") for complaint in complaints)
