"""What a compositor does to text for the PDF and the HTML page. No word changes."""

import re

_RIGHT_TO_LEFT = "\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc"
_FIRST_LETTER = re.compile(r"[^\W\d_]")
_IS_RIGHT_TO_LEFT = re.compile(f"[{_RIGHT_TO_LEFT}]")
# The last such letter, with its brackets, before a sign that parts the elements of a citation.
_END_OF_RIGHT_TO_LEFT = re.compile(
    rf"[{_RIGHT_TO_LEFT}][)\]»”\"]*+(?=$|[.,:;](?:$| (?![{_RIGHT_TO_LEFT}])))"
)
_LEFT_TO_RIGHT_MARK = "\u200e"


def with_dashes(pages: str) -> str:
    return re.sub(r"(?<=\w)-+(?=\w)", "–", pages)


def subdivided(text: str) -> str:
    """A catalogue's two hyphens are a dash, which starts no line."""
    return text.replace(" -- ", "\xa0– ")


def reads_right_to_left(text: str) -> bool:
    first = _FIRST_LETTER.search(text)
    return bool(first and _IS_RIGHT_TO_LEFT.match(first[0]))


def in_order(text: str) -> str:
    """Figures after Arabic or Hebrew would join its run, and pages 45–67 read as 67–45."""
    if text.isascii():
        return text
    return _END_OF_RIGHT_TO_LEFT.sub(rf"\g<0>{_LEFT_TO_RIGHT_MARK}", text)
