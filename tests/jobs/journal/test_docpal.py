"""The journal of DOCPAL's own records."""

from pathlib import Path

import pytest

from tests.commands import command, saved
from tests.journals import docpal, journal, listing, words
from tests.submitting import ROOT

GENERAL = "85 = <POBL:GENERAL>"


def book(first, title, *more, category=GENERAL):
    return first, "02 = V", "03 = m", f"20 = {title}", category, *more


@pytest.fixture(scope="module")
def number_12(shared, tmp_path_factory):
    given, folder = shared / "docpal1978", tmp_path_factory.mktemp("number12")
    options = "--issue", 12, "--thesaurus", given / "thesaurus.txt", "--format", "txt,pdf"
    outcome = command("journal", given / "number12.txt", *options, "-o", folder)
    assert outcome.status == 0, outcome.messages
    return folder


@pytest.mark.parametrize("name", ["abstracts", "subjects", "geographic", "authors", "conferences"])
def test_each_page_of_1978_is_printed_again(shared, number_12, name):
    printed = (shared / "docpal1978" / f"printed-{name}.txt").read_text("utf-8")
    assert words(printed) in words(listing(name, number_12))


def test_the_order_is_speciality_aspect_country_and_accession_number():
    records = docpal(
        book("AR 1.00", "Sixth", category="85 = <MORTGEN:PROF>"),
        book("ZZ 2.00", "Fifth"),
        book("XL 3.00", "Fourth"),
        book("CL 10.00", "Third"),
        book("CL 9.00", "Second"),
        book("ZZ 11.00", "First", category="85 = <POBL:PROF>"),
    )
    journal(records, "--issue", 7)
    titles = "First", "Second", "Third", "Fourth", "Fifth", "Sixth"
    text = listing("abstracts")
    assert sorted(titles, key=text.index) == list(titles)
    assert "7-001 11.00 ZZ First." in text
    assert "7-006 1.00 AR Sixth." in text


def test_a_number_of_this_issue_is_kept_and_the_others_follow_the_highest():
    records = docpal(
        book("AR 1.00", "New", "97 = 11-500"),
        book("CL 2.00", "Late", "97 = 12-040"),
        book("PE 3.00", "Early", "97 = 11-001", "97 = 12-007"),
    )
    journal(records, "--issue", 12, "--numbered", "numbered.txt")
    first = listing("abstracts")
    assert words(first).endswith(
        "12 007 3 00 pe early s l s e s f 12 040 2 00 cl late s l s e s f "
        "12 041 1 00 ar new s l s e s f"
    )
    numbered = Path("numbered.txt").read_text("utf-8")
    assert "97 = 11-500\n97 = 12-041" in numbered
    journal(numbered, "--issue", 12)
    assert listing("abstracts") == first


def test_one_number_for_two_records_is_refused():
    records = docpal(book("AR 1.00", "A", "97 = 12-001"), book("CL 2.00", "B", "97 = 12-001"))
    messages = journal(records, "--issue", 12, status=12).messages
    assert "record 2.00: record 1.00 has the number 12-001 too" in messages


def test_the_other_categories_refer_to_the_abstract():
    both = "85 = <NUP:SOC> <POBL:RECOL>"
    journal(docpal(book("CL 1.00", "Bodas", "13 = PAZ, Ana", "72 = Texto.", category=both)))
    text = listing("abstracts")
    assert text.count("Texto.") == 1
    parts = "Data Sources", "PAZ, Ana. Bodas. Véase 1.", "NUPCIALIDAD", "Texto."
    assert sorted(parts, key=text.index) == list(parts)


@pytest.mark.parametrize(
    ("category", "said"),
    [
        ("<MORTGN:SOC>", "no speciality is 'MORTGN'. Did you mean MORTGEN?"),
        ("<POBL:MEDICON>", "no aspect is 'MEDICON'. Did you mean MEDICION?"),
        ("POBL", "Write each as <SPECIALITY:ASPECT>."),
        ("<POBL:SOC> <NUP:SOC> <PEA:SOC> <RURAL:SOC>", "has 4 categories"),
    ],
)
def test_a_wrong_category_is_named_with_its_place(category, said):
    records = docpal(book("AR 1.00", "A"), book("CL 2.00", "B", category=f"85 = {category}"))
    [line] = (m for m in journal(records, status=12).messages.splitlines() if said in m)
    assert line.startswith("source:9: record 2.00: field 85")
    assert not Path("journal").exists()


def test_a_record_with_no_category_comes_last_with_a_warning():
    outcome = journal(docpal(book("AR 1.00", "A", category="61 = Es"), book("CL 2.00", "B")))
    assert "record 1.00: it has no category" in outcome.messages
    assert "NO CATEGORY" in listing("abstracts").partition("CL B.")[2]


ARTICLE = "02 = P", "03 = a", "29 = Notas de Población", "31 = 5", "35 = Abril 1977", GENERAL
OF_A_BOOK = (
    "02 = L", "13 = MORA, Luis", "14 = Ed", "20 = Población y tierra", "26 = Siglo Nuevo",
    "27 = Lima", "28 = PE", "33 = 19760000", GENERAL,
)  # fmt: skip


def test_an_article_is_cited_with_its_journal_and_listed_under_it():
    records = docpal(
        ("BR 1.00", *ARTICLE, "04 = SILVA, Rui", "09 = O êxodo", "11 = The exodus", "32 = 13",
         "12 = 9-31", "61 = Pt", "73 = 12T"),
        ("CL 2.00", *ARTICLE, "06 = CELADE", "10 = Censos", "11 = Censuses", "61 = En"),
    )  # fmt: skip
    journal(records)
    assert (
        "BR SILVA, Rui. O êxodo / The exodus. Notas de Población, 5(13): 9-31, Abril 1977. 12 ref."
    ) in listing("abstracts")
    assert "CL CELADE. Censuses / Censos. Notas de Población, 5, Abril" in listing("abstracts")
    assert listing("journals") == "Notas de Población. 1 2"
    assert listing("authors") == "CELADE 2 Censuses. SILVA, Rui 1 O êxodo."
    assert not Path("journal/books.txt").exists()


def test_a_book_is_listed_once_with_its_chapters():
    records = docpal(
        ("PE 1.00", "03 = m", *OF_A_BOOK, "24 = 210"),
        ("PE 1.01", "03 = a", *OF_A_BOOK, "04 = RIOS, Eva", "10 = La sierra", "12 = 15-40"),
        book("PE 2.00", "Un informe"),
    )
    journal(records)
    text = listing("abstracts")
    assert "MORA, Luis, ed. Población y tierra. Lima, Siglo Nuevo, 1976. 210 pags." in text
    assert (
        "RIOS, Eva. La sierra. En: MORA, Luis, ed. Población y tierra. Lima, Siglo Nuevo, 1976. "
        "pags. 15-40."
    ) in text
    assert listing("books") == "Población y tierra. MORA, Luis (1976). 1 2"
    assert listing("publishers") == "Siglo Nuevo (Lima, PE). 1 2"
    assert listing("authors") == "MORA, Luis 1 Población y tierra. RIOS, Eva 2 La sierra."


def test_a_thesis_names_its_degree_and_university():
    lines = "37 = Universidad de Chile", "38 = Santiago", "40 = Magíster", "35 = 1975"
    journal(docpal(("CL 1.00", "02 = VT", "03 = m", "20 = Censos", GENERAL, *lines)))
    assert "Censos. Santiago, Universidad de Chile, 1975. Tesis (Magíster)." in listing("abstracts")


@pytest.mark.parametrize(
    ("descriptors", "printed"),
    [("<*UNO> <DOS> *<TRES>", "<UNO> <TRES>"), ("<UNO> <DOS>", "<UNO> <DOS>")],
)
def test_only_starred_descriptors_are_printed_if_any_has_a_star(descriptors, printed):
    journal(docpal(book("CL 1.00", "A", "71 = Fin", "72 = Texto.", f"76 = {descriptors}")))
    assert listing("abstracts").endswith(f"Fin. Texto. {printed}")


def test_countries_file_by_their_spanish_names():
    journal(docpal(book("XL 1.00", "A", "87 = US DE XL")))
    entry = "Población General 1 A. US DE XL"
    assert (
        listing("geographic") == f"ALEMANIA {entry} AMÉRICA LATINA {entry} ESTADOS UNIDOS {entry}"
    )


def test_sections_take_the_place_of_categories():
    sections = saved("Chile: TEXT V87 = CL", "sections")
    journal(docpal(book("CL 1.00", "A", "87 = CL")), "--sections", sections)
    assert words(listing("abstracts")).startswith("chile 1 1 00 cl a")


def test_a_users_copy_of_the_base_makes_the_same_journal():
    base = (ROOT / "kwic360/library/base/built_in/docpal.toml").read_bytes()
    sheets = docpal(book("CL 1.00", "A")).removeprefix("BASE docpal\n")
    journal(sheets, "--base", saved(base, "ours.toml"), "--numbered", "numbered.txt")
    assert "POBLACIÓN GENERAL" in listing("abstracts")
    assert "97 = 1" in Path("numbered.txt").read_text("utf-8")


def test_a_tape_prints_as_the_records_that_it_was_made_from():
    records = docpal(book("CL 2.00", "Sal", "76 = <*MINAS> <SAL>"), book("AR 1.00", "Cobre"))
    journal(records, "-o", "direct")
    assert command("export", "source", "--format", "unisist", "-o", "tape").status == 0
    outcome = command("journal", "tape", "--format", "txt")
    assert "not used" not in outcome.messages
    assert "POBLACIÓN GENERAL" in listing("abstracts")
    made = [{p.name: p.read_bytes() for p in Path(d).iterdir()} for d in ("direct", "journal")]
    assert made[0] == made[1]


def test_a_tape_of_other_records_prints_in_the_ordinary_style():
    source = saved("title = Salt\nauthor = Paz, Ana\nabstract = Of salt.\n")
    assert command("export", source, "--format", "unisist", "-o", "tape").status == 0
    assert command("journal", "tape", "--format", "txt").status == 0
    assert listing("abstracts").startswith("1 Paz, Ana. Salt.")
