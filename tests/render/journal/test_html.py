"""The journal's page in headless Chromium."""

from pathlib import Path

import pytest

from tests.journals import journal, ris
from tests.render.test_html import browser, expect  # noqa: F401

ODD = """</p><script>document.title='x'</script> <b>&amp; "q" {title}"""


@pytest.fixture
def tab(browser):  # noqa: F811
    tab = browser.new_page()
    yield tab
    tab.close()


def show(tab, library, *options):
    journal(library, *options, format="html")
    asked, complaints = [], []
    tab.on("request", lambda request: asked.append(request.url))
    tab.on("console", lambda message: complaints.append(message.text))
    address = Path("journal/journal.html").resolve().as_uri()
    tab.goto(address)
    assert (asked, complaints) == ([address], [])


def test_a_number_in_an_index_leads_to_its_abstract(tab):
    library = "".join(ris(f"Work {n}", AU=f"Name{n:02}, A.", AB=f"About {n}.") for n in range(60))
    show(tab, library, "--issue", 9)
    tab.get_by_role("link", name="Author Index").click()
    tab.locator("#authors .entry", has_text="Work 41.").get_by_role("link").click()
    target = tab.locator(":target")
    expect(target).to_contain_text("9-042")
    expect(target.get_by_text("About 41.")).to_be_in_viewport()
    assert target.bounding_box()["y"] >= tab.locator("#listings").bounding_box()["height"]


def test_text_from_records_stays_text_and_only_the_web_is_linked_to(tab):
    # In a worksheet, a bare semicolon divides descriptors.
    escaped = "".join(f"&#x{ord(c):X};" if c in "&;" else c for c in ODD)
    sheets = f"RECORD 1\ntitle = {escaped}\ndescriptor = {escaped}\nurl = javascript:alert(1)\n"
    sheets += 'RECORD 2\ntitle = Tin\nurl = https://example.org/"onclick="x\n'
    show(tab, sheets, "--title", ODD, "--kwic")
    assert tab.title() == ODD
    expect(tab.locator("#subjects h3")).to_have_text(ODD)
    expect(tab.locator("#abstracts")).to_contain_text("javascript:alert(1)")
    assert tab.locator("script, [onclick]").count() == 0
    outward = tab.locator("a:not([href^='#'])")
    assert outward.get_attribute("href") == "https://example.org/%22onclick=%22x"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_style_sheet_saved_on_windows_is_used(tab, encoding):
    Path("mine").mkdir()
    sheet = "/* Índice */\r\nh1 { color: rgb(1, 2, 3); }\r\n"
    Path("mine/journal.css").write_bytes(sheet.encode(encoding))
    show(tab, ris("Salt"), "--style", "mine")
    expect(tab.locator("h1")).to_have_css("color", "rgb(1, 2, 3)")


def test_pages_after_an_arabic_title_read_from_left_to_right(tab):
    show(tab, ris("تاريخ", T2="مجلة", VL=12, SP=45, EP=67, PY=1999, KW="Mines -- Chile"))
    left_of = """(citation, texts) => texts.map(text => {
        const node = citation.lastChild, at = node.data.indexOf(text), range = new Range();
        range.setStart(node, at), range.setEnd(node, at + text.length);
        return range.getBoundingClientRect().x })"""
    places = tab.locator(".citation").evaluate(left_of, ["12", "45", "67", "1999"])
    assert places == sorted(places)
    expect(tab.locator("#subjects h3")).to_have_text("Mines – Chile")
