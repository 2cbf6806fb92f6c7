import pytest

from kwic360.errors import Kwic360Error
from kwic360.library.thesaurus import CrossReference
from tests.library.thesaurus.samples import typed


@pytest.mark.parametrize(
    ("term", "language", "descriptor"),
    [
        ("business  education", "", "COMMERCIAL EDUCATION"),
        ("ecole de commerce", "es", "ENSEÑANZA COMERCIAL"),
        ("Comercio", "en", "COMMERCE"),
        ("cursos de contabilidad", "fr", "BOOKKEEPING COURSES"),
        ("fishing", "en", None),
    ],
)
def test_any_term_leads_to_the_descriptor_in_the_language_asked_for(term, language, descriptor):
    assert typed().descriptor(term, language) == descriptor


def test_a_term_is_found_as_a_card_spells_and_cuts_it():
    long = "Законодательство в области информации и библиотечного дела в городах"
    thesaurus = typed(f"LANGUAGES en ru\nSalt / Соль\nLaw / {long}")
    assert thesaurus.descriptor("SOL'") == thesaurus.descriptor("sol") == "Salt"
    on_card = "Zakonodatel'stvo v oblasti informatsii i bibliotechnogo dela v gorodakh"[:60]
    assert thesaurus.descriptor(on_card) == "Law"


def test_a_word_of_two_languages_is_taken_in_the_one_asked_for():
    thesaurus = typed("LANGUAGES en fr\nBREAD / PAIN\nPAIN / DOULEUR")
    assert [thesaurus.descriptor("pain", language) for language in ("en", "fr")] == ["PAIN"] * 2
    assert [concept.name() for concept in thesaurus.find("pain", "fr")] == ["BREAD", "PAIN"]


def test_only_a_descriptor_is_one():
    assert [typed().is_descriptor(t) for t in ("educacion", "trade", "x")] == [True, False, False]


def test_the_nearest_to_a_misspelt_non_descriptor_is_its_descriptor():
    assert typed().nearest("busines educaton", 1) == ["COMMERCIAL EDUCATION"]
    assert typed().nearest("zoology") == []


def test_narrower_concepts_are_found_to_any_depth():
    (education,) = typed().find("education")
    names = [concept.name() for concept in education.all_narrower()]
    assert names == ["COMMERCIAL EDUCATION", "BOOKKEEPING COURSES"]


def test_references_lead_only_to_headings_that_the_index_has():
    assert typed().references(["Commerce", "Commercial education", "Fishing"]) == [
        CrossReference("BUSINESS EDUCATION", "Use", ("Commercial education",)),
        CrossReference("Commerce", "See also", ("Commercial education",)),
        CrossReference("Commercial education", "See also", ("Commerce",)),
        CrossReference("TRADE", "Use", ("Commerce",)),
    ]
    assert typed().references(["COMERCIO"], "es") == [
        CrossReference("TRÁFICO", "Use", ("COMERCIO",))
    ]


def test_a_language_that_it_lacks_is_refused_with_those_that_it_has():
    assert [typed().language(asked) for asked in (None, "ES", "fr-CA")] == ["en", "es", "fr"]
    with pytest.raises(Kwic360Error, match=r"no language de\. Choose among en, fr, es"):
        typed().language("de")
