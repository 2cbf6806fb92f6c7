"""The journal of anybody's library."""

import re
from pathlib import Path

import pytest

from tests.commands import DESCRIPTORS, IMPRINT, TITLE, card, command, iso_record, saved
from tests.journals import journal, listing, ris, words
from tests.submitting import ROOT

CITED = {
    "@article{k, author={Paz, Ana and Li, Bo}, title={Salt}, journal={Mines}, volume=3, number=2,"
    "pages={5--9}, year=1990, doi={10.1000/x}}": "Paz, Ana; Li, Bo. Salt. Mines 3 (2): 5-9, 1990. "
    "https://doi.org/10.1000/x",
    "@article{k, title={Why salt?}, journal={Mines}, number=2, pages=5}": "Why salt? Mines, no. 2, "
    "p. 5, n.d.",
    "@book{k, editor={Paz, Ana and Li, Bo}, title={Salt}, edition=2, address={Lima}, year=1990,"
    "publisher={Sol}, series={Minerals}, volume=4}": "Paz, Ana; Li, Bo, eds. Salt. 2nd ed. "
    "Minerals, vol. 4. Lima: Sol, 1990.",
    "@incollection{k, author={Paz, Ana}, title={Salt}, booktitle={Minerals}, editor={Li, Bo},"
    "pages={5--9}, publisher={Sol}, year=1990}": "Paz, Ana. Salt. In Minerals, edited by Li, Bo, "
    "pp. 5-9. Sol, 1990.",
    "@inproceedings{k, author={Paz, Ana}, title={Salt}, booktitle={Papers}, year=1990,"
    "eventtitle={Mining Congress}}": "Paz, Ana. Salt. In Papers. 1990. Presented at Mining "
    "Congress.",
    "@thesis{k, author={Paz, Ana}, title={Salt}, type={Doctoral thesis}, year=1990,"
    "institution={Universidad de Chile}}": "Paz, Ana. Salt. Doctoral thesis. Universidad de Chile, "
    "1990.",
    "@techreport{k, author={Paz, Ana}, title={Salt}, number={R-7}, institution={CEPAL},"
    "year=1990}": "Paz, Ana. Salt. Report R-7. CEPAL, 1990.",
    "@online{k, title={Salt}, url={https://example.org/salt}}": "Salt. https://example.org/salt",
}


@pytest.mark.parametrize(("entry", "cited"), CITED.items(), ids=lambda text: text[:12])
def test_each_kind_of_document_has_its_citation(entry, cited):
    journal(entry)
    assert listing("abstracts") == f"1 {cited}"


def test_what_a_record_lacks_leaves_no_empty_line():
    journal(ris("Salt", "BOOK", KW="Mines"))
    assert Path("journal/abstracts.txt").read_text().splitlines()[2:] == [
        "1",
        "  Salt.",
        "  <Mines>",
    ]


def test_the_order_is_first_author_year_and_title():
    journal(
        ris("E", AU="Zapata, A.")
        + ris("The Paz papers")
        + ris("C", AU="Ávila, B.", PY=2001)
        + ris("B", AU="Avila, B.", PY=2001)
        + ris("Z", AU="Ávila, B.", PY=1999)
    )
    assert words(listing("abstracts")) == (
        "1 avila b z 1999 2 avila b b 2001 3 avila b c 2001 4 the paz papers 5 zapata a e"
    )


def test_the_lists_have_each_book_journal_conference_and_publisher_once():
    journal(
        ris("A", T2="Mines")
        + ris("B", T2="MINES")
        + ris("C", "CHAP", T2="Minerals", A2="Li, Bo", PB="Sol", PY=1990)
        + ris("D", "CHAP", T2="Minerals", A2="Li, Bo", PB="Sol", PY=1990)
        + ris("E", "CPAPER", T2="Mining Congress", PY=1991)
    )
    assert listing("journals") == "Mines. 1 2"
    assert listing("books").startswith("Minerals. Li, Bo, ed. (1990).")
    assert listing("books").split()[-2:] == listing("publishers").split()[1:] == ["4", "5"]
    assert listing("conferences") == "Mining Congress (1991). 3"


def test_subjects_that_differ_in_case_are_one_heading_and_places_have_an_index():
    journal(
        ris("A", KW=["salt", "Perú", "Mines -- Chile"])
        + ris("B", KW=["Salt", "Peru"])
        + ris("C", KW=["Salt"])
    )
    assert listing("subjects").endswith("Salt 1 A. <Perú> <Mines -- Chile> 2 B. <Perú> 3 C.")
    assert listing("geographic") == "Chile 1 A. <Perú> <Chile> Perú 1 A. <Perú> <Chile> 2 B."


def test_the_marks_of_cards_are_not_printed():
    cards = card("SALT.=", "A1", 1, TITLE), card("/.MINES/", "A1", 1, DESCRIPTORS)
    journal("\n".join([*cards, card("1972", "A1", 1, IMPRINT)]))
    assert listing("abstracts") == "1 SALT. 1972. <MINES>"


def test_a_marc_note_is_printed_as_its_text():
    journal(iso_record([(1, b"7"), (245, b"00\x1faSalt."), (500, b"  \x1faWith maps.")]))
    assert listing("abstracts") == "1 Salt. With maps."


def test_tags_that_the_user_names_are_obeyed():
    record = iso_record([(1, b"7"), (245, b"00\x1faSalt."), (590, b"  \x1faTin")])
    journal(record, "--tag", "title=590^a")
    assert listing("abstracts") == "1 Tin."


SECTIONS = """* In this order.
Соль: SALT
Tin: TIN
    OR PEWTER
Lead: LEAD
Zinc: ZINC
"""


def test_a_document_stands_in_the_first_section_and_two_more_refer_to_it():
    library = ris("All", KW=["Zinc", "Lead", "Tin", "Salt"]) + ris("Mug", KW="Pewter") + ris("Odd")
    outcome = journal(library, "--sections", saved(SECTIONS, "sections"))
    assert words(listing("abstracts")) == (
        "1 all zinc lead tin salt tin 2 mug pewter all see 1 lead all see 1 other works 3 odd"
    )
    assert "СОЛЬ" in listing("abstracts")
    assert "the section Zinc has nothing" in outcome.messages


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("A: SALT\n  OR (TIN\n", "sections:2: section A:"),
        ("SALT\n", "sections:1: expected a name and a colon"),
        ("A: SALT\na: TIN\n", "sections:2: sections:1 has this name too"),
        ("* Nothing\n", "has no search"),
    ],
)
def test_a_wrong_section_is_named_with_its_line(text, said):
    assert said in journal(ris("A"), "--sections", saved(text, "sections"), status=12).messages


THESAURUS = """LANGUAGES en es
SALT / SAL
  UF HALITE
  BT MINERALS
MINERALS / MINERALES
"""


def test_subjects_file_under_the_thesaurus_in_the_language_asked_for():
    library = ris("A", KW=["halite", "Llamas"]) + ris("B", KW="Minerales")
    journal(library, "--thesaurus", saved(THESAURUS, "terms"))
    assert listing("subjects") == (
        "HALITE Use <SALT>. Llamas 1 A. <SALT> MINERALS See also <SALT>. 2 B. "
        "SALT See also <MINERALS>. 1 A. <Llamas>"
    )
    journal(library, "--thesaurus", "terms", "--language", "es")
    assert listing("subjects").endswith("SAL See also <MINERALES>. 1 A. <Llamas>")
    refused = journal(library, "--thesaurus", "terms", "--language", "de", status=12)
    assert "Choose among en, es." in refused.messages


def test_keywords_are_indexed_on_request_or_if_under_half_have_descriptors():
    library = ris("The salt of Perú in 1990", KW="Salt") + ris("Железо")
    journal(library)
    assert not Path("journal/keywords.txt").exists()
    journal(library, "--kwic")
    lines = Path("journal/keywords.txt").read_text("utf-8").splitlines()[2:]
    assert [(line[:40].strip(), line[40:].split()) for line in lines] == [
        ("The salt of", ["Perú", "in", "1990", "1"]),
        ("The", ["salt", "of", "Perú", "in", "1990", "1"]),
        ("", ["Железо", "2"]),
    ]
    journal(library)
    assert not Path("journal/keywords.txt").exists()
    journal(library + ris("Tin"))
    assert "Tin" in listing("keywords")


def test_a_file_of_the_users_own_is_not_taken_for_an_old_listing():
    saved("my list\n", "books.txt")
    journal(ris("A"), "-o", ".")
    assert Path("books.txt").read_text() == "my list\n"


def test_marks_in_a_record_stay_text():
    odd = "{i a} {no 1} } ^b 5% <x>"
    journal(
        f"RECORD 1\ntitle = {odd}\nauthor = Paz, {{A}}\ndescriptor = {odd}\nabstract = a&#x0A;b"
    )
    assert listing("abstracts") == f"1 Paz, {{A}}. {odd}. a b <{odd}>"
    assert listing("subjects") == f"{odd} 1 {odd}."


def test_pages_have_a_heading_and_none_ends_with_one():
    library = "".join(ris(f"Title {'word ' * (n % 40)}", AU=f"Name{n:03}, A.") for n in range(150))
    journal(library, "--title", "Salt", "--date", "1978-12-01")
    pages = Path("journal/authors.txt").read_text().split("\f")
    assert len(pages) > 5
    for number, page in enumerate(pages, 1):
        lines = page.splitlines()
        assert lines[0].split() == f"AUTHOR INDEX: Salt 1978-12-01 PAGE {number}".split()
        assert len(lines) <= 60
        assert max(map(len, lines)) <= 80
        assert not lines[-1].startswith("Name")


def test_the_sample_makes_the_journal_that_the_docs_describe():
    decks = ROOT / "decks"
    options = "--sections", decks / "documentation-sections.txt", "--format", "txt"
    outcome = command("journal", decks / "documentation.ris", *options)
    assert outcome.lines[0] == "Made a journal of 15 abstracts:"
    assert "OTHER WORKS" not in listing("abstracts")


def test_the_new_records_of_a_collection_make_a_journal_and_duplicates_can_be_merged():
    for name, title in ("first", "Salt"), ("second", "Tin"):
        assert command("collection", "add", "LIB", saved(ris(title), name)).status == 0
    assert command("journal", "LIB", "--new", "--format", "txt").status == 0
    assert listing("abstracts") == "1 Tin."
    journal(ris("Salt", DO="10.1000/1") * 2, "--merge-duplicates")
    assert listing("abstracts") == "1 Salt. https://doi.org/10.1000/1"


def test_an_abstract_is_hyphenated_in_its_own_language_and_not_its_documents():
    spanish = "El estudio de los censos y de las encuestas en el Perú."
    journal(ris("A", LA="en", AB=spanish) + ris("B", LA="fr", AB="Sel."), format="html")
    page = Path("journal/journal.html").read_text("utf-8")
    assert re.findall('class="text" lang="(..)"', page) == ["es", "fr"]


def test_lists_file_without_an_opening_article_and_without_regard_to_full_stops():
    names = "The Lancet", "Nat. Mater.", "Lancet", "Nat Mater", "L'Homme", "Los Angeles Times"
    journal("".join(ris(f"Work {n}", T2=name) for n, name in enumerate(names, 1)))
    assert listing("journals") == "L'Homme. 5 The Lancet. 1 3 Los Angeles Times. 6 Nat. Mater. 2 4"
    books = ("A Zoo", "[Sol]"), ("The Ant", "The Bodley Head"), ("Moths", "Sol")
    journal("".join(ris(title, "BOOK", PB=publisher) for title, publisher in books))
    assert listing("books") == "The Ant. 1 Moths. 2 A Zoo. 3"
    assert listing("publishers") == "The Bodley Head. 1 Sol. 2 3"


def test_an_author_has_one_heading_however_the_initials_are_stopped():
    names = "Paz, A.B", "Paz, A.B.", "Paz, A. B", "Paz, A. B.", "Roa, J.-P.", "Sol, C", "Sol, C."
    journal(ris("Salt", AU=[*names, "Amazon.com, Inc."]))
    headings = "Amazon.com, Inc.", "Paz, A. B.", "Roa, J.-P.", "Sol, C."
    assert listing("authors") == " ".join(f"{heading} 1 Salt." for heading in headings)


def test_chinese_is_wrapped_though_it_has_no_blanks():
    journal(ris("Salt", AB="图书馆。" * 30))
    rows = [row for row in Path("journal/abstracts.txt").read_text("utf-8").split() if "图" in row]
    # Each takes two of the 78 columns, and no line starts with a full stop.
    assert [len(row) for row in rows] == [38, 39, 39, 4]
    assert "".join(rows) == "图书馆。" * 30


def test_part_2_comes_before_part_10():
    journal(ris("Salt, part 10", "BOOK") + ris("Salt, part 2", "BOOK"))
    assert re.findall(r"part (\d+)", listing("abstracts")) == ["2", "10"]
