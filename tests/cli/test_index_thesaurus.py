from pathlib import Path

import pytest

import kwic360
from tests.cli.test_index import entries, index
from tests.commands import command, saved
from tests.library.thesaurus.samples import EDUCATION

BIB = """
@book{a, title = {Shops}, keywords = {Trade; comercio; Fishing}}
@book{b, title = {Clerks}, keywords = {École de commerce}}
"""


def subjects(*options, thesaurus=EDUCATION, source=BIB):
    index(source, "--thesaurus", saved(thesaurus, "t"), *options, name="a.bib")
    return [" ".join(line.split()) for line in entries("subjects") if line.strip()]


def test_subjects_file_under_their_descriptors_with_references(capsys):
    assert subjects()[:12] == [
        "BUSINESS EDUCATION", "Use COMMERCIAL EDUCATION",
        "COMMERCE", "See also COMMERCIAL EDUCATION", "Shops a",
        "COMMERCIAL EDUCATION", "See also COMMERCE", "Clerks b",
        "FISHING", "Shops a",
        "TRADE", "Use COMMERCE",
    ]  # fmt: skip
    assert "the thesaurus lacks 1 subject, filed as found: FISHING" in capsys.readouterr().err
    assert "comercio" in Path("index/bibliography.txt").read_text("utf-8")


@pytest.mark.parametrize("options", [("--language", "pt,es,en"), ("--subject-language", "ES")])
def test_the_headings_are_in_the_language_asked_for(options):
    listed = subjects(*options)
    assert listed[:3] == ["COMERCIO", "See also ENSEÑANZA COMERCIAL", "Shops a"]
    assert listed[-2:] == ["TRÁFICO", "Use COMERCIO"]


def test_the_html_page_has_the_references_too():
    subjects("--format", "txt,html")
    page = Path("index/index.html").read_text("utf-8")
    assert '["TRADE","Use COMMERCE"]' in page
    assert '["COMMERCE","See also COMMERCIAL EDUCATION"],["COMMERCE",0]' in page


def test_a_long_see_also_loses_no_heading():
    names = [f"NARROW SUBJECT {n:02}" for n in range(60)]
    source = f"@book{{a, title = {{T}}, keywords = {{Top; {'; '.join(names)}}}}}"
    listed = subjects(thesaurus="Top\n" + "".join(f"{n}\n BT Top\n" for n in names), source=source)
    assert " ".join(listed[listed.index("TOP") + 1 :]) == f"See also {'; '.join(names)} T a"


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--thesaurus", "t", "--subject-language", "de"], "has no language de"),
        (["--subject-language", "es"], "Name one with --thesaurus"),
    ],
)
def test_a_language_that_cannot_be_had_is_refused(options, said):
    saved(EDUCATION, "t")
    outcome = command("index", saved(BIB), *options)
    assert (outcome.status, Path("index").exists()) == (12, False)
    assert said in outcome.messages


def test_the_jobs_that_are_shown_can_be_submitted():
    shown = command("index", saved(BIB), "--thesaurus", saved(EDUCATION, "t"), "--show-jcl")
    command("punch", "source", "-o", "cards.txt")
    result = kwic360.submit(saved(shown.output, "mine.jcl"))
    assert result.exit_status == 0
    assert "FISHING" in result.steps[-1].listing()
