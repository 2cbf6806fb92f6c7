import pytest

from tests.commands import AUTHORS, DESCRIPTORS, IMPRINT, NOTES, command, punched, saved

BEFORE = "@book{a,\n title = {Salt flats},\n}\n"
AFTER = "@book{c,\n title = {Copper towns},\n}\n"


def test_each_field_goes_to_its_class():
    deck = punched(
        r"""@Article(k1, AUTHOR = {Ana N\'u\~nez and de la Cruz, Jr., Bo and {Salt and Co.}
        and others}, title = "Salt {"}flats{"}", subtitle = {a survey},
        journaltitle = {Andes}, volume = 7, pages = {3--9}, date = {1987-05-01},
        keywords = {salt, brine, Salt}, abstract = {Dry.},
        doi = {10.1000/a\_b}, address = "????")"""
    )
    assert deck.only == {
        "0": ["doi:10.1000/a_b"],
        "1": ["Núñez, Ana", "de la Cruz, Bo, Jr.", "Salt and Co."],
        "2": ['Salt "flats": a survey'],
        "3": ["Andes, vol. 7, pp. 3-9 (1987)"],
        "4": ["salt", "brine"],
        "5": ["Dry."],
    }
    assert "0 warnings" in deck.messages


@pytest.mark.parametrize(
    ("author", "name"),
    [
        (r"Fran\c cois Dvo\v r\'ak", "Dvorák, François"),
        (r"{\'E}mile de Stra\ss er", "de Straßer, Émile"),
        (r"Micha\l Mu\~{n}oz", "Muñoz, Michal"),
        ("A.~B. Li", "Li, A. B."),
    ],
)
def test_an_accent_never_divides_a_name(author, name):
    assert punched(f"@book{{k, title={{T}}, author={{{author}}}}}").only[AUTHORS] == [name]


def test_macros_are_expanded_and_joined_whatever_their_names():
    deck = punched(
        '@String{pub-SOL:adr = "Lima"}\n@STRING{pub-SOL = {Sol} # " Press"}\n'
        '@book{k, title = "A #1 " # PUB-sol # {,} # 2, address = pub-SOL:adr, month = jan}'
    )
    assert (deck.titles, deck.only[IMPRINT]) == (["A #1 Sol Press,2"], ["Lima"])


def test_macros_last_from_one_file_to_the_next():
    files = saved('@string{j = "Andes"}', "j.bib"), saved("@article{k, title={T}, journal=j}")
    assert command("punch", *files).only[IMPRINT] == ["Andes"]


def test_an_undefined_macro_is_reported_and_keeps_its_name():
    deck = punched("\n@article{k, title={T}, journal=j-ANDES, owner=nobody}")
    assert (deck.status, deck.only[IMPRINT]) == (0, ["j-ANDES"])
    assert "source:2: warning: journal uses the macro 'j-ANDES'" in deck.messages
    assert "nobody" not in deck.messages


def test_macros_that_double_themselves_are_stopped():
    doubled = "".join(f"@string{{m{n + 1} = m{n} # m{n}}}\n" for n in range(60))
    deck = punched(f'@string{{m0 = "ab"}}\n{doubled}@book{{b, title = m18 # m18}}\n{AFTER}')
    assert (deck.status, deck.titles) == (8, ["Copper towns"])


@pytest.mark.parametrize("order", [1, -1])
def test_a_crossref_gives_what_the_entry_lacks(order):
    entries = [
        "@incollection{part, title={Wells}, author={Li, Bo}, crossref={WHOLE}}\n",
        "@book{whole, title={Water}, editor={Paz, A.}, year=1990, keywords={dams}}\n",
    ]
    assert punched("".join(entries[::order])).documents["part"] == {
        "1": ["Li, Bo"],
        "2": ["Wells"],
        "3": ["Water (1990)"],
    }


def test_a_crossref_to_nothing_is_a_warning_and_a_circle_does_no_harm():
    deck = punched("@book{a, title={A}, crossref={a}}\n@book{b, title={B}, crossref={z}}")
    assert (deck.status, deck.titles) == (0, ["A", "B"])
    assert "source:2: warning: crossref 'z' is not in this file" in deck.messages


@pytest.mark.parametrize(
    "entry",
    [
        "@book{b,\n title = {Tin {mines},\n author = {Li, Bo},\n year = 1990\n}",
        "@book{b,\n title = {Tin mines}},\n author = {Li, Bo},\n year = 1990\n}",
        "@book{b,\n title = {Tin mines}\n author = {Li, Bo},\n year = 1990\n}",
        '@book{b,\n title = "Tin mines,\n author = "Li, Bo",\n year = 1990\n}',
        "@book{b,\n title = {Tin mines},\n author = {Li, Bo},\n year = 1990\n",
        "@book{b,\n title = {Tin mines}, % check\n author = {Li, Bo},\n year = 1990\n}",
        "@book{b, title = {Tin {mines}, author = {Li, Bo}, year = 1990}",
    ],
    ids=["open", "extra", "no comma", "quote", "no end", "remark", "one line"],
)
def test_a_malformed_entry_is_repaired_and_spares_its_neighbours(entry):
    deck = punched(f"{BEFORE}{entry}\n{AFTER}")
    assert (deck.status, list(deck.documents)) == (0, ["a", "b", "c"])
    assert deck.documents["b"] == {"1": ["Li, Bo"], "2": ["Tin mines"], "3": ["1990"]}
    assert "source:4: warning: entry 'b' has a brace, quote or comma" in deck.messages


@pytest.mark.parametrize("entry", ["@book{b, {{{", "book{b,\n title = {Tin},\n}"])
def test_an_entry_past_repair_is_left_out_by_its_line(entry):
    deck = punched(f"{BEFORE}{entry}\n{AFTER}")
    assert (deck.status, deck.titles) == (8, ["Salt flats", "Copper towns"])
    assert "source:4: " in deck.messages
    assert "3 records read: 2 punched, 1 left out" in deck.messages


def test_comments_are_not_entries():
    deck = punched(
        "% @book{old, title={Old}}\nWrite to someone@example.org\n@Comment{x: {y}}\n"
        "@ book\n{b,\n% title = {Draft},\n title = {Final}} @book{c, title={Next}}"
    )
    assert deck.titles == ["Final", "Next"]
    assert "0 left out; 0 warnings" in deck.messages


def test_repeated_keys_and_fields_lose_no_entry():
    deck = punched(
        "@book{k, title={A}, keywords={x}, keywords={y}, author={Li}, author={Paz}}\n"
        "@book{k, title={B}}"
    )
    assert deck.documents["k"][DESCRIPTORS] == ["x", "y"]
    assert deck.documents["k"][AUTHORS] == ["Li"]
    assert deck.documents["00001"] == {"0": ["k"], "2": ["B"]}
    assert "author is given twice" in deck.messages


@pytest.mark.parametrize(
    ("kind", "fields", "imprint"),
    [
        ("book", "publisher={Sol}, pages={xii + 286}", "Sol, xii + 286 p. (1990)"),
        ("book", "publisher={Sol}, pages={2 v}", "Sol, 2 v (1990)"),
        ("book", "publisher={Sol}, pages={various}", "Sol (1990)"),
        ("book", "edition={Second}, publisher={Sol}", "Second ed. Sol (1990)"),
        ("manual", "edition={Version 1.1}, publisher={Sol}", "Version 1.1. Sol (1990)"),
        ("inbook", "publisher={Sol}, pages={286}", "p. 286. Sol (1990)"),
        ("article", "journal={Andes}, pages={351--351}", "Andes, p. 351 (1990)"),
        ("article", "journal={Andes}, pages={24, 26}", "Andes, pp. 24, 26 (1990)"),
        ("article", "journal={Andes}, pages={24--??}", "Andes, p. 24 (1990)"),
    ],
)
def test_the_imprint_tells_a_length_from_a_page(kind, fields, imprint):
    assert punched(f"@{kind}{{k, title={{T}}, year=1990, {fields}}}").only[IMPRINT] == [imprint]


def test_a_heading_loses_its_full_stop_and_an_initial_does_not():
    deck = punched("@book{k, title={T}, keywords={Fonts (Type).; Fonts (Type); Li, Bo P.; EXP.}}")
    assert deck.only[DESCRIPTORS] == ["Fonts (Type)", "Li, Bo P.", "EXP"]


@pytest.mark.parametrize("names", ["Ana Paz\xa0and\xa0Bo Li", "Ana Paz and Bo Li \0"])
def test_unseen_characters_do_not_change_how_names_are_divided(names):
    deck = punched(f"@book{{k, title={{T}}, author={{{names}}}}}")
    assert deck.only[AUTHORS] == ["Paz, Ana", "Li, Bo"]


def test_an_annotation_is_a_note():
    assert punched("@book{k, title={T}, note={Maps.}, annote={Dry.}}").only[NOTES] == [
        "Maps.",
        "Dry.",
    ]


@pytest.mark.parametrize("field", ["title", "author"])
@pytest.mark.parametrize("before", ['@string{j = "Andes"}', "@comment{old}", '@preamble{"x"}'])
def test_an_entry_with_no_first_line_is_reported_whatever_comes_before_it(before, field):
    deck = punched(f"{before}\nbook{{b,\n {field} = {{Tin}},\n}}\n{AFTER}")
    assert (deck.status, deck.titles) == (8, ["Copper towns"])
    assert "source:2: the fields that follow lack their @type{key, line" in deck.messages
