"""INDEX: an entry for each key of each record, in the order of the keys."""

from collections.abc import Sequence
from contextlib import closing
from typing import TypeAlias

import attrs

from kwic360.isis.formatting import Formatting
from kwic360.isis.index.plan import Key, Plan, plan_of
from kwic360.isis.keys import KEY_TAGS
from kwic360.library.field_cards import cards_of
from kwic360.library.record import BASE, Field, Record
from kwic360.library.report import BadRecord
from kwic360.records import ebcdic
from kwic360.records.blocks import BLOCK_BYTES, Block, block_of
from kwic360.records.filing import filed, identity
from kwic360.records.layouts import FIELD_CARD
from kwic360.system import parm
from kwic360.system.keyed_sorting import Keyed, KeyedSorter
from kwic360.system.step import Step

MOST_ENTRIES = 10_000
_REVERSED = bytes(range(255, -1, -1))

_Keys: TypeAlias = tuple[bytes, tuple[Field, ...]]
"""What sorts an entry, and its keys as fields."""


@attrs.frozen(kw_only=True)
class Parameters:
    base: str = parm.text()


def run(step: Step) -> int:
    parameters, messages = step.parameters(Parameters), step.messages
    formatting = Formatting(step, parameters.base)
    outfile = step.output("OUTFILE", FIELD_CARD.length)
    plan = plan_of(step, formatting)
    step.ready()

    read = keyless = left_out = written = distinct = 0
    with closing(KeyedSorter(step.work, step.memory)) as sorter:
        for read, record in formatting.records():
            try:
                entries = _entries(plan, record, read)
            except BadRecord as error:
                messages.error(f"{error} Record left out.")
                left_out += 1
                continue
            keyless += not entries
            for entry in entries:
                sorter.add(*entry)
        cards, last = bytearray(), None
        end_of_first = b"\xff" if plan.keys[0].descending else b"\0"
        for order, entry_cards in sorter.sorted():
            first = order.partition(end_of_first)[0]
            written, distinct, last = written + 1, distinct + (first != last), first
            cards += entry_cards
            if len(cards) >= BLOCK_BYTES:
                outfile.write(_block(cards))
                cards.clear()
        outfile.write(_block(cards))
    if read == keyless > 0:
        reason = f"no record has the key {plan.keys[0].name}. Is its FIELD or FORMAT right?"
        messages.warn(reason)
    messages.totals = {
        "RECORDS READ": read,
        "RECORDS WITHOUT THE FIRST KEY": keyless,
        "RECORDS LEFT OUT": left_out,
        "ENTRIES WRITTEN": written,
        "DIFFERENT FIRST KEYS": distinct,
        "CARDS WRITTEN TO OUTFILE": outfile.count,
    }
    return step.code


def _block(latin1: bytearray) -> Block:
    return block_of(bytes(latin1).translate(ebcdic.FROM_LATIN1), FIELD_CARD.length)


def _entries(plan: Plan, record: Record, mfn: int) -> list[Keyed]:
    fields = tuple([field for field in record.fields if field[0] not in KEY_TAGS])
    keys = _keys(plan.keys, Record(record.reference, fields), mfn)
    if plan.copied is not None:
        fields = tuple(field for field in fields if field[0] in plan.copied or field[0] == BASE)
    return [
        (order, "".join(cards_of(Record(record.reference, fields + made))).encode("latin-1"))
        for order, made in keys
    ]


def _keys(keys: Sequence[Key], record: Record, mfn: int) -> list[_Keys]:
    """Every way to take one value of each key."""
    entries: list[_Keys] = [(b"", ())]
    for tag, key in zip(KEY_TAGS, keys, strict=False):
        longer: list[_Keys] = []
        values = None
        for order, made in entries:
            if values is None or key.follows:
                seen = Record(record.reference, record.fields + made) if key.follows else record
                values = _values(key, seen, mfn, needed=not made)
            longer += [(order + part, (*made, (tag, text))) for part, text in values]
            if len(longer) > MOST_ENTRIES:
                raise BadRecord(
                    f"record {record.reference} makes over {MOST_ENTRIES:,} entries, which is the "
                    "limit. Use fewer keys that repeat."
                )
        entries = longer
    return entries


def _values(key: Key, record: Record, mfn: int, needed: bool) -> list[tuple[bytes, str]]:
    """Each once, with what sorts it."""
    texts: dict[str, str] = {}
    for source in key.sources:
        for term in source(record, mfn):
            if text := term.strip()[: key.length].rstrip():
                texts.setdefault(identity(text), text)
    if not texts and (key.absent is not None or not needed):
        texts[identity(key.absent or "")] = key.absent or ""
    values = []
    for same, text in texts.items():
        order = filed(same, key.numeric).encode(errors="surrogatepass") + b"\0"
        values.append((order.translate(_REVERSED) if key.descending else order, text))
    return values
