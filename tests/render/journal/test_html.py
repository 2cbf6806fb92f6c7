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
