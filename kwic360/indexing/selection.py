"""STOP and GO: which terms are listed."""

from kwic360.records import ebcdic
from kwic360.records.blocks import Block, Lexicon, Mask, translate
from kwic360.records.layouts import TERM
from kwic360.system.streams import Input


class Selection:
    """The terms of SGOFILE, matched whole, without regard to case or accents."""

    def __init__(self, sgofile: Input, go: bool, width: int) -> None:
        fields = (record[TERM.term.span] for record in sgofile.records())
        texts = (field.translate(ebcdic.PLAIN_BLANKS).strip(ebcdic.SPACE) for field in fields)
        terms = [text.translate(ebcdic.PLAIN_CAPITALS) for text in texts if text]
        self._whole = Lexicon([term for term in terms if len(term) <= width], width)
        self._cut = Lexicon(terms, width)
        self._go = go

    def admits(self, terms: Block, cut_short: Mask | None = None) -> Mask:
        """A term that its record has ``cut_short`` is matched on as much of it as there is."""
        plain = translate(terms, ebcdic.PLAIN_CAPITALS)
        named = self._whole.holds(plain)
        if cut_short is not None:
            named[cut_short] = self._cut.holds(plain[cut_short])
        return named if self._go else ~named
