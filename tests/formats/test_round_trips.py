"""An export loses nothing, as we read it and as others do."""

import csv
import io
import json
import shutil
import subprocess
import unicodedata
from pathlib import Path
from xml.etree import ElementTree

import pymarc
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.formats.format import Reading, Run
from kwic360.formats.table import format_named
from kwic360.jobs.sources import Sources
from kwic360.library.citation import Citation
from kwic360.library.description import Description
from kwic360.library.names import Name
from kwic360.library.report import Report
from tests.commands import command, iso_record, saved
from tests.library.strategies import citations

FORMATS = ["ris", "bibtex", "csl-json", "marc", "marcxml", "csv", "worksheet", "isis"]
TRIP = Path(__file__).with_name("trip.bib")
FAO = "Food and Agriculture Organization of the United Nations, Regional Office for Latin America"
RUIZ, VEGA = Name("Ruiz, Ana"), Name("Vega, Luis")
IN_TRIP = [
    Citation(
        id="art", kind="article-journal", authors=(RUIZ, Name("World Health Organization", True)),
        title="Salt flats", container="Andes", volume="7", issue="2", pages="3-9", date="1987",
        doi="10.1000/xyz123", url="https://example.org/a", descriptors=("salt", "brine"),
        synopsis="About salt.",
    ),
    Citation(
        id="edited", kind="book", editors=(VEGA,), title="The Andean reader", publisher="Sol",
        place="Lima", date="1990", isbn="9780306406157",
    ),
    Citation(
        id="chap", kind="chapter", authors=(Name("King, Martin Luther, Jr."),), editors=(VEGA,),
        title="Brine", container="The Andean reader", pages="10-20", publisher="Sol", date="1990",
    ),
    Citation(
        id="corp", kind="report", authors=(Name(FAO, True),), title="Fish", publisher="FAO",
        date="2001",
        url="https://example.org/a/very/long/path/that/goes/on/and/on/for/more/than/sixty/columns.pdf",
    ),
    Citation(
        id="longdoi", kind="article-journal", authors=(Name("Łukasiewicz, Jan"),), title="Long DOI",
        container="JASIS", date="1998",
        doi="10.1002/(SICI)1097-4571(199806)49:8<693::AID-ASI4>3.0.CO;2-0",
    ),
    Citation(
        id="averylongcitationkey2020", kind="article-journal", authors=(RUIZ,), title="Long key",
        container="Andes", date="2020",
    ),
]  # fmt: skip


def described(path, format=None):
    sources = Sources((str(path),), Run(Reading(format), Report(lambda _: None)), Path("datasets"))
    return list(sources.unnumbered(Path()))


def cited(path, format=None):
    return [description.citation for description in described(path, format)]


def exported(path, format):
    outcome = command("export", path, "--format", format)
    assert outcome.status == 0, outcome.messages
    return outcome.output


def run(*words, given):
    if not shutil.which(words[0]):
        pytest.skip(f"needs {words[0]}")
    return subprocess.run(words, input=given, capture_output=True, check=True).stdout


@pytest.mark.parametrize("format", FORMATS)
def test_citations_come_back_from_the_formats_own_fields(format):
    output = exported(TRIP, format)
    assert cited(saved(output)) == IN_TRIP
    assert b'[["' not in output.replace(b'""', b'"').replace(b"&quot;", b'"').replace(b"\\", b"")


@pytest.mark.parametrize("format", FORMATS)
@given(citation=citations())
def test_any_citation_comes_back(format, citation):
    written = format_named(format).write([Description("", "00001", citation)], Report(print))
    assert cited(saved(b"".join(written)), format) == [citation]


@pytest.mark.parametrize("format", ["ris", "bibtex", "csl-json", "marcxml", "csv"])
def test_a_later_correction_wins_over_the_remainder(format):
    output = exported(saved("title = The <i> tag, by Smyth\nidentifier = x:1"), format)
    # Only the field that everyone sees is corrected, and it comes first.
    [citation] = cited(saved(output.replace(b"Smyth", b"Smith", 1)))
    assert (citation.title.endswith("by Smith"), citation.identifiers) == (True, ("x:1",))


@pytest.mark.parametrize(
    ("format", "reader"), [("bibtex", "bibtex"), ("bibtex", "biblatex"), ("csl-json", "csljson")]
)
def test_pandoc_finds_the_kind_the_names_the_container_and_the_pages(format, reader):
    items = json.loads(run("pandoc", "-f", reader, "-t", "csljson", given=exported(TRIP, format)))
    assert [item["type"] for item in items] == [citation.kind for citation in IN_TRIP]
    article, edited, chapter, report, polish, _ = items
    assert article["author"] == [
        {"family": "Ruiz", "given": "Ana"},
        {"literal": "World Health Organization"},
    ]
    assert [article[key] for key in ("container-title", "volume", "issue")] == ["Andes", "7", "2"]
    assert [item["page"].replace("–", "-") for item in (article, chapter)] == ["3-9", "10-20"]
    assert edited["editor"] == chapter["editor"] == [{"family": "Vega", "given": "Luis"}]
    assert chapter["author"] == [{"family": "King", "given": "Martin Luther", "suffix": "Jr."}]
    assert chapter["container-title"].lower() == "the andean reader"
    assert report["author"] == [{"literal": FAO}]
    assert (polish["author"][0]["family"], polish["DOI"]) == ("Łukasiewicz", IN_TRIP[4].doi)


def test_pandoc_finds_signs_of_tex_as_text():
    title = r"50% of $5 & a_b #1 {x} \y ~z^2"
    output = exported(saved(f"title = {title}"), "bibtex")
    assert (
        json.loads(run("pandoc", "-f", "bibtex", "-t", "csljson", given=output))[0]["title"]
        == title
    )


def test_bibutils_finds_the_kind_the_names_the_container_and_the_pages():
    mods = ElementTree.fromstring(run("ris2xml", given=exported(TRIP, "ris")))
    article, edited, chapter, report, polish, _ = mods

    def texts(item, path):
        return [found.text for found in item.findall(path, {"": "http://www.loc.gov/mods/v3"})]

    kinds = [texts(item, "genre") for item in (article, edited, chapter, report)]
    assert kinds == [["journal article"], ["book"], ["book chapter"], ["technical report"]]
    family = "name/namePart[@type='family']"
    assert [texts(item, family)[0] for item in (article, chapter, polish)] == [
        "Ruiz",
        "King",
        "Łukasiewicz",
    ]
    assert (texts(edited, family), texts(edited, "name/role/roleTerm")) == (["Vega"], ["editor"])
    assert texts(chapter, f"relatedItem/{family}") == ["Vega"]
    hosts = [texts(item, "relatedItem/titleInfo/title") for item in (article, chapter)]
    assert hosts == [["Andes"], ["The Andean reader"]]
    assert [texts(item, "part/extent/*") for item in (article, chapter)] == [
        ["3", "9"],
        ["10", "20"],
    ]


@pytest.mark.parametrize("format", ["marc", "marcxml"])
def test_pymarc_finds_the_kind_the_names_the_container_and_the_pages(format):
    read = pymarc.MARCReader if format == "marc" else pymarc.parse_xml_to_array
    article, edited, chapter, report, polish, _ = records = list(
        read(io.BytesIO(exported(TRIP, format)))
    )
    assert [str(record.leader)[5:10] for record in records[:4]] == [
        "nab a",
        "nam a",
        "naa a",
        "nam a",
    ]
    assert [(len(each["008"].data), each["008"].data[6:11]) for each in records[:2]] == [
        (40, "s1987"),
        (40, "s1990"),
    ]
    assert (article["100"]["a"], article["710"]["a"]) == ("Ruiz, Ana", "World Health Organization")
    assert (report["110"]["a"], report["008"].data[24]) == (FAO, "t")
    assert (edited["700"]["a"], edited["700"]["4"], edited.isbn) == (
        "Vega, Luis",
        "edt",
        "9780306406157",
    )
    assert (article["773"]["t"], article["773"]["g"]) == ("Andes", "Vol. 7, no. 2, p. 3-9")
    assert (chapter["773"]["t"], chapter["100"]["c"]) == ("The Andean reader", "Jr.")
    assert (article["024"]["a"], article["024"]["2"]) == ("10.1000/xyz123", "doi")
    assert (article["856"]["u"], polish["100"]["a"]) == (IN_TRIP[0].url, "Łukasiewicz, Jan")
    assert [tuple(each["245"].indicators) for each in (article, edited)] == [("1", "0"), ("0", "4")]


@pytest.mark.parametrize(
    ("title", "language", "count"),
    [
        ("A study", "", "2"), ("L'eau", "fr", "2"), ("Los pobres", "es", "4"), ("Theory", "", "0"),
        ("El Salvador hoy", "es", "0"), ("Die casting", "en", "0"), ('"The end"', "", "5"),
    ],
)  # fmt: skip
def test_the_non_filing_count(title, language, count):
    [record] = pymarc.MARCReader(exported(saved(f"title = {title}\nlanguage = {language}"), "marc"))
    assert record["245"].indicator2 == count


def test_the_sheet_starts_with_the_columns_of_the_first_release():
    header, article, *_ = csv.reader(io.StringIO(exported(TRIP, "csv").decode("utf-8-sig")))
    assert list(zip(header, article, strict=True))[:10] == [
        ("Reference", "art"),
        ("Codes", ""),
        ("Authors", "Ruiz, Ana; World Health Organization"),
        ("Title", "Salt flats"),
        ("Imprint", "Andes, vol. 7, no. 2, pp. 3-9 (1987)"),
        ("Year", "1987"),
        ("Descriptors", "salt; brine"),
        ("Synopsis", "About salt."),
        ("Notes", ""),
        ("Other cards", ""),
    ]


def test_several_sources_make_one_export():
    marc = saved(iso_record([(1, b"art"), (245, b"10\x1faTin")]), "b.mrc")
    outcome = command("export", TRIP, marc, saved("Zinc", "c.txt"), "-o", "all.json")
    assert "8 records read: 8 exported as CSL-JSON" in outcome.messages
    assert [citation.title for citation in cited("all.json")[5:]] == ["Long key", "Tin", "Zinc"]


@pytest.mark.parametrize("format", ["marc", "marcxml", "worksheet"])
@given(texts=st.lists(st.text(st.characters(categories=["L", "P", "S", "M", "Zs"])), max_size=4))
def test_a_marc_record_keeps_every_field(format, texts):
    fields = [
        (9, b"a^b "),
        (245, b"10\x1faE=mc^2"),
        *((987, f"1 \x1fz{t}".encode()) for t in texts),
    ]
    original = iso_record(fields)
    assert exported(saved(exported(saved(original), format)), "marc") == original


def test_an_isis_record_keeps_every_field_even_beyond_its_code_page():
    typed = "BASE cds\n\nRECORD 00001\n24 = Łódź #1 &#x26;#x41;\n69 = <a>\n901 = ^xlocal\n\n"
    assert exported(saved(exported(saved(typed), "isis")), "worksheet").decode() == typed


@pytest.mark.parametrize("format", ["marc", "marcxml", "worksheet"])
@pytest.mark.parametrize("name", ["gpo-covid-utf8.mrc", "gpo-covid-marc8.mrc"])
def test_real_marc_comes_back_field_for_field(shared, name, format):
    def fields(data):
        records = pymarc.MARCReader(data)
        return [[unicodedata.normalize("NFC", str(f)) for f in record.fields] for record in records]

    path = shared / "data" / name
    assert fields(exported(saved(exported(path, format)), "marc")) == fields(path.read_bytes())


@pytest.mark.parametrize("format", ["isis", "worksheet"])
@pytest.mark.parametrize(
    ("name", "encoding"),
    [("cds", "cp850"), ("cds-crlf", "cp850"), ("lilacs30", "cp1252"), ("cepal-derived", "cp1252")],
)
def test_real_isis_comes_back_field_for_field(shared, name, encoding, format):
    def text(data, encoding):
        joined = data.translate(bytes.maketrans(b"\x1d\x1e", b"##"), b"\r\n")
        return joined.decode(encoding)

    path = shared / "data" / f"isis-{name}.iso"
    back = exported(saved(exported(path, format)), "isis")
    assert text(back, "cp1252") == text(path.read_bytes(), encoding)


def test_a_date_that_was_corrected_without_its_year_is_a_warning():
    sheet = exported(saved("title = Salt\ndate = 1987-03-02"), "csv")
    corrected = saved(sheet.replace(b'"1987-03-02"', b'"1978-03-02"'), "corrected.csv")
    assert "the Date, '1978-03-02', is not in the Year" in command("punch", corrected).messages
