"""The whole journal as one page, which needs no script and fetches nothing."""

import base64
import hashlib
import re
from collections.abc import Iterable, Iterator
from html import escape

from kwic360.indexing.house_style import FC, PC
from kwic360.render.journal.galley import (
    PROSE,
    Galley,
    Journal,
    Line,
    Span,
    address_of,
    keyword_in,
    shortened,
    shown,
)
from kwic360.render.journal.typography import in_order, subdivided, with_dashes

_MOST_GUIDES = 30
_TAGS = {"section": "h3", "subsection": "h4", "heading": "h3", "subheading": "h4"}
_HEAD = """<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-{hash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="kwic360">
<title>{title}</title>
<style>{style}</style>
</head>
<body class="{kind}">
<header><h1>{title}</h1><p>{facts}</p></header>
<nav id="listings">{listings}</nav>
<main>
"""


def page_of(journal: Journal, style: str) -> Iterator[bytes]:
    """``style`` is its style sheet."""
    # The hash must be of the text as a browser reads it, or the whole sheet is refused.
    style = re.sub("\r\n?", "\n", style).replace("\0", "\ufffd").replace("</", r"<\/")
    facts = (journal.issue_name, journal.extent, journal.date.isoformat())
    yield _HEAD.format(
        language=journal.language,
        hash=base64.b64encode(hashlib.sha256(style.encode()).digest()).decode(),
        title=escape(journal.title),
        style=style,
        kind="docpal" if journal.docpal else "ordinary",
        facts=" · ".join(filter(None, facts)),
        listings=" ".join(_link(f"#{each.name}", each.title.text) for each in journal.galleys),
    ).encode()
    numbers = journal.numbers
    for galley in journal.galleys:
        yield "\n".join(_listing(galley, numbers)).encode()
    yield b"</main>\n</body>\n</html>\n"


def _listing(galley: Galley, numbers: set[str]) -> Iterator[str]:
    guides = galley.guides(_MOST_GUIDES)
    yield f'<section id="{galley.name}">\n<h2>{_inline(galley.title.spans, numbers)}</h2>'
    if galley.intro:
        yield f'<p class="intro">{escape(galley.intro)}</p>'
    if len(guides) > 1:
        links = (_link(f"#{galley.name}-{n}", subdivided(text)) for n, text in guides.items())
        yield f'<nav class="guides">{" ".join(links)}</nav>'
    for n, line in enumerate(galley.lines):
        yield _element(line, numbers, f' id="{galley.name}-{n}"' if n in guides else "")
    yield "</section>\n"


def _element(line: Line, numbers: set[str], attributes: str = "") -> str:
    if line.role == "abstract":
        language = f' lang="{line.language}"' if line.language else ""
        parts = (_element(p, numbers, language * (p.role == "text")) for p in line.parts)
        number = _link(f"#no-{line.text}", line.text, "number")
        return f'<article id="no-{escape(line.text)}">{number}\n{"".join(parts)}</article>'
    if line.role == "entry":
        inside = " ".join(f"<span>{_inline(cell, numbers)}</span>" for cell in line.cells(2))
    elif line.role == "keyword":
        before, onward, label = line.cells(3)
        word, rest = keyword_in(shortened("".join(map(shown, onward)), FC))
        inside = (
            f"<span>{escape(shortened(''.join(map(shown, before)), PC, from_start=True))}</span>"
            f"<span><b>{escape(word)}</b>{escape(rest)}</span> {_inline(label, numbers)}"
        )
    else:
        is_prose = line.role in PROSE
        inside = _inline(line.spans, numbers, is_prose)
        attributes += ' dir="auto"' * is_prose
    tag = _TAGS.get(line.role, "p")
    return f'<{tag} class="{line.role}"{attributes}>{inside}</{tag}>'


def _inline(spans: Iterable[Span], numbers: set[str], is_prose: bool = False) -> str:
    pieces, last = [], ""
    for span in spans:
        style, text = span.style, subdivided(span.text if is_prose else in_order(span.text))
        if style in ("i", "b"):
            piece = f"<{style}>{escape(text)}</{style}>"
        elif style == "no" and text in numbers:
            piece = _link(f"#no-{text}", text, "no")
        elif style in ("doi", "url") and (address := address_of(span)):
            piece = _link(address, shown(span))
        elif style in ("caps", "small", "sub", "term"):
            piece = " " * (style in ("sub", last)) + f'<span class="{style}">{escape(text)}</span>'
        else:
            piece = escape(with_dashes(text) if style == "pages" else text)
        pieces.append(piece)
        last = style
    return "".join(pieces)


def _link(address: str, text: str, kind: str = "") -> str:
    named = f' class="{kind}"' if kind else ""
    return f'<a{named} href="{escape(address)}">{escape(text)}</a>'
