"""BibTeX as biblatex, JabRef, Mendeley and the databases write it."""

import json
import shutil
import subprocess

import pytest
from hypothesis import given, settings

from tests.commands import AUTHORS, IMPRINT, punched
from tests.formats.reading import assert_read_or_refused_by_name, exported, items, mutations

RICH = r"""@string{j = "Andes"}
@article{a, author = {Ruiz, Ana and {World Health Organization} and King, Jr., Martin},
  title = {Salt in {DNA}}, journal = j # " Review", volume = 7, eid = {e12}, date = {1987-05},
  eprint = {2101.00001}, archivePrefix = {arXiv}, pmid = {123}, pmcid = {PMC9}}
@incollection{b, author = {\L{}ukasiewicz, Jan}, title = "Brine", pages = {3--9}, crossref = {c}}
@book{c, editor = {Vega, Luis}, title = {The reader}, publisher = {Sol}, year = 1990}
@mastersthesis{d, author = {Anna van den Berg}, title = {Tin}, school = {UNI}, year = 2001}
"""


@pytest.mark.parametrize(
    ("field", "names"),
    [
        ("family=Berg, given=Anna, prefix=van den, useprefix=true", ["van den Berg, Anna"]),
        ("given=Bo, family={Li}, suffix=Jr. and Paz, A.", ["Li, Bo, Jr.", "Paz, A."]),
        ("Rojas A, Vega LM, Soto P", ["Rojas, A.", "Vega, L.M.", "Soto, P."]),
        ("A. Rojas, L. Vega and P. Soto", ["Rojas, A.", "Vega, L.", "Soto, P."]),
        ("Rojas, Ana; Vega, Luis", ["Rojas, Ana", "Vega, Luis"]),
        ("Rojas AM and Vega L", ["Rojas, A.M.", "Vega, L."]),
        ("Martin L. King Jr. AND Ana Rojas et al.", ["King, Martin L., Jr.", "Rojas, Ana"]),
        ("World Health Organization and Bo Li", ["World Health Organization", "Li, Bo"]),
        ("Food and Agriculture Organization", ["Food and Agriculture Organization"]),
        ("{García Márquez}, Gabriel", ["García Márquez, Gabriel"]),
        (r"Mu\ifmmode \tilde{n}\else \~{n}\fi{}oz, M.", ["Muñoz, M."]),
    ],
)
def test_names_in_each_form_that_is_written(field, names):
    assert punched(f"@book{{k, title={{T}}, author={{{field}}}}}").only[AUTHORS] == names


@pytest.mark.parametrize(
    ("written", "title"),
    [
        (
            r"The \nth{21} meeting: {\smc salt} and\slash or brine",
            "The 21st meeting: salt and/or brine",
        ),
        (r"\nth{2}, \nth{13}", "2nd, 13th"),
        (
            r"Kova\ifmmode \check{c}\else \v{c}\fi{} and \ifmmode Z\else \v{Z}\fi{}agar",
            "Kovač and Žagar",
        ),
        (r"{\cyrchar\CYRS}{\cyrchar\cyro}\cyrl\cyrsftsn{} \u{\cyri}", "Соль й"),
        (r"\textlambda \'{\textomicron}\textgamma \textomicron \textvarsigma", "λόγος"),
        (r"\textgreek{l'ogos} of $\Upomega$", "λόγος of Ω"),
        (r"\mkbibquote{Salt} in \mkbibemph{situ}", '"Salt" in situ'),
    ],
)
def test_macros_give_what_they_print(written, title):
    outcome = exported(f"@book{{k, title={{{written}}}}}", "csl-json")
    assert json.loads(outcome.output)[0]["title"] == title
    assert "not known" not in outcome.messages


def test_the_summary_names_unknown_macros_and_unused_fields():
    deck = punched(r"@book{k, title={{\odd Salt} \pkg{in} \MINE}, owner={me}, price={}}")
    assert deck.titles == ["Salt in MINE"]
    assert r"source: TeX macros not known: \odd, \pkg, \MINE." in deck.messages
    assert "source: fields not used: owner." in deck.messages


@pytest.mark.parametrize(
    ("entries", "imprint"),
    [
        (
            "@mvbook{p, title={Works}, year=1980, month=may}\n"
            "@book{k, title={T}, volume=2, date={1995}, crossref={p}}",
            "Works, vol. 2 (1995)",
        ),
        (
            "@book{p, title={Reader}, subtitle={Andes}, date={1980}}\n"
            "@inbook{k, title={T}, year=1995, crossref={p}}",
            "Reader: Andes (1995)",
        ),
        (
            "@article{k, title={T}, journaltitle={Andes}, eid={e12}, date=1990}",
            "Andes, p. e12 (1990)",
        ),
        ("@book{k, maintitle={The Art}, title={T}, volume=2, date=1997}", "The Art, vol. 2 (1997)"),
        ("@book{k, title={T}, year=1980, date={1995/1997}}", "1995"),
        ("@book{k, title={T}, pubstate={inpress}}", "in press"),
        (
            "@article{k,\nTitle = {{T}},\nJournal = {{A}},\nEarly Access Date = {{JAN 2020}},\n}",
            "A",
        ),
    ],
)
def test_the_imprint_is_as_biblatex_has_it(entries, imprint):
    deck = punched(entries)
    assert (deck.documents["k"][IMPRINT], "0 warnings" in deck.messages) == ([imprint], True)


def test_xdata_gives_its_fields_and_is_no_document():
    deck = punched(
        "@xdata{sol, publisher={Sol}, xdata={lima}}\n@xdata{lima, location={Lima}}\n"
        "@xdata{y, date={1990}}\n@set{s, entryset={a}}\n@book{a, title={T}, xdata={sol, y}}"
    )
    assert deck.only[IMPRINT] == ["Lima: Sol (1990)"]


def test_mendeley_s_types_are_entries():
    text = "@web_page{a,\n title={A},\n websites={http://a.example}\n}\n@book_section{b, title={B}}"
    first, second = items(text)
    assert (first["type"], first["URL"], second["type"]) == (
        "webpage",
        "http://a.example",
        "chapter",
    )


@pytest.mark.parametrize("format", ["bibtex", "csl-json", "csv", "ris"])
def test_a_report_s_number_is_exported_as_no_year(format):
    [item] = items(exported("@techreport{a, title={T}, number={1850}}", format).output)
    assert (item["number"], "issued" in item) == ("1850", False)


def test_identifiers_are_read_and_written():
    first = items(RICH)[0]
    assert (first["PMID"], first["custom"]) == (
        "123",
        {"identifiers": ["arXiv:2101.00001", "PMCID:PMC9"]},
    )
    written = exported(RICH, "bibtex").output.decode()
    for field in (
        "eprint = {2101.00001}",
        "eprinttype = {arxiv}",
        "pmid = {123}",
        "pmcid = {PMC9}",
    ):
        assert field in written
    assert items("@misc{k, title={T}, eprint={77}, eprinttype={pubmed}}")[0]["PMID"] == "77"


@pytest.mark.parametrize("format", ["bibtex", "csl-json", "csv"])
def test_an_export_gives_the_same_citations_with_no_remainder(format):
    written = exported(RICH, format).output
    assert items(written) == items(RICH)
    assert b'[["' not in written.replace(b'""', b'"').replace(b'\\"', b'"')


@pytest.mark.skipif(not shutil.which("pandoc"), reason="pandoc is not installed")
@pytest.mark.parametrize(("ours", "its"), [("bibtex", "biblatex"), ("csl-json", "csljson")])
def test_pandoc_reads_what_is_written(ours, its):
    words = ["pandoc", "-f", its, "-t", "csljson"]
    done = subprocess.run(words, input=exported(RICH, ours).output, capture_output=True, check=True)
    article, chapter, *_ = json.loads(done.stdout)
    assert article["author"][1:] == [
        {"literal": "World Health Organization"},
        {"family": "King", "given": "Martin", "suffix": "Jr."},
    ]
    assert (article["issued"], article["PMID"]) == ({"date-parts": [[1987, 5]]}, "123")
    assert (chapter["container-title"], chapter["page"]) == ("The reader", "3-9")


@settings(max_examples=60)
@given(mutations(RICH.encode()))
def test_a_damaged_file_is_read_or_refused(content):
    assert_read_or_refused_by_name(exported(content, "bibtex", "--from", "bibtex"))


def test_of_mendeleys_several_addresses_the_first_is_taken():
    [item] = items("@misc{a, title = {Salt}, url = {http://a.org/x http://b.org/}}")
    assert item["URL"] == "http://a.org/x"


def test_an_author_who_is_marked_as_an_editor_is_one():
    [item] = items("@book{a, title = {Salt}, author = {Luis Vega (ed.)}}")
    assert item["editor"] == [{"family": "Vega", "given": "Luis"}]


@pytest.mark.parametrize(
    ("written", "families"),
    [
        ("John Smith, Mary Jones and Bo Lee", ["Smith", "Jones", "Lee"]),
        ("Lee Chong, Wei Ming and Bo Lee", ["Lee Chong", "Lee"]),
        ("Wei Wang 0001 and Bo Lee", ["Wang", "Lee"]),
        ("Wang, Wei and Lee, Bo and", ["Wang", "Lee"]),
    ],
)
def test_slips_in_a_list_of_authors(written, families):
    [item] = items(f"@misc{{a, title = {{Salt}}, author = {{{written}}}}}")
    assert [name["family"] for name in item["author"]] == families
    assert not any("and" in name["given"] for name in item["author"])


def test_an_address_in_howpublished_is_the_url():
    [item] = items(r"@misc{a, title = {Salt}, howpublished = {\url{https://a.org/x_y}}}")
    assert (item["URL"], item.get("container-title")) == ("https://a.org/x_y", None)
