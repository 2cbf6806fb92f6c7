"""The page in headless Chromium, which is given files and can reach no host."""

import shutil

import pytest

from tests.commands import command
from tests.submitting import card

sync_api = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
expect = sync_api.expect

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
OFFLINE = [
    "--no-sandbox",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-domain-reliability",
    "--disable-sync",
    "--no-pings",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND",
]
MARKUP = """Zeta </script><!--<script> <b>&amp; "q" 'r' \\u0041 ${x}"""
ODD_REFERENCE = '<i>&"#%=+ ñ'
DOCUMENTS = {
    ODD_REFERENCE: ("O'Hara, <u>", MARKUP),
    "econ": ("Müller, Søren", "L'Économie du cuivre"),
    "nandu": ("Núñez, Ana", "El ñandú y la economía"),
    **{f"{n:05}": ("Bulk, A.", f"Mineral{n:03}") for n in range(450)},
}
BODY = "Commission for the Study of Books with Names That No Card Could Ever Hold"
BIB = f"""
@book{{voina, title = {{Война и мир}}, author = {{Толстой, Лев}}, editor = {{{{{BODY}}}}},
  year = 1869, doi = {{10.1000/(a)?b}}}}
@misc{{script, title = {{Salt}}, url = {{javascript:alert(1)}}}}
@misc{{web, title = {{Tin}}, url = {{https://example.org/Tin_(metal)}}}}
"""
DOI = f"doi:10.1000/a#<b>{'c' * 50}"
LONG = {
    "0": [DOI[:60], DOI[60:]],
    "2": ["Tin", "of a " * 12, "to a " * 12, "zinc", "of a " * 12],
    "9": ["javascript:alert(1) data:text/html,a file:///a.txt", "(http://example.org/a?b=1)."],
}


@pytest.fixture(scope="module")
def browser():
    executable = next(filter(None, map(shutil.which, BROWSERS)), None)
    if not executable:
        pytest.skip(f"no browser on the PATH: none of {', '.join(BROWSERS)}")
    with sync_api.sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=OFFLINE)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("html")
    deck = folder / "a&lt;b $style.txt"
    cards = [
        card(text, reference, card_class)
        for reference, texts in DOCUMENTS.items()
        for card_class, text in zip("12", texts, strict=True)
    ]
    cards += [
        card(text, "long", card_class, n)
        for card_class, texts in LONG.items()
        for n, text in enumerate(texts, 1)
    ]
    deck.write_text("\n".join(cards), encoding="utf-8")
    for name, options in (("all", []), ("kwic", ["--only", "kwic"])):
        outcome = command("index", deck, "-o", folder / name, "--format", "html", *options)
        assert outcome.status == 0, outcome.messages
    return folder


@pytest.fixture(scope="module")
def tab(browser):
    return browser.new_page()


@pytest.fixture
def page(tab, folder):
    """Every test also shows that the page asks for nothing and breaks no rule of its policy."""
    complaints, requests = [], []
    handlers = {
        "pageerror": lambda error: complaints.append(error),
        "console": lambda message: complaints.append(message.text),
        "request": lambda request: requests.append(request.url),
    }
    tab.goto("about:blank")
    tab.set_viewport_size({"width": 1280, "height": 720})
    for event, handler in handlers.items():
        tab.on(event, handler)
    tab.goto((folder / "all" / "index.html").as_uri())
    yield tab
    for event, handler in handlers.items():
        tab.remove_listener(event, handler)
    assert complaints == []
    assert {url.partition("#")[0].rpartition("/")[2] for url in requests} == {"index.html"}


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


def keywords(page):
    return page.locator("#entries mark")


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("ECONOM", ["cuivre", "economía", "Économie", "ñandú"]),
        ("cuivre  économie", ["cuivre", "Économie"]),
        ("l’econ", ["cuivre", "Économie"]),
        ("00449", ["Mineral449"]),
        (".*", []),
    ],
)
def test_the_filter_wants_every_word_whatever_its_case_and_accents(page, typed, found):
    page.get_by_label("Filter").press_sequentially(typed)
    expect(keywords(page)).to_have_text(found)
    expect(page.get_by_role("status")).to_contain_text(f"{len(found) or 'Nothing'} found in")


def test_the_filter_finds_a_kwic_line_by_a_part_of_the_title_that_it_does_not_show(page):
    page.get_by_label("Filter").fill("zinc")
    expect(keywords(page)).to_have_text(["Tin", "zinc"])
    assert "zinc" not in page.locator("#entries li").first.text_content()


def test_a_deck_has_links_too_but_only_to_the_web(page):
    page.goto(page.url + "#cite=long")
    links = page.locator("#cited-text a").evaluate_all("all => all.map(a => a.href)")
    assert links == [f"https://doi.org/10.1000/a%23%3Cb%3E{'c' * 50}", "http://example.org/a?b=1"]


def test_the_filter_holds_from_one_listing_to_the_next(page):
    page.get_by_label("Filter").fill("muller soren")
    follow(page, "Authors")
    expect(page.locator("#entries h2")).to_have_text(["MÜLLER, SØREN"])
    expect(page.locator("#entries li span")).to_have_text(["L'Économie du cuivre"])
    follow(page, "Bibliography")
    expect(page.locator("#entries li b")).to_have_text(["econ"])


@pytest.mark.parametrize("way", ["button", "escape", "history"])
def test_a_reference_opens_its_citation_and_there_is_a_way_back_to_the_same_place(page, way):
    reference = page.get_by_role("link", name="00150")
    reference.focus()
    scrolled = page.evaluate("scrollY")
    page.keyboard.press("Enter")
    expect(page.locator("#cited-text :is(h3, dt, dd)")).to_have_text(
        ["Mineral150", "Authors", "Bulk, A."]
    )
    if way == "history":
        page.go_back()
    else:
        page.keyboard.press("Enter" if way == "button" else "Escape")
    expect(page.get_by_role("dialog")).to_be_hidden()
    page.wait_for_url(lambda url: "cite" not in url)
    expect(reference).to_be_focused()
    assert page.evaluate("scrollY") == scrolled > 0


def test_the_address_of_a_citation_can_be_kept(page):
    page.get_by_label("Filter").fill("nandu")
    follow(page, "nandu")
    page.reload()
    expect(page.get_by_role("dialog")).to_contain_text("Núñez, Ana")
    page.get_by_role("button", name="Back to the index").click()
    page.wait_for_url(lambda url: "cite" not in url)
    expect(keywords(page)).to_have_text(["economía", "ñandú"])


def test_a_mangled_address_still_shows_the_page(page):
    page.goto(page.url + "#in=constructor&from=99999&cite=%ZZ")
    expect(page.get_by_role("dialog")).to_contain_text("No document has this reference.")
    expect(keywords(page)).to_have_count(200)


def test_citations_are_there_when_the_bibliography_was_not_asked_for(page, folder):
    page.goto((folder / "kwic" / "index.html").as_uri())
    expect(page.locator("#tabs a")).to_have_text(["KWIC"])
    follow(page, "econ")
    expect(page.get_by_role("dialog")).to_contain_text("Müller, Søren")


def test_only_some_entries_are_drawn_and_the_rest_can_be_reached(page):
    seen = []
    for status in ("1–200 of", "201–400 of", "401–"):
        if seen:
            follow(page, "Later →")
        expect(page.get_by_role("status")).to_contain_text(status)
        seen += keywords(page).all_text_contents()
    expect(page.locator("#later")).to_be_hidden()
    assert [word for word in seen if word[0] == "M"] == [f"Mineral{n:03}" for n in range(450)]
    follow(page, "← Earlier")
    expect(page.get_by_role("status")).to_contain_text("201–400 of")


def test_letters_lead_to_their_first_entry_among_those_found(page):
    follow(page, "Ñ")
    expect(keywords(page).first).to_have_text("ñandú")
    expect(page.locator("#entries")).to_be_focused()
    page.keyboard.press("/")
    page.keyboard.type("econom")
    expect(page.locator("#letters a[href]")).to_have_text(["C", "E", "Ñ"])
    follow(page, "E")
    expect(keywords(page)).to_have_text(["economía", "Économie", "ñandú"])


def test_a_counted_word_leads_to_its_kwic_lines(page):
    follow(page, "Frequencies")
    follow(page, "CUIVRE")
    expect(keywords(page)).to_have_text(["cuivre", "Économie"])


def test_an_empty_listing_says_so(page):
    follow(page, "Subjects")
    expect(page.get_by_role("status")).to_have_text("This listing is empty")


@pytest.mark.parametrize("width", [1280, 320])
def test_keywords_are_in_one_column_and_nothing_scrolls_sideways(page, width):
    page.set_viewport_size({"width": width, "height": 600})
    edges = keywords(page).evaluate_all("all => all.map(m => m.getBoundingClientRect().left)")
    assert len(edges) == 200 and len(set(edges)) == 1 and 0 < edges[0] < width / 2
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_text_from_the_data_stays_text(page):
    expect(page).to_have_title("Index of a&lt;b $style.txt")
    page.get_by_label("Filter").fill("</script><!--")
    expect(page.locator("#entries .right").last).to_have_text(f"{MARKUP}.=")
    follow(page, "Authors")
    expect(page.locator("#entries li span")).to_have_text([MARKUP])
    follow(page, ODD_REFERENCE)
    expect(page.locator("#cited")).to_have_text(ODD_REFERENCE)
    expect(page.locator("#cited-text :is(h3, dd)")).to_have_text([MARKUP, "O'Hara, <u>"])
    expect(page.locator("b, i, u")).to_have_count(0)


@pytest.fixture
def imported(page, tmp_path):
    """The page of an export, which knows more than its cards."""
    (tmp_path / "a.bib").write_text(BIB, encoding="utf-8")
    outcome = command("index", tmp_path / "a.bib", "-o", tmp_path, "--format", "html")
    assert outcome.status == 0, outcome.messages
    page.goto((tmp_path / "index.html").as_uri())
    return page


def test_a_citation_is_whole_and_in_its_own_script_with_its_doi_as_a_link(imported):
    follow(imported, "voina")
    cited = imported.locator("#cited-text")
    expect(cited.locator("h3")).to_have_text("Война и мир")
    expect(cited.locator("dt")).to_have_text(["Authors", "Editors", "Source", "Identifier"])
    expect(cited.locator("dd")).to_have_text(["Толстой, Лев", BODY, "1869", "doi:10.1000/(a)?b"])
    expect(cited.get_by_role("link")).to_have_attribute("href", "https://doi.org/10.1000/(a)%3Fb")


@pytest.mark.parametrize("typed", ["война", "voyna"])
def test_the_filter_knows_a_title_in_its_own_script_and_as_it_is_indexed(imported, typed):
    imported.get_by_label("Filter").fill(typed)
    expect(keywords(imported)).to_have_text(["mir", "Voyna"])


@pytest.mark.parametrize(
    ("reference", "links"), [("script", []), ("web", ["https://example.org/Tin_(metal)"])]
)
def test_only_an_address_on_the_web_is_a_link(imported, reference, links):
    follow(imported, reference)
    expect(imported.locator("#cited-text dt")).to_have_text(["Address"])
    assert imported.locator("#cited-text a").evaluate_all("all => all.map(a => a.href)") == links


def test_the_policy_runs_no_script_but_our_own(browser, folder, tmp_path):
    text = (folder / "kwic" / "index.html").read_text("utf-8")
    changed = tmp_path / "index.html"
    extra = "<script>document.title = 'ran'</script></body>"
    changed.write_text(text.replace("</body>", extra), encoding="utf-8")
    page = browser.new_page()
    page.goto(changed.as_uri())
    expect(keywords(page)).to_have_count(200)
    assert page.title().startswith("Index of")
