"""KWICA: check the cards, and write the index files."""

import attrs
import numpy as np

from kwic360.indexing import documents
from kwic360.indexing.kwic_lines import kwic_lines
from kwic360.indexing.lettering import spelling_of
from kwic360.indexing.words import KeywordRule, Titles, titles_of
from kwic360.kwica.checks import Checker
from kwic360.kwica.kwic import END_MARK, kwic_records
from kwic360.kwica.kwoc import KwocMaker, author_terms, descriptor_terms
from kwic360.kwica.stop_list import read_stop_list
from kwic360.records import classes, ebcdic
from kwic360.records.blocks import Numbers, changes, translate
from kwic360.records.layouts import (
    CARD,
    DEFAULT_FC,
    DEFAULT_PC,
    KWOC,
    STOP_WORDS,
    kwic_layout,
    kwic_line_layout,
)
from kwic360.system import parm
from kwic360.system.batches import Batch
from kwic360.system.step import Step
from kwic360.system.streams import Output


@attrs.frozen(kw_only=True)
class Parameters:
    bib: bool = parm.flag()
    aut: bool = parm.flag()
    desc: bool = parm.flag()
    kwic: bool = parm.flag()
    kwoc: bool = parm.flag()
    num: bool = parm.flag()
    pc: int = parm.number(DEFAULT_PC, 1, 99, only_with="KWIC")
    fc: int = parm.number(DEFAULT_FC, 1, 99, only_with="KWIC")
    endmark: bool = parm.flag(needs="KWIC")
    nolist: bool = parm.flag()
    slash: bool = parm.flag()
    mixed: bool = parm.flag()
    delim: str = parm.text()
    minlen: int = parm.number(3, 1, 60)
    title: str = parm.text("KWICA")


def run(step: Step) -> int:
    kwica = _Kwica(step, step.parameters(Parameters))
    step.ready()
    kwica.run()
    return step.code


class _Kwica:
    def __init__(self, step: Step, parameters: Parameters) -> None:
        self.step = step
        self.parameters = p = parameters
        self.unindexed = 0
        self.spelling = spelling_of(p.mixed)
        self.date = ebcdic.encode(f"{step.date:%y%m%d}")
        self.printer = step.listing(p.title, kwic_line_layout(p.pc, p.fc).length)
        self.newin = step.input("NEWIN", CARD.length)
        self.checker = Checker(self.newin, step.messages)
        self.stopfil = None
        if p.kwic or p.kwoc:
            self.stopfil = step.input("STOPFIL", STOP_WORDS.length, CARD.length)

        def output(wanted: bool, ddname: str, lrecl: int, why: str = "") -> Output | None:
            return step.output(ddname, lrecl, why=why) if wanted else None

        # The manual gives this DD both names.
        desfil = "DESCFILE" if step.has("DESCFILE") and not step.has("DESFIL") else "DESFIL"
        self.bibfile = output(p.bib, "BIBFILE", CARD.length)
        self.autfile = output(p.aut, "AUTFILE", KWOC.length)
        self.desfil = output(p.desc, desfil, KWOC.length)
        self.kwicfil = output(p.kwic, "KWICFIL", kwic_layout(p.pc, p.fc).length, "26+PC+FC")
        self.kwocfil = output(p.kwoc, "KWOCFIL", KWOC.length)

    def run(self) -> None:
        p, messages = self.parameters, self.step.messages
        stop_words = read_stop_list(self.stopfil, messages) if self.stopfil else []
        rule = KeywordRule(stop_words, p.num, p.delim, p.minlen)
        for cards in self.checker.accepted():
            self._index(cards, rule)
        messages.totals = self.checker.totals()
        if self.unindexed:
            messages.totals["TITLES WITH NO KEYWORD"] = self.unindexed
        for output in (self.bibfile, self.autfile, self.desfil, self.kwicfil, self.kwocfil):
            if output:
                messages.totals[f"RECORDS WRITTEN TO {output.name}"] = output.count

    def _index(self, cards: Batch, rule: KeywordRule) -> None:
        p = self.parameters
        if self.bibfile:
            self.bibfile.write(cards.records)
        if (cards.records == ebcdic.NO_BREAK_SPACE).any():
            cards = attrs.evolve(cards, records=translate(cards.records, ebcdic.PLAIN_BLANKS))
        numbers = documents.document_numbers(cards.records)
        firsts = cards[changes(numbers)]
        references = CARD.reference.of(firsts.records)
        titles = titles_of(cards.records, numbers, max(p.pc, p.fc) + len(END_MARK))
        self._warn_of_titles(cards, numbers, firsts, titles)
        keywords = rule.keywords(titles) if self.stopfil else None
        if keywords is not None:
            self.unindexed += int((titles.lengths > 0).sum() - changes(keywords.documents).sum())

        if self.autfile or self.desfil or self.kwocfil:
            kwoc = KwocMaker(titles, references, self.date, self.spelling)
            if self.autfile:
                for records in kwoc.of_terms(author_terms(cards, numbers)):
                    self.autfile.write(records)
            if self.desfil:
                terms = descriptor_terms(cards, numbers, p.slash, self.checker.warn)
                for records in kwoc.of_terms(terms):
                    self.desfil.write(records)
            if self.kwocfil and keywords:
                for records in kwoc.of_keywords(keywords):
                    self.kwocfil.write(records)
        if self.kwicfil and keywords:
            for records in kwic_records(
                titles, keywords, references, self.date, self.spelling.lines, p.pc, p.fc, p.endmark
            ):
                self.kwicfil.write(records)
                if not p.nolist:
                    self.printer.write(kwic_lines(records, p.pc, p.fc))

    def _warn_of_titles(
        self, cards: Batch, numbers: Numbers, firsts: Batch, titles: Titles
    ) -> None:
        needs_title = np.zeros(len(firsts), bool)
        needs_title[numbers[documents.class_of(cards.records) != classes.DELETE]] = True
        for document in np.flatnonzero(needs_title & (titles.lengths == 0)).tolist():
            self.checker.warn(firsts, document, "the document has no title. Add a card of class 2.")
        if self.autfile or self.desfil or self.kwocfil:
            for document in np.flatnonzero(titles.lengths > KWOC.title.length).tolist():
                self.checker.warn(
                    firsts,
                    document,
                    f"the title has {titles.lengths[document]} characters, of which a KWOC record "
                    f"holds the first {KWOC.title.length}. All its words are still indexed.",
                )
