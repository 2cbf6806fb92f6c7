import pytest

from kwic360.kwicq.postings import postings
from tests.query.searching import document, finds, found, run


@pytest.mark.parametrize("card", ["Agua Potable", "SAL  AGUA POTABLE", "/SAL/ /AGUA  POTABLE/"])
def test_a_descriptor_matches_each_form_of_class_4_card_and_only_whole(card):
    assert finds("agua potable", terms=card)
    assert not finds("AGUA OR POTABLE OR AGUA POTABLES", terms=card)


def test_a_slashed_term_may_run_over_two_cards_and_have_an_ending():
    synopsis = ["/PROYECCION/ES DEL /PRODUCTO", "INTERNO//URBANO/ Y /ABIERTO"]
    assert finds("PROYECCION AND PRODUCTO INTERNO AND URBANO", synopsis=synopsis)
    assert not finds("PROYECCIONES OR ES DEL OR ABIERTO", synopsis=synopsis)


def test_case_and_accents_are_ignored_but_n_with_a_tilde_is_another_letter():
    assert finds("ECONOMIA AND añó", terms=["Economía", "AÑO"])
    assert not finds("ANO OR TEXT TITLE = ano", terms="AÑO", title="Un año")


def test_a_no_break_space_on_a_card_is_a_blank():
    assert finds("SAN JUAN", terms="San\xa0Juan")


def test_the_main_theme_ends_at_the_first_dash_between_blanks():
    fields = {"terms": "COBRE", "synopsis": ["/SAL/ Y-/AGUA/ -", "/ESTAÑO/ - /ORO/"]}
    assert finds(".SAL AND .AGUA AND .AG$ AND ESTAÑO", **fields)
    assert not finds(".ESTAÑO OR .ORO OR .COBRE OR .E$", **fields)
    assert finds(".ORO", synopsis="/SAL/ Y /ORO/")


def test_a_descriptor_that_was_cut_at_60_columns_is_found_by_its_full_form():
    full = "Hurricanes -- Puerto Rico -- Economic aspects -- Statistics -- Maps"
    assert finds(f"{full} AND {full}$", terms=full[:60])


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("eau", True),
        ("covid 19", True),
        ('"NICARAGUA, y su"', True),
        ("nica$ y s$", True),
        ("agua", False),
        ("nicar", False),
        ("y nicaragua", False),
        ("eau 19", False),
        ("CEPAL", False),
    ],
)
def test_free_text_is_whole_words_side_by_side_in_one_field(words, expected):
    title = ["L'eau: COVID-19 en Nicaragua", "y su región.="]
    assert finds(f"TEXT TITLE = {words}", title=title, authors="CEPAL") is expected
    assert finds(f"TEXT 2 = {words}", title=title, authors="CEPAL") is expected


def test_a_word_does_not_find_the_longer_words_that_hold_it():
    documents = [document(str(n), title=t) for n, t in enumerate(["AGUAS", "AGUA", "NICARAGUA"])]
    assert found("TITLE = AGUA", *documents) == ["1"]


def test_a_phrase_stays_within_one_name_descriptor_or_document():
    fields = {"authors": ["RILEY P             SOTO R  ED.", "Li, Bo"], "terms": ["A B", "C"]}
    assert finds("AUTHOR = RILEY P AND AUTHOR = ED AND AUTHOR = li bo AND 4 = A B", **fields)
    assert not finds("AUTHOR = P SOTO OR AUTHOR = ED LI OR 4 = B C", **fields)
    assert not found("TITLE = A B", document("1", title="A"), document("2", title="B"))


def test_a_blank_card_does_not_make_its_field_present():
    documents = document("1", notes="?"), document("2", notes=""), document("3", title="A")
    assert found("TEXT NOTES PRESENT", *documents) == ["1"]
    assert found("TEXT 9 ABSENT AND TEXT REFERENCE PRESENT", *documents) == ["2", "3"]


IMPRINTS = {
    "SANTIAGO DE CHILE, 1971. 1999 P.": 1971,
    "Andes, vol. 7, pp. 1903-1909 (1987)": 1987,
    "Census 2000 brief (2002)": 2002,
    "Paris, c1968 p. 5": 1968,
    "ST/ECLA/1966, pág. 1850": 0,
    "in press": 0,
}


@pytest.mark.parametrize(("imprint", "year"), IMPRINTS.items())
def test_the_year_is_the_last_that_is_not_a_page(imprint, year):
    assert finds(f"YEAR = {year}" if year else "TEXT YEAR ABSENT", imprint=imprint)
    assert finds("YEAR <> 1500", imprint=imprint) is bool(year)


def test_references_compare_as_numbers_if_both_are_and_else_in_ebcdic_order():
    documents = [document(reference, title="A") for reference in ("li87", "Z", "00063", "100", "9")]
    assert found("REFERENCE = 63 OR REFERENCE = LI87", *documents) == ["li87", "00063"]
    assert found("REFERENCE > 10", *documents) == ["00063", "100"]
    assert found("REFERENCE > M", *documents) == ["Z", "00063", "100", "9"]


def advice(query, *terms, shelved=1000):
    documents = [document(f"{n:05}", terms=term, title=term) for n, term in enumerate(terms)]
    matcher, _ = run([query], documents, shelved=shelved)
    return [line.strip() for line in postings(matcher, 0)][1:-1]


@pytest.mark.parametrize("shelved", [1, 7, 1000])
def test_a_term_that_occurs_nowhere_gets_the_nearest_from_the_whole_file(shelved):
    terms = ["Población", *(f"POBRE {n} ACCION SOCIAL" for n in range(60)), "Poblaciones", "SAL"]
    assert advice("POBLASION", *terms, shelved=shelved) == [
        "This descriptor occurs nowhere. Nearest:",
        "POBLACION",
        "POBLACIONES",
    ]


@pytest.mark.parametrize(
    ("query", "best"), [("CHLIE", "CHILE"), ("COVID", "COVID-19 PANDEMIC, 2020-2023 -- INFLUENCE")]
)
def test_swapped_letters_and_long_headings_are_not_crowded_out(query, best):
    crowd = [f"{start}{end}" for start in ("CHL", "CO") for end in map("{}E".format, range(30))]
    assert advice(query, *crowd, best)[1] == best


def test_a_term_that_first_occurs_on_the_last_shelf_gets_no_advice():
    assert advice("SAL", "SALT", "SALES", "SAL", shelved=1) == []


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("COREA", ["This descriptor occurs nowhere. Nearest:", '"COREA (REP DEM)"']),
        ("HURICANE$", ["This descriptor occurs nowhere. Nearest:", "HURRICANES -- FLORIDA"]),
        ("XYZ", ["This descriptor occurs nowhere."]),
        ("XYZ*", ["This descriptor occurs nowhere. The sign of truncation is $."]),
        ("XYZ * Q", ["This descriptor occurs nowhere. For * + ^ write AND, OR, AND NOT."]),
        (".COREA$", ["This descriptor occurs, but in no main theme."]),
        (
            "TITLE = REP FLORDA",
            ["The word FLORDA occurs nowhere in this field. Nearest:", "FLORIDA"],
        ),
        ("TITLE = DEM REP", ["Each word occurs, but not side by side in this order."]),
        ("NOTES = REP", ["The word REP occurs nowhere in this field."]),
        ("YEAR = 1900", []),
    ],
)
def test_a_term_that_finds_nothing_is_told_why(query, expected):
    assert advice(query, "COREA (REP DEM)", "Hurricanes -- Florida") == expected
