"""A format, read and compiled once, and then called for each record."""

from kwic360.errors import Kwic360Error
from kwic360.library.record import Record, tag_of
from kwic360.pft.compiler import compiled, fields_of
from kwic360.pft.database import Database
from kwic360.pft.expression_parser import TagNamed
from kwic360.pft.lexer import LITERALS, Include, Lexer, Source
from kwic360.pft.parser import Parser
from kwic360.pft.run import LONGEST_OUTPUT, Break, Run, Stopped, too_long

ALONE = Database()


class Format:
    """A wrong format raises ``Kwic360Error`` here, with its line and column.

    ``tag_named`` lets ``v{title}`` name a field. ``warnings`` are whole messages, for the caller
    to show. ``tags`` are those that the format reads in its own record.
    """

    def __init__(
        self, source: Source | str, include: Include | None = None, tag_named: TagNamed = tag_of
    ) -> None:
        self.source = Source("format", source) if isinstance(source, str) else source
        lexer = Lexer(include)
        tokens = lexer.tokens(self.source)
        parser = Parser(tokens, tag_named)
        self._action = compiled(parser.format())
        self.warnings = lexer.warnings + parser.warnings
        self.tags = frozenset(parser.tags)
        self.literals = [token.text for token in tokens if token.kind in LITERALS]
        words = {token.key for token in tokens}
        self.needs_keys = not words.isdisjoint(("l", "npost"))
        self.looks_up = self.needs_keys or "ref" in words

    def __call__(
        self, record: Record, mfn: int = 1, width: int = 0, database: Database = ALONE
    ) -> str:
        """The record's text. A width of 0 does not wrap."""
        run = Run(fields_of(record), mfn, width, database)
        try:
            self._action(run)
            if run.size > LONGEST_OUTPUT:
                raise too_long()
        except Break:
            pass
        except (Stopped, OverflowError) as stopped:
            raise self._located(stopped, record.reference or str(mfn)) from None
        return "".join(run.pieces)

    def _located(self, stopped: Exception, record: str) -> Kwic360Error:
        if not isinstance(stopped, Stopped):
            stopped = Stopped("a number has grown too large to work with.")
        place = stopped.token.place if stopped.token else self.source.place(self.source.start)
        return Kwic360Error(f"in record {record}, {stopped}", place)
