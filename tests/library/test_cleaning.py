"""What citation_of mends in the fields of any format."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.library.citation import Citation, citation_of
from kwic360.library.imprint import imprint_of, year_in
from kwic360.records import text as record_text
from tests.commands import punched


def title(text):
    return citation_of({"title": text}).title


@pytest.mark.parametrize(
    "text", ["La población", "voilà tout", "Łódź", "It’s “salt”", "Соль", "β-Fe", "日本", "É só"]
)
@pytest.mark.parametrize("times", [1, 2])
def test_utf8_that_was_encoded_again_is_repaired(text, times):
    damaged = text
    for _ in range(times):
        shown = (bytes([n]).decode("cp1252", "ignore") or chr(n) for n in damaged.encode())
        damaged = "".join(shown)
    assert title(damaged) == text


@pytest.mark.parametrize("text", ["«IRMÃ»", "“PÅ” svenska", "SÃO PAULO", "„groß“", "Âge, château"])
def test_letters_that_only_look_encoded_twice_stay(text):
    assert title(text) == text


def test_the_repair_is_counted_and_is_no_warning():
    deck = punched("TY  - JOUR\nTI  - La poblaciÃ³n de MÃ©xico\nER  - \n")
    assert deck.titles == ["La población de México"]
    assert "0 warnings" in deck.messages
    assert "encoded twice, repaired: 1 (first at source:1)" in deck.messages


@pytest.mark.parametrize(
    ("written", "read"),
    [
        (r"Phases of $\alpha$-Fe$_2$O$_3$", "Phases of α-Fe2O3"),
        (r"The $k$-means of \textit{E. coli} \& yeast", "The k-means of E. coli & yeast"),
        (r"M{\"u}ller, Dvo\v{r}\'{a}k and Garc\'ia", "Müller, Dvořák and García"),
        (r"Waves in \(\pi\) steps", "Waves in π steps"),
    ],
)
def test_tex_is_read_within_other_formats(written, read):
    assert title(written) == read
    assert punched(f"TY  - JOUR\nTI  - {written}\nER  - \n").titles == punched(read).titles


@pytest.mark.parametrize(
    "text",
    [
        "From $5 to $10",
        "US$ and A$ rates",
        "Funding $ource$",
        r"Files in C:\temp\new",
        r"The \def command and {\ours}",
        "a_b costs $5, a^b costs $6",
    ],
)
def test_what_is_not_surely_tex_stays(text):
    assert title(text) == text


def test_placeholders_and_floats_are_not_data():
    found = {
        "title": "None", "authors": ["[No author name available]"], "descriptors": ["NA"],
        "synopsis": "[No abstract available]", "doi": "N/A", "volume": "14.0", "date": "1987.0",
        "pages": "3.0", "last_page": "9.0", "edition": "2.0", "issue": "#DIV/0!",
    }  # fmt: skip
    assert citation_of(found) == Citation(
        title="None", volume="14", date="1987", pages="3-9", edition="2.0"
    )


def test_a_run_of_accents_is_normalised_in_short_pieces(monkeypatch):
    """Python's time grows with the square of the longest piece."""
    lengths, normalize = [], unicodedata.normalize
    monkeypatch.setattr(
        unicodedata,
        "normalize",
        lambda form, text: lengths.append(len(text)) or normalize(form, text),
    )
    run = "e" + "\u0301\u0323" * 150_000
    for content in (
        f"Salt {run} flats",
        f"@book{{k, author={{A {run}}}, title={{Salt {run} flats}}}}",
    ):
        assert punched(content).titles == ["Salt e flats"]
    assert len(list(record_text.lines_of([run.encode()], "utf-8"))) == 1
    assert 0 < max(lengths) < 1000


@given(st.lists(st.text("aé\u0301\u0323 \u1100\u1161", max_size=9)))
def test_ordinary_text_is_normalised_as_unicode_has_it(words):
    text = "x" * 500 + "x".join(words)
    assert record_text.normalised(text) == unicodedata.normalize("NFC", text)


def test_a_report_s_number_is_no_year_in_an_imprint():
    report = Citation(kind="report", number="1850", publisher="Sol")
    assert year_in(imprint_of(report)) == ""
    assert year_in("Andes, vol. 1901, no. 1850 (1987)") == "1987"
