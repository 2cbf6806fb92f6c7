"""Records on a terminal, for ``ds show``: as text, as hexadecimal, or as named fields."""

import argparse
import sys
from collections.abc import Iterator
from itertools import chain, islice

from kwic360.cli import options
from kwic360.errors import Kwic360Error
from kwic360.library.field_cards import are_field_cards
from kwic360.records import ebcdic, layouts
from kwic360.records.layouts import DEFAULT_PC, Field, Layout, kwic_layout
from kwic360.system.streams import Input

# In the order in which they are tried: any 80 bytes will do for a term.
_LAYOUTS = {
    "kwoc": layouts.KWOC,
    "stat": layouts.STATISTIC,
    "field": layouts.FIELD_CARD,
    "card": layouts.CARD,
    "stop": layouts.STOP_WORDS,
    "term": layouts.TERM,
}
_VISIBLE = ebcdic.table(lambda c: "." if ebcdic.is_control(c) else c)
_HEX_ROW, _HEX_WORD = 20, 4
_SAMPLE = 200
_LONGEST_FIELD = 99


def add_options(parser: argparse.ArgumentParser) -> None:
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--hex", action="store_true", help="each byte in hexadecimal")
    form.add_argument("--fields", action="store_true", help="named fields, with numbers decoded")
    parser.add_argument(
        "--layout",
        type=str.lower,
        choices=[*_LAYOUTS, "kwic"],
        help="the kind of record, for --fields (default: judged from the records)",
    )
    parser.add_argument(
        "--pc",
        type=options.number(1, _LONGEST_FIELD),
        metavar="N",
        help="the PC of KWIC records (default: judged from the records)",
    )
    parser.add_argument(
        "--limit", type=options.number(1, sys.maxsize), metavar="N", help="the first N records only"
    )


def show(source: Input, arguments: argparse.Namespace) -> None:
    rest = source.records()
    sample = list(islice(rest, _SAMPLE))
    records = islice(chain(sample, rest), arguments.limit)
    if arguments.hex:
        for number, record in enumerate(records, 1):
            print(f"Record {number}", *_in_hexadecimal(record), sep="\n")
    elif arguments.fields or arguments.layout or arguments.pc:
        fields = _layout(source, sample, arguments.layout, arguments.pc).fields if sample else ()
        for number, record in enumerate(records, 1):
            print(f"Record {number}", *(_named(field, record) for field in fields), sep="\n")
    else:
        for record in records:
            print(_visible(record).rstrip(" "))


def _visible(data: bytes) -> str:
    return ebcdic.decode(data.translate(_VISIBLE))


def _in_hexadecimal(record: bytes) -> Iterator[str]:
    width = len(bytes(_HEX_ROW).hex(" ", _HEX_WORD))
    for start in range(0, len(record), _HEX_ROW):
        row = record[start : start + _HEX_ROW]
        yield f"{start + 1:7}  {row.hex(' ', -_HEX_WORD).upper():{width}}  |{_visible(row)}|"


def _named(field: Field, record: bytes) -> str:
    data = record[field.span]
    try:
        value = field.read(record) if field.packed else _visible(data)
    except ValueError as error:
        value = str(error)
    return f"{field.columns:>9}  {field.name.replace('_', ' '):14}  {value}".rstrip(" ")


def _layout(source: Input, sample: list[bytes], name: str | None, pc: int | None) -> Layout:
    lrecl = source.lrecl
    sides = lrecl - (kwic_layout(1, 1).length - 2)
    kwics = [kwic_layout(n, sides - n) for n in range(1, min(sides, _LONGEST_FIELD + 1))]
    if name == "kwic" or pc or (not name and kwics and _fits(kwics[0], sample)):
        found = (
            [each for each in kwics if each.left.length == pc] if pc else _by_gutter(kwics, sample)
        )
        if not found:
            raise Kwic360Error(f"cannot tell where the keywords of {source.name} start. Give --pc.")
        return found[0]
    for layout in [_LAYOUTS[name]] if name else _LAYOUTS.values():
        padded = layout is layouts.STOP_WORDS and lrecl == layouts.CARD.length
        if (layout.length == lrecl or padded) and (name or _looks_like(layout, sample)):
            return layout
    which = f"the {name}" if name else "any known"
    raise Kwic360Error(
        f"{source.name} has records of {lrecl} bytes, which do not fit {which} layout. "
        "Give another --layout, or --hex."
    )


def _looks_like(layout: Layout, sample: list[bytes]) -> bool:
    if layout is layouts.FIELD_CARD:
        return are_field_cards(ebcdic.decode(sample[0]))
    if layout is layouts.CARD:
        return any(str(layout.sequence.read(record)).isdigit() for record in sample)
    if layout is layouts.STOP_WORDS:
        end = ebcdic.encode(layouts.END_OF_STOP_WORDS)
        return any(len(record) == layout.length or end in record for record in sample)
    return _fits(layout, sample)


def _fits(layout: Layout, sample: list[bytes]) -> bool:
    try:
        for record in sample:
            layout.read(record)
    except ValueError:
        return False
    return True


def _by_gutter(kwics: list[Layout], sample: list[bytes]) -> list[Layout]:
    """The layouts in which a word of the stated length starts the right field, likeliest first."""

    def agreement(layout: Layout) -> tuple[int, bool]:
        count = 0
        for record in sample if _fits(layout, sample) else ():
            length = int(layout.keyword_length.read(record))
            before, right = (
                _visible(record[layout.left.span])[-1],
                _visible(record[layout.right.span]),
            )
            whole = not (before.isalnum() or right[length : length + 1].isalnum())
            count += whole and " " not in right[:length]
        return count, layout.left.length == DEFAULT_PC

    return sorted(kwics, key=agreement, reverse=True)
