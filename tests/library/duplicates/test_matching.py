"""Which pairs are sure, which are doubtful, and how groups are made of them."""

import pytest

from kwic360.library.citation import Citation
from kwic360.library.description import Description
from kwic360.library.duplicates import grouping
from kwic360.library.duplicates.tally import Tally
from kwic360.library.duplicates.traits import traits_of
from kwic360.library.names import name_of

TITLE = "Haemolytic anaemia in the miners of Zambia"
PAPER = {
    "title": TITLE, "authors": "Müller, Anna; van der Berg, Jan", "date": "2010",
    "container": "Journal of Tropical Medicine", "volume": "12", "issue": "3", "pages": "1528-1535",
}  # fmt: skip
BARE = dict.fromkeys(["container", "volume", "issue", "pages"], "")
DOI = {"doi": "10.1000/abc"}
CHAPTER = DOI | BARE | {"kind": "chapter"}
BOOK = DOI | BARE | {"kind": "book"}
IN_SUPPLEMENT = DOI | {"issue": "Suppl 1", "pages": "S44"}


def cited(changes):
    fields = PAPER | changes
    names = tuple(map(name_of, filter(None, fields["authors"].split("; "))))
    return Citation(**fields | {"authors": names})


def found(*records, settled=0):
    traits = [traits_of(Description.of_citation("", cited(each))) for each in records]
    result = grouping.duplicates_among(traits, settled)
    return [g.members for g in result.sure], [g.members for g in result.doubtful]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({}, {"title": "HEMOLYTIC ANEMIA IN MINERS OF ZAMBIA. [Review] [45 refs]"}),
        ({}, {"authors": "Mueller, A.; Berg, J. van der", "container": "J Trop Med"}),
        ({}, {"pages": "1528-35", "issue": "3 Pt 2", "date": "2011"}),
        ({}, {"title": f"{TITLE}: a cohort study"}),
        ({}, {"title": f"{TITLE}.[Erratum appears in J Trop Med. 2010;12(4):9]"}),
        ({}, {"title": "[Blood disorders among copper workers]"}),
        ({}, BARE),
        ({}, BARE | {"imprint": "J Trop Med, vol. 12, pp. 1528-1535 (2010)"}),
        (BARE, BARE | {"title": TITLE.replace("miners", "minres")}),
        (DOI, {"doi": "10.1000/ABC", "title": "Anémie hémolytique"}),
        (DOI, DOI | BARE | {"title": "", "authors": ""}),
        ({"title": f"{TITLE}, part II"}, {"title": f"{TITLE}. Part 2"}),
        (
            BARE | {"title": "β-blockers and α-waves"},
            BARE | {"title": "Beta blockers & alpha waves"},
        ),
        (BARE | {"title": "关于沙漠的研究"}, BARE | {"title": "关于沙漠的研究。"}),
        (BARE | {"isbn": "0-306-40615-2"}, BARE | {"isbn": "9780306406157", "authors": ""}),
        ({"id": "mu10"}, {"id": "mu10", "date": "2001"}),
        (CHAPTER | {"pages": "1-8"}, CHAPTER | {"pages": "311-318"}),
        (CHAPTER, CHAPTER | {"title": f"{TITLE}: a cohort study"}),
        (BOOK, BOOK | {"authors": "Ortiz, Ana"}),
        (DOI | BARE, DOI | BARE | {"title": "[Blood disorders among copper workers]"}),
        (BARE | {"authors": "Orlov, Yuri"}, BARE | {"authors": "Orlov, Iu. A."}),
        (BARE | {"authors": "Smith, JA"}, BARE | {"authors": "Smith, Alan"}),
        (BARE | {"edition": "2nd rev. ed."}, BARE | {"edition": "Segunda edición"}),
        (BARE | {"title": f"{TITLE} [Spanish]"}, BARE),
    ],
)
def test_one_document_is_known_however_it_is_written(first, second):
    assert found(first, second) == found(second, first) == ([(0, 1)], [])


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({"title": f"{TITLE}, part I"}, {"title": f"{TITLE}, part II"}),
        (DOI | {"title": f"{TITLE} 1"}, DOI | {"title": f"{TITLE} 2"}),
        ({}, {"title": f"Erratum: {TITLE}"}),
        (DOI, DOI | {"title": f"Correction to: {TITLE}"}),
        ({}, BARE | {"title": f"{TITLE} - Reply"}),
        ({}, {"issue": "Suppl 1", "pages": "S44"}),
        ({}, BARE | {"container": "Proceedings of the Lusaka Congress"}),
        (BARE | {"kind": "article-journal"}, BARE | {"kind": "paper-conference"}),
        (BARE, BARE | {"title": TITLE.replace("Zambia", "Gambia")}),
        (BARE | {"id": "mu10"}, BARE | {"id": "mu10", "title": TITLE.replace("miners", "monks")}),
        ({"pages": "7"}, {"pages": "7", "title": TITLE.replace("miners", "monks")}),
        (BARE, BARE | {"date": "2011"}),
        (BARE | {"edition": "2nd"}, BARE | {"edition": "Third edition"}),
        (BARE | {"language": "en"}, BARE | {"language": "es"}),
        (BARE | {"title": "Programming in C++"}, BARE | {"title": "Programming in C#"}),
        (BARE | {"title": "Quarterly report", "id": "a"}, BARE | {"title": "Quarterly report"}),
        (DOI, {"doi": "10.1000/abd"}),
        (DOI, DOI | {"title": "Another chapter altogether", "pages": "9-20"}),
        ({}, {"authors": "Ortiz, Ana"}),
        (BARE | {"authors": "Wang, Li"}, BARE | {"authors": "Wang, Hong"}),
        (BARE | {"title": f"{TITLE} [Spanish]"}, BARE | {"title": f"{TITLE} [French]"}),
        (BARE | {"edition": "1st"}, BARE | {"edition": "Rev. ed."}),
        ({}, {"title": f"Fe de erratas: {TITLE}"}),
        ({}, {"issue": "", "pages": "", "title": f"{TITLE} [abstract]"}),
        ({"id": "mu10", "pages": ""}, {"id": "mu10", "pages": "", "volume": "13"}),
        (IN_SUPPLEMENT, IN_SUPPLEMENT | {"title": "Silicosis in the copper belt"}),
        (IN_SUPPLEMENT, IN_SUPPLEMENT | {"title": TITLE.replace("miners", "monks")}),
        (CHAPTER | {"title": "Preface"}, CHAPTER | {"title": "Preface", "authors": "Ortiz, Ana"}),
        (BOOK, CHAPTER | {"title": f"{TITLE}: an introduction"}),
        (BOOK | {"volume": "1"}, BOOK | {"volume": "2"}),
        (BOOK | {"edition": "2"}, BOOK | {"edition": "3"}),
    ],
)
def test_a_doubtful_pair_is_shown_and_never_sure(first, second):
    assert found(first, second) == found(second, first) == ([], [(0, 1)])


def test_a_shared_key_or_a_common_title_is_nothing():
    assert found({"id": "k"}, BARE | {"id": "k", "title": "Bees"}) == ([], [])
    editorial = BARE | {"title": "Editorial"}
    assert found(editorial, editorial | {"authors": "Ortiz, Ana"}) == ([], [])


def test_a_record_that_says_little_does_not_join_two_that_differ():
    [group], _ = found({}, BARE, {"pages": "9-12"})
    assert group in [(0, 1), (1, 2)]


def test_settled_records_stay_apart_and_a_new_one_joins_the_likelier():
    assert found({"id": "a"}, {"id": "b"}, {"id": "b"}, settled=2) == ([(1, 2)], [])


def test_the_comparisons_grow_with_the_file_even_when_all_titles_are_alike(monkeypatch):
    compared, verdict_on = [], grouping.verdict_on
    monkeypatch.setattr(
        grouping, "verdict_on", lambda *pair: compared.append(1) or verdict_on(*pair)
    )
    series = [BARE | {"title": f"{TITLE}, number {n}, {TITLE}"} for n in range(500)]
    sure, _ = found(*series, *[series[77] | {"id": f"k{n}"} for n in range(100)])
    assert sure == [(77, *range(500, 600))]
    assert len(compared) < 600 * 2 * grouping.WINDOW


@pytest.mark.parametrize(
    ("records", "repeats"),
    [
        ([], 0),
        ([{}, {"title": f"{TITLE.upper()}.", "pages": "1528-35"}, BARE | DOI], 2),
        ([DOI, DOI | {"title": "Anémie"}, DOI], 2),
        ([DOI, {"doi": "10.1000/abd"}], 0),
        ([{}, {"pages": "9"}, {"date": "2011"}, {"title": ""}, {"title": ""}], 0),
    ],
)
def test_the_cheap_count_goes_by_doi_or_by_title_year_and_author(records, repeats):
    tally = Tally()
    for record in records:
        tally.add(cited(record))
    assert tally.repeats == repeats
