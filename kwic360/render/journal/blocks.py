"""The lines of galleys as the blocks that the Typst template is given, in JSON."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any, TypeAlias

from kwic360.render.journal.galley import (
    PROSE,
    Galley,
    Journal,
    Line,
    Span,
    address_of,
    guide_word,
    keyword_in,
    shortened,
    shown,
)
from kwic360.render.journal.typography import in_order, reads_right_to_left, subdivided, with_dashes

Block: TypeAlias = dict[str, Any]

# The start of a link's address, before the name of a place in the journal.
INSIDE = "kwic360:"
_BEFORE_KEYWORD, _FROM_KEYWORD = 50, 80
_LONGEST_GUIDE = 38
# Past this many characters a block may be parted between columns.
_LONGEST_WHOLE, _LONGEST_CITATION = 400, 280
_LONG_WORD = re.compile(r"[^\s/-]{32}(?=\S)")
# Typst breaks an address only where letters, digits and signs meet.
_LONG_IN_URL = re.compile(r"[^\W\d_]{32}(?=[^\W\d_])|\d{32}(?=\d)")
_INITIAL = re.compile(r"(?<=\b[^\W\d][.]) (?=[^\W\d][.])")
# No line ends after one of these, or within a range of pages.
_LABEL = re.compile(r"\b(pp?\.|vol\.|no\.|pags\.|ISBN) (?=\d|$)")
# Nor within a length, as 240 p.
_LENGTH = re.compile(r"(?<=\d) (?=(?:pp?|pags)\.(?!\s?\d))")
_LONGEST_RANGE = 16
_MOST_BOOKMARKS = 30
_BLANK, _EN_SPACE = Span("", " "), Span("", "\u2002")


def chapters(journal: Journal) -> list[list[Galley]]:
    """Each starts a page. The short lists share one."""
    grouped = groupby(journal.galleys, lambda galley: galley.is_list or galley.name)
    return [list(galleys) for _, galleys in grouped]


class Blocks:
    """A block may have an ``anchor``, for links; and a ``bookmark``, at a ``level``."""

    def __init__(self, journal: Journal) -> None:
        self._docpal = journal.docpal
        self._numbers: Collection[str] = journal.numbers

    def of(self, galleys: Sequence[Galley]) -> Iterator[Block]:
        for galley in galleys:
            title = galley.title.text
            yield {
                "role": "list" if galley.is_list else "title",
                "text": title,
                "translation": galley.title.translation,
                "intro": galley.intro,
                "anchor": galley.name,
                "bookmark": title,
                "level": 0,
                "head": title,
                "guide": "",
            }
            head, guide, guides = title, "", galley.guides(_MOST_BOOKMARKS)
            for n, line in enumerate(galley.lines):
                head = shortened(line.text, 2 * _LONGEST_GUIDE) if line.role == "section" else head
                if line.role in ("abstract", "heading", "keyword"):
                    guide = shortened(subdivided(guide_word(line)), _LONGEST_GUIDE)
                block = self._block(line) | {"head": head, "guide": guide}
                if n in guides and not galley.is_list:
                    block |= {"anchor": f"{galley.name}-{n}", "bookmark": guides[n], "level": 1}
                elif line.role == "subsection":
                    block |= {"bookmark": line.text, "level": 2}
                yield block

    def _block(self, line: Line) -> Block:
        block: Block = {"role": line.role}
        match line.role:
            case "section" | "subsection":
                return block | {"text": line.text, "translation": line.translation}
            case "abstract":
                parts = list(map(self._part, line.parts))
                more = {"number": line.text, "language": line.language, "parts": parts}
                opening = (p.text for p in line.parts if p.role in ("authors", "citation"))
                is_long = sum(map(len, opening)) > _LONGEST_CITATION
                return block | more | {"anchor": f"no-{line.text}", "long": is_long}
            case "keyword":
                before, onward, number = line.cells(3)
                word, rest = keyword_in(_fitted(_text(onward), _FROM_KEYWORD))
                left = _fitted(_text(before), _BEFORE_KEYWORD, from_start=True)
                block["label"] = self._spans(number)
                return block | {"left": left, "word": word, "rest": rest}
            case "entry":
                label, spans = line.cells(2)
                block["label"] = self._spans(label)
            case "item" if _BLANK in line.spans:
                # Its numbers stand well apart, and the first is not left alone on a line.
                spans = [_EN_SPACE if span == _BLANK else span for span in line.spans]
                spans[spans.index(_EN_SPACE)] = Span("", "\xa0")
            case _:
                spans = line.spans
        return block | {"spans": self._spans(spans), "long": len(line.text) > _LONGEST_WHOLE}

    def _part(self, part: Line) -> Block:
        spans = part.spans
        if part.role == "authors":
            spans = [Span(style, _INITIAL.sub("\xa0", names)) for style, names in spans]
        is_prose = part.role in PROSE
        return {
            "role": part.role,
            "spans": self._spans(spans, is_prose),
            "rtl": is_prose and reads_right_to_left(part.text),
        }

    def _spans(self, spans: Iterable[Span], is_prose: bool = False) -> list[Any]:
        """Plain text is a string; any other is its style, its text, and where it leads."""
        made: list[Any] = []
        for style, alike in groupby(spans, lambda span: span.style):
            if style == "term":
                terms = [span.text for span in alike]
                text = " ".join(map("<{}>".format, terms)) if self._docpal else "; ".join(terms)
                made.append(["terms", _breakable(subdivided(in_order(text))), ""])
                continue
            for span in alike:
                text = _breakable(with_dashes(span.text) if style == "pages" else shown(span))
                text = text if is_prose else in_order(text)
                if style == "no" and text in self._numbers:
                    made.append([style, text, f"{INSIDE}no-{text}"])
                elif style in ("doi", "url") and (address := address_of(span)):
                    made.append(["url", _LONG_IN_URL.sub("\\g<0>\u200b", shown(span)), address])
                elif style in ("i", "b", "caps", "small") or (
                    style == "pages" and len(text) < _LONGEST_RANGE
                ):
                    made.append([style, text, ""])
                else:
                    made.append(_LABEL.sub("\\1\xa0", _LENGTH.sub("\xa0", subdivided(text))))
        return made


def _text(spans: Iterable[Span]) -> str:
    return "".join(map(shown, spans))


def _fitted(text: str, room: int, from_start: bool = False) -> str:
    """``room`` counts small letters. A capital is wider, and an ideograph wider still."""
    near = text[-room:] if from_start else text[:room]
    more = 0.45 * sum(map(str.isupper, near))
    more += 0 if near.isascii() else sum(1.3 if c >= "\u2e80" else 0.2 * (c > "ϯ") for c in near)
    return shortened(text, int(room * len(near) / (len(near) + more)) if more else room, from_start)


def _breakable(text: str) -> str:
    """A word that is wider than a column would run into the next."""
    return _LONG_WORD.sub("\\g<0>\u200b", text) if len(text) > 32 else text
