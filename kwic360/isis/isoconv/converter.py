"""From one base to another: by the cards of SYSIN, or by the deck that we have for each record."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from kwic360.errors import Kwic360Error, Line
from kwic360.isis.isoconv.account import Account
from kwic360.isis.isoconv.deck import Deck, read_deck
from kwic360.isis.isoconv.fields import Conversion
from kwic360.isis.named_formats import NamedFormats
from kwic360.library import citation_fields, conversions, tapes
from kwic360.library.base import CITATION, NO_BASE, SAMPLE, Base, base_for
from kwic360.library.description import Description
from kwic360.library.record import BASE, LEADER, Record, is_reference
from kwic360.library.report import BadRecord, quoted
from kwic360.pft.compiler import REFERENCE
from kwic360.system.step import Step

_LEADER_LENGTH = 24


class Converter:
    """``used`` counts the records that each deck has converted."""

    def __init__(self, step: Step, into: Base | None, is_standard: bool, account: Account) -> None:
        self.used: Counter[Deck] = Counter()
        self._step, self._into, self._account = step, into, account
        self._is_standard = is_standard or bool(into and into.indicators)
        self._given = self._sysin()
        self._shipped: dict[str, Deck] = {}
        if into and not (self._given or step.messages.errors or conversions.sources_of(into.name)):
            reason = (
                f"no deck is built in for the base {into.name}. Give control cards in SYSIN, or "
                f"INTO= one of {', '.join(conversions.targets()).upper()}."
            )
            step.messages.error(step.place_of("INTO").explain(reason))
        fields = self._given.fields if self._given else ()
        self.sets_references = any(cards[0].tag == REFERENCE for cards in fields)

    def converted(self, descriptions: Iterable[Description]) -> Iterator[Description]:
        converted = self._each(descriptions)
        if self._into or not self._given:
            return converted
        # Nothing but their tags says what base the user's cards make.
        first = list(islice(converted, SAMPLE))
        base = base_for([each.record for each in first])
        return (Description.of_record(d.origin, d.record, base) for d in chain(first, converted))

    def _each(self, descriptions: Iterable[Description]) -> Iterator[Description]:
        for description in descriptions:
            try:
                yield self._converted(description)
            except BadRecord as error:
                self._account.drop(description.origin, str(error))

    def _sysin(self) -> Deck | None:
        step, errors = self._step, self._step.messages.errors
        if all(dd.device.empty for dd in step.dds.get("SYSIN", ())):
            return None
        deck = read_deck("SYSIN", step.text("SYSIN"), NamedFormats(step), step.messages)
        if not deck.fields and step.messages.errors == errors:
            reason = "SYSIN has no card that writes a field. Add some, or remove the DD."
            step.messages.error(step.dds["SYSIN"][0].place.explain(reason))
        return deck

    def _converted(self, description: Description) -> Description:
        into, name = self._into, description.base.name
        if self._given:
            return self._by(self._given, description, description.record)
        if not into or name == into.name:
            return description
        if name in (known := conversions.sources_of(into.name)) and name != CITATION:
            return self._by(self._deck(name, into), description, description.record)
        if CITATION not in known:
            raise Kwic360Error(
                f"{description.origin} is in the base {name}, and the decks for {into.name} are "
                f"from {', '.join(known)}. Convert it to that first, or give control cards in "
                "SYSIN; or, if its base is another, give BASE=."
            )
        return self._by(self._deck(CITATION, into), description, self._cited(description))

    def _cited(self, description: Description) -> Record:
        """Names and dates as they are understood, which is not always as they were typed."""
        if description.is_tagged:
            return Description("", description.reference, self._account.cited(description)).record
        # A record of citation's own fields may have others beside them, to be counted as they are.
        record, known = description.record, citation_fields.fields_by_tag()
        own = citation_fields.fields_of(citation_fields.overlaid(None, record.fields))
        return Record(record.reference, [*own, *(f for f in record.fields if f[0] not in known)])

    def _deck(self, source: str, into: Base) -> Deck:
        if source not in self._shipped:
            name = conversions.name_of(source, into.name)
            lines = (Line(name, n, text) for n, text in enumerate(conversions.cards(name), 1))
            self._shipped[source] = read_deck(
                name, lines, NamedFormats(self._step), self._step.messages
            )
        return self._shipped[source]

    def _by(self, deck: Deck, description: Description, record: Record) -> Description:
        indicators = self._is_standard or any(cards[0].indicators for cards in deck.fields)
        conversion = Conversion(record, self._account.read, indicators)
        made = Record("", conversion.fields(deck))
        self._account.unused.update(conversion.not_carried())
        fields = [field for field in made.fields if field[0] not in (REFERENCE, LEADER)]
        if not fields:
            raise BadRecord(f"no card of {deck.name} takes any of its fields. Is its base right?")
        if leader := made.first(LEADER):
            if not (len(leader) == _LEADER_LENGTH and leader.isascii() and leader.isprintable()):
                raise BadRecord(
                    f"its leader, {quoted(leader)}, is not {_LEADER_LENGTH} characters of ASCII. "
                    f"Correct the record, or the card for {LEADER}."
                )
            fields.insert(0, (LEADER, tapes.standard_leader(made) if indicators else leader))
        elif indicators:
            fields.insert(0, (LEADER, tapes.standard_leader(made)))
        if self._into and record.first(BASE):
            fields.insert(0, (BASE, self._into.name))
        reference = made.first(REFERENCE) or record.reference
        if reference and not is_reference(reference) and reference != record.reference:
            reason = f"{quoted(reference)} cannot be a reference, so it has not been made one."
            self._account.warn(description.origin, reason)
            reference = record.reference
        self.used[deck] += 1
        return Description.of_record(
            description.origin, Record(reference, fields), self._into or NO_BASE
        )
