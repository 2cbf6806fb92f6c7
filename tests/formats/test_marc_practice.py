"""MARC as libraries really write it."""

import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.commands import command, iso_record, punched, saved
from tests.formats.reading import items

FAULTS = Path(__file__).with_name("marc_faults")
TITLE = "=245  10$aSalt"


def as_text(*lines, leader="00000nam\\a2200000\\i\\4500"):
    return "\n".join([f"=LDR  {leader}", *lines, ""])


def item(content):
    return json.loads(command("export", saved(content), "--format", "csl-json").output)[0]


@pytest.mark.parametrize(
    ("name", "cards"),
    [
        ("245h", {"2": ["Salt flats : a survey"]}),
        ("264-manufacture", {"3": ["1990"]}),
        ("author-twice", {"1": ["Rojas, Ana"]}),
        ("date-hijri", {"3": ["al-Qahirah: Dar al-Shuruq (2001)"]}),
        ("latin1", {"1": ["Núñez, José"], "2": ["La población de México y España"]}),
        ("relators", {"1": ["Ruiz, Ana"]}),
        (
            "unimarc",
            {"1": ["Rossi, Anna"], "2": ["Il sale della terra"], "3": ["Milano: Sole (2014)"]},
        ),
        (
            "re-export",
            {
                "1": ["World Health Organization"],
                "2": ["Salt flats : a survey"],
                "3": ["Lima: Sol (1990)"],
                "4": ["Salt -- Peru"],
            },
        ),
    ],
)
def test_each_known_fault_has_its_right_result(name, cards):
    assert command("punch", FAULTS / f"{name}.mrc").only.items() >= cards.items()


def test_a_deleted_record_is_left_out_and_counted():
    deck = command("punch", FAULTS / "deleted.mrc", FAULTS / "latin1.mrc")
    assert (deck.status, len(deck.documents)) == (0, 1)
    assert "1 record left out, and not counted as read: marked as deleted" in deck.messages


@pytest.mark.parametrize(
    ("role", "variable"),
    [
        ("", "author"), ("$ejoint author.", "author"), ("$eautor$eeditor", "author"),
        ("$4aut$4fmo", "author"), ("$ekirjoittaja.", "author"), ("$eed.", "editor"),
        ("$ecompiler.", "editor"), ("$4http://id.loc.gov/vocabulary/relators/edt", "editor"),
        ("$etr.", "translator"), ("$eillustrator.", "contributor"), ("$4ths", "contributor"),
        ("$eauthor of introduction.", "contributor"), ("$edonor.", None), ("$4bnd", None),
        ("$5DLC", None), ("$tOther work.", None),
    ],
)  # fmt: skip
def test_a_name_has_the_role_that_its_relator_gives(role, variable):
    found = item(as_text(TITLE, f"=700  1\\$aLi, Bo,{role}"))
    roles = [key for key, names in found.items() if names == [{"family": "Li", "given": "Bo"}]]
    assert roles[:1] == [variable] * bool(variable)


@pytest.mark.parametrize(
    ("date", "coded", "year"),
    [
        ("1987 [i.e. 1988]", "1987", 1988), ("5750 [1989 or 1990]", "1989", 1989),
        ("Heisei 5 [1993]", "1993", 1993), ("1422.", "2001", 2001), ("2540", "1997", 1997),
        ("1492.", "1492", 1492), ("[19--]", "1950", 1950), ("c1987.", "1986", 1987),
    ],
)  # fmt: skip
def test_the_year_is_that_of_our_era_as_corrected(date, coded, year):
    found = item(as_text(f"=008  900101s{coded}", TITLE, f"=260  \\\\$c{date}"))
    assert found["issued"]["date-parts"] == [[year]]


def test_what_the_cataloguer_did_not_know_is_empty():
    imprint = "=264  \\1$a[Place of publication not identified] :$b[s.n.],$c1990."
    assert punched(as_text(TITLE, imprint)).only["3"] == ["1990"]


def test_the_title_in_its_own_script_is_kept_beside_the_romanised_one():
    found = item(
        as_text("=245  10$6880-01$aSol'.", "=880  10$6245-01$aСоль.", "=880  1\\$6100-00$aЛи, Бо")
    )
    assert (found["original-title"], found["author"][0]["family"]) == ("Соль", "Ли")


def test_an_article_has_its_host():
    host = "=773  0\\$7nnas$tAndes.$gVol. 24, no. 9 (Sept. 1993), p. 235-48"
    found = item(as_text(TITLE, host, leader="00000naa\\a2200000\\a\\4500"))
    wanted = {"type": "article-journal", "container-title": "Andes", "volume": "24", "issue": "9"}
    assert found.items() >= (wanted | {"page": "235-48"}).items()


def test_mnemonics_are_read():
    line = "=245  10$aA{tilde}no {dollar}5 {eacute}t{acute}e {Lstrok}{U+0105} {unknown}\n  and on"
    assert item(as_text(line))["title"] == "Año $5 été Łą {unknown} and on"


def test_unimarc_in_its_own_character_set():
    fields = [(100, b"  \x1fa20140730d2014"), (200, b"1 \x1fa\x88L'\x89\xc2et\xc2e fran\xd0cais")]
    assert punched(iso_record(fields, "nam0 22")).titles == ["L'été français"]


def test_latin_1_that_could_be_marc_8_goes_by_the_rest_of_its_file():
    titles = ["España", "José", "México"]
    records = (iso_record([(245, b"10\x1fa" + t.encode("latin-1"))], "nam  22") for t in titles)
    assert punched(b"".join(records)).titles == titles


def test_tags_that_no_card_has_are_named():
    assert "fields not used: 949." in punched(as_text(TITLE, "=949  \\\\$ax")).messages


XML = (
    '<m:collection xmlns:m="http://www.loc.gov/MARC21/slim"><m:record>'
    '<m:datafield tag="245" ind1="1" ind2="0"><m:subfield code="a">Salt &amp; tin</m:subfield>'
    "</m:datafield></m:record></m:collection>"
)


@pytest.mark.parametrize(
    "wrapper", ["{}", "<OAI-PMH><record><metadata>{}</metadata></record></OAI-PMH>"]
)
def test_marcxml_is_read_wherever_it_lies(wrapper):
    assert punched(wrapper.format(XML)).titles == ["Salt & tin"]


@pytest.mark.parametrize("entity", ['"aaaa"', 'SYSTEM "other.txt"'])
def test_no_entity_is_expanded(entity):
    saved("secret", "other.txt")
    deck = punched(f"<!DOCTYPE c [<!ENTITY e {entity}>]>" + XML.replace("tin", "&e;"))
    assert (deck.status, deck.output) == (12, b"")
    assert "source:1: the entity e is not expanded" in deck.messages


@pytest.mark.parametrize(
    ("format", "sample"),
    [
        ("marcxml", XML),
        ("mrk", as_text("=008  900101s1990", TITLE, "=700  1\\$a{acute}E")),
        ("worksheet", "BASE cds\nRECORD 1\n24 = Salt\n  flats\n70 = Li&#x41;\n"),
        ("fields", f"{'Salt':60}{'1':12}00010024\n{'Li':60}{'1':12}00020070\n"),
    ],
    ids=lambda value: value[:9],
)
@given(at=st.integers(0, 220), removed=st.integers(0, 9), put=st.binary(max_size=4))
def test_a_damaged_file_gives_a_result_or_a_located_error(format, sample, at, removed, put):
    data = sample.encode()
    deck = punched(data[:at] + put + data[at + removed :], "--from", format)
    assert deck.documents if deck.status == 0 else "source" in deck.messages


@pytest.mark.parametrize(
    ("name", "count", "author", "year", "title"),
    [
        ("marcxml-gpo.xml", 23, "United States. Congress", "1873", "Congressional record"),
        ("marc.mrk", 10, "Martinsson", "2000", "ActivePerl with ASP and ADO"),
        ("unimarc-bnr.mrc", 10, "", "1993", "3 numarali mühimme defteri"),
    ],
)
def test_real_files(shared, name, count, author, year, title):
    items = json.loads(
        command("export", shared / "data/more" / name, "--format", "csl-json").output
    )
    [name, *_] = items[0].get("author", [{"family": ""}])
    assert (len(items), name.get("literal", name.get("family"))) == (count, author)
    assert year in json.dumps(items[0]["issued"])
    assert items[0]["title"].startswith(title)


def test_a_record_from_koha_has_its_number_its_call_number_and_its_own_link():
    record = as_text(
        TITLE,
        "=040  \\\\$aDLC",
        "=050  00$aISSN RECORD",
        "=856  42$3Cover$uhttp://example.org/cover",
        "=856  40$uhttp://example.org/text",
        "=952  \\\\$o553.6 ROJ$p0001",
        "=999  \\\\$c12$d12",
    )
    deck = punched(record)
    assert deck.documents["12"]["0"] == ["553.6 ROJ"]
    assert deck.documents["12"]["9"] == ["http://example.org/text"]
    assert "fields not used: 040." in deck.messages


def test_a_local_subject_is_a_descriptor_and_an_adviser_no_author():
    [item] = items(
        "=LDR  00000nam a2200000 i 4500\n=100  1\\$aRojas, Ana\n=245  10$aSal\n"
        "=690  \\\\$aSalares$zChile\n=700  1\\$aVega, Luis,$easesor.\n"
    )
    assert item["keyword"] == "Salares -- Chile"
    assert [[name["family"] for name in item[role]] for role in ("author", "contributor")] == [
        ["Rojas"],
        ["Vega"],
    ]
