import pytest

from kwic360.errors import Kwic360Error
from kwic360.library.thesaurus import from_bytes
from kwic360.library.thesaurus import typed as form
from tests.library.thesaurus.samples import contents, typed


def test_a_concept_has_all_that_was_typed_and_the_reverse_of_each_relation():
    thesaurus = typed()
    education, commercial, bookkeeping, commerce = thesaurus.concepts
    assert commercial.facets == ["06.03.07"]
    assert thesaurus.facets["06.03.07"] == {"en": "Vocational training"}
    assert commercial.scope_notes == [("en", "The study of commercial subjects.")]
    assert commercial.history_notes == [("fr", "Depuis 1970.")]
    assert commerce.non_descriptors == [("en", "TRADE"), ("es", "TRÁFICO")]
    assert bookkeeping.descriptors == {"en": "BOOKKEEPING COURSES", "es": "CURSOS DE CONTABILIDAD"}
    assert education.narrower == bookkeeping.broader == commerce.related == [commercial]


def test_what_is_written_reads_back_the_same():
    assert contents(typed("\n".join(form.write(typed())))) == contents(typed())


def test_descriptors_may_look_like_the_other_lines():
    names = ["LANGUAGES", "TITLE DEEDS", "FACET ANALYSIS", "LANGUAGES OF USA", "HIV/AIDS"]
    assert [concept.name() for concept in typed("\n".join(names)).concepts] == names


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("A\n BT B\nB\n BT C\nC\n BT A", "t.txt:6: broader terms go in a circle: A BT B BT C BT A"),
        ("A\n NT A", "t.txt:2: broader terms go in a circle: A BT A"),
        ("WATER\nICE\n RT WATTER", "t.txt:3: RT WATTER names no descriptor. Did you mean WATER?"),
        ("A\n UF X\nB\n BT X", "t.txt:4: BT X names no descriptor. Use A."),
        ("A\n UF b\nB", "t.txt:2: b is both a non-descriptor of A and a descriptor, at t.txt:3"),
        ("A\nB\na", "t.txt:3: a is already a descriptor, at t.txt:1"),
        ("A\n RT A", "t.txt:2: A is related to itself"),
        ("A\n XT B", "t.txt:2: 'XT' is none of FC, SN"),
        ("A\nBT B\nB", "t.txt:2: in column 1, this BT would be a descriptor. Indent it."),
        (" BT A\nA", "t.txt:1: this BT has no descriptor above it"),
        ("A\n USE B\nB", "t.txt:2: USE is made from UF. Type UF A under B"),
        ("A\t/\tB\nWATER\tEAU", "t.txt:2: a tab does not divide terms"),
        ("A\n BT", "t.txt:2: nothing follows BT"),
        ("A\n ID 12", "t.txt:2: an ID is a URI"),
        ("LANGUAGES en\nA / B", "t.txt:2: this line has 2 terms, and LANGUAGES names 1"),
        ("LANGUAGES en\nA\n UF(de) B", "t.txt:3: de is not among the LANGUAGES"),
        ("A\nLANGUAGES en fr", "t.txt:2: LANGUAGES must be the first line"),
        ("LANGUAGES English French\nA / B", "t.txt:1: LANGUAGES takes codes"),
        ("* Nothing.", "t.txt has no concepts"),
    ],
)
def test_a_fault_is_named_with_its_line(text, message):
    with pytest.raises(Kwic360Error) as raised:
        typed(text)
    assert str(raised.value).startswith(message)


def test_all_faults_come_in_one_run_in_the_order_of_the_file():
    with pytest.raises(Kwic360Error) as raised:
        typed("A\n BT A\n RT Z\n QQ 1")
    places = [line[:7] for line in str(raised.value).splitlines() if line.startswith("t.txt")]
    assert places == ["t.txt:2", "t.txt:3", "t.txt:4"]


def test_a_chain_may_be_longer_than_pythons_stack():
    chain = "T0\n" + "".join(f"T{n + 1}\n NT T{n}\n" for n in range(3000))
    assert len(typed(chain).concepts[-1].all_narrower()) == 3000


@pytest.mark.parametrize("encoding", ["cp850", "cp1252", "mac-roman"])
def test_a_western_code_page_is_told_by_its_words(encoding):
    names = ["EDUCACIÓN", "Enseñanza técnica"]
    thesaurus = from_bytes("\n".join(names).encode(encoding), "t.txt")
    assert [concept.name() for concept in thesaurus.concepts] == names


def test_another_code_page_is_refused():
    with pytest.raises(Kwic360Error, match="Save it as UTF-8"):
        from_bytes("Образование\nТорговля\n".encode("cp1251"), "t.txt")


@pytest.mark.parametrize(
    "text",
    ["TY  - BOOK\nTI  - Wells\nER  -", "@book{a,\n title={Wells}}", "title = Wells\nyear = 2003"],
)
def test_a_bibliography_is_not_taken_for_a_thesaurus(text):
    with pytest.raises(Kwic360Error, match="looks like a bibliography"):
        typed(text)


def test_a_descriptor_that_looks_like_a_record_is_written_so_that_it_reads_back():
    thesaurus = typed("&#x52;ECORD 1")
    assert contents(typed("\n".join(form.write(thesaurus)))) == contents(thesaurus)
