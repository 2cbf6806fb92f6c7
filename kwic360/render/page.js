// Draws a few hundred entries at a time from the JSON that html.py puts in the page.
// All that the reader has chosen is in the address, so Back, reloading and bookmarks work.
// Text from the data reaches the page only as text nodes.
"use strict";

const AT_ONCE = 200;
// A DOI, or an address on the web less the stop or bracket of the sentence that it ends.
const LINKED =
  /(\bdoi:10\.\d{4,9}\/\S+|\bhttps?:\/\/(?:[^\s<>"()]|\([^\s<>"()]*\))+(?<![.,;:\]]))/iu;
// Letters that Unicode does not take apart into a letter and an accent, and typographers' signs.
const SPELLINGS = {
  ø: "o", æ: "ae", œ: "oe", ß: "ss", ð: "d", đ: "d", ł: "l", ı: "i", þ: "th",
  "‘": "'", "’": "'", "“": '"', "”": '"', "–": "-",
};

const byId = (id) => document.getElementById(id);
const number = (n) => n.toLocaleString("en");

function remembering(make) {
  const known = new Map();
  return (key) => (known.has(key) ? known : known.set(key, make(key))).get(key);
}

// A listing is parsed only when it is first looked at.
const data = remembering((id) => JSON.parse(byId(id).textContent));
const { tabs, keywordEnds } = data("contents");

const plain = remembering((c) => SPELLINGS[c] ?? c.normalize("NFD").replace(/\p{M}/gu, ""));
const folded = (text) => text.toLowerCase().replace(/[^\0-\x7f]/gu, plain);

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

// The address

function wanted() {
  const given = new URLSearchParams(location.hash.slice(1));
  return {
    in: (tabs.find((tab) => tab.name === given.get("in")) ?? tabs[0]).name,
    find: given.get("find") ?? "",
    from: Math.max(0, parseInt(given.get("from"), 10) || 0),
    cite: given.get("cite") ?? "",
  };
}

let state = wanted();

function address(changes) {
  const parts = Object.entries({ ...state, cite: "", ...changes });
  return `#${new URLSearchParams(parts.filter(([, value]) => value))}`;
}

function link(className, text, changes) {
  const made = element("a", className, text);
  if (changes) made.href = address(changes);
  return made;
}

// The forms of listing: what the filter reads in a row, and how rows are drawn

const cited = (reference) => link("reference", reference, { cite: reference });
const list = (items) => element("ul", "", ...items);
const documentOf = (n) => (Number.isInteger(n) && data("citations").rows[n]) || ["", "", ""];
// Its reference, its whole title, and that title as the indexes spell it.
const foldedTitle = remembering((n) => folded(documentOf(n).slice(0, 3).join(" ")));

/** Text that may be in any script, and so run from right to left. */
const written = (tag, className, ...children) =>
  Object.assign(element(tag, className, ...children), { dir: "auto" });

function kwicLine([left, right, n]) {
  const [reference, title] = documentOf(n);
  let end = 1;
  while (end < right.length && !keywordEnds.includes(right[end])) end += 1;
  const keyword = element("mark", "", right.slice(0, end));
  const after = element("span", "right", keyword, right.slice(end));
  const line = element("li", "", element("span", "left", left), after, cited(reference));
  return Object.assign(line, { title });
}

function underTerms(rows) {
  const drawn = [];
  rows.forEach(([term, n], row) => {
    if (!row || term !== rows[row - 1][0]) drawn.push(element("h2", "", term), list([]));
    // A cross-reference has its words in the place of a document's number.
    if (typeof n === "string") return drawn.at(-1).append(element("li", "", element("span", "", element("i", "", n))));
    const [reference, title] = documentOf(n);
    drawn.at(-1).append(element("li", "", element("span", "", written("bdi", "", title)), cited(reference)));
  });
  return drawn;
}

/** Whatever the text holds, a link can start only with http: or https:. */
function linked(text) {
  return text.split(LINKED).map((piece, n) => {
    if (n % 2 === 0) return piece;
    const doi = /^doi:/i.test(piece) && piece.slice(4).split("/").map(encodeURIComponent).join("/");
    const href = doi ? `https://doi.org/${doi}` : piece;
    return Object.assign(element("a", "", piece), { href, target: "_blank", rel: "noreferrer" });
  });
}

function parts([, title, , , labelled]) {
  const pairs = Object.entries(labelled).flatMap(([label, text]) => [
    element("dt", "", label),
    written("dd", "", ...linked(text)),
  ]);
  return [written("h3", "", title), element("dl", "", ...pairs)];
}

function citation(row) {
  const [reference, , , heading] = row;
  const above = heading ? [element("div", "heading", heading)] : [];
  const text = element("div", "parts", ...parts(row));
  return element("li", "", ...above, element("b", "", reference), text);
}

function count([word, documents]) {
  const kwic = tabs.find((tab) => tab.form === "kwic");
  const name = kwic ? link("", word, { in: kwic.name, find: word, from: 0 }) : word;
  return element("li", "", element("span", "", number(documents)), element("span", "", name));
}

const whole = (row) => folded([...row.slice(0, -1), ...Object.values(row.at(-1))].join(" "));
const listOf = (item) => (rows) => [list(rows.map(item))];
const FORMS = {
  kwic: { text: ([, , n]) => foldedTitle(n), draw: listOf(kwicLine) },
  terms: { text: ([term, n]) => `${folded(term)} ${foldedTitle(n)}`, draw: underTerms },
  citations: { text: whole, draw: listOf(citation) },
  counts: { text: ([word]) => folded(word), draw: listOf(count) },
};

// Filtering

const textsOf = remembering((tab) => data(tab.source).rows.map(FORMS[tab.form].text));

/** The numbers of the rows that hold every word. */
function matching(tab, find) {
  let found = [...data(tab.source).rows.keys()];
  for (const word of folded(find).split(/\s+/).filter(Boolean)) {
    const texts = textsOf(tab);
    found = found.filter((n) => texts[n].includes(word));
  }
  return found;
}

/** Each letter, with the place among those found of its first row, or null if it has none. */
function lettersOf({ rows, letters }, found) {
  const places = new Map();
  let place = 0;
  letters.forEach(([letter, start], n) => {
    while (found[place] < start) place += 1;
    const within = found[place] < (letters[n + 1]?.[1] ?? rows.length);
    places.set(letter, places.get(letter) ?? (within ? place : null));
  });
  return places;
}

// Drawing

function drawListing() {
  const tab = tabs.find((each) => each.name === state.in);
  const table = data(tab.source);
  const found = matching(tab, state.find);
  const from = state.from < found.length ? state.from : 0;
  const to = Math.min(from + AT_ONCE, found.length);

  byId("entries").className = tab.form;
  byId("entries").replaceChildren(
    ...FORMS[tab.form].draw(found.slice(from, to).map((n) => table.rows[n])),
  );
  byId("letters").replaceChildren(
    ...[...lettersOf(table, found)].map(([letter, place]) =>
      link("", letter, place === null ? null : { from: place }),
    ),
  );
  tabs.forEach((each, n) => {
    const anchor = byId("tabs").children[n];
    anchor.href = address({ in: each.name, from: 0 });
    if (each === tab) anchor.setAttribute("aria-current", "page");
    else anchor.removeAttribute("aria-current");
  });
  Object.assign(byId("earlier"), {
    hidden: !from,
    href: address({ from: Math.max(0, from - AT_ONCE) }),
  });
  Object.assign(byId("later"), { hidden: to === found.length, href: address({ from: to }) });

  const all = number(table.rows.length);
  const among = found.length < table.rows.length ? `${number(found.length)} found in ${all}` : all;
  const none = table.rows.length ? `Nothing found in ${all}` : "This listing is empty";
  byId("status").textContent = to ? `${number(from + 1)}–${number(to)} of ${among}` : none;
  if (byId("filter").value !== state.find) byId("filter").value = state.find;
}

function drawCitation() {
  const dialog = byId("citation");
  if (!state.cite) return dialog.close();
  const row = data("citations").rows.find(([reference]) => reference === state.cite);
  byId("cited").textContent = state.cite;
  byId("cited-text").replaceChildren(...(row ? parts(row) : ["No document has this reference."]));
  if (!dialog.open) dialog.showModal();
}

// Whether the open citation was reached from its listing, which is then one step back in history.
let citedFromHere = false;

function follow() {
  const before = state;
  state = wanted();
  const moved = ["in", "find", "from"].some((part) => state[part] !== before[part]);
  citedFromHere = !moved && !before.cite;
  drawCitation();
  if (!moved) return;
  const staying = document.activeElement.closest("#tabs, #finder, dialog");
  drawListing();
  // The link that was followed is gone, so the keyboard goes on from the new entries.
  if (!staying) byId("entries").focus({ preventScroll: true });
  const top = byId("tabs").getBoundingClientRect().bottom + scrollY;
  if (scrollY > top) scrollTo(0, top);
}

function goInPlace(changes) {
  location.replace(address(changes));
  follow();
}

addEventListener("hashchange", () => {
  if (JSON.stringify(wanted()) !== JSON.stringify(state)) follow();
});
addEventListener("keydown", (event) => {
  const free = event.target !== byId("filter") && !state.cite;
  if (event.key === "/" && free && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    byId("filter").select();
    byId("filter").focus();
  }
});
byId("filter").addEventListener("input", ({ target }) => goInPlace({ find: target.value, from: 0 }));
byId("back").addEventListener("click", () => byId("citation").close());
byId("citation").addEventListener("close", () => {
  if (!state.cite || byId("citation").open) return;
  if (citedFromHere) history.back();
  else goInPlace({});
});

byId("tabs").append(...tabs.map((tab) => link("", tab.name)));
drawListing();
drawCitation();
