"""SORT, on random fields and records, against the same work done in plain Python."""

import operator
from itertools import groupby
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.utils.fields import FORMATS, Field, in_order, keys, layouts, lrecl_of, records_for
from tests.utils.running import sort

NUMERIC = ("BI", "FI", "FL", "ZD", "PD")
RELATIONS = ("EQ", "NE", "GT", "GE", "LT", "LE")

randoms = st.integers(0, 2**32).map(Random)
any_layout = st.sampled_from(FORMATS).flatmap(layouts)
per_format = settings(max_examples=settings().max_examples // 3)


@pytest.mark.parametrize("format", FORMATS)
@per_format
@given(data=st.data(), random=randoms)
def test_records_come_out_in_the_stable_order_of_their_values(format, data, random):
    fields = data.draw(layouts(format))
    records, lrecl = records_for(fields, random.randint(0, 120), random), lrecl_of(fields)
    fields = data.draw(st.permutations(fields))
    assert sort([f"SORT {keys(fields)}"], records, lrecl).records(lrecl) == in_order(
        records, fields
    )


@pytest.mark.parametrize(
    ("format", "spellings"),
    [
        ("FL", ["41100000", "42010000", "46000001"]),
        ("FL", ["00000000", "80000000", "7F000000", "C1000000"]),
        ("PD", ["000C", "000D", "000B", "000F"]),
        ("PD", ["012B", "012D"]),
        ("ZD", ["F0C0", "F0D0", "4040", "40B0"]),
    ],
)
def test_the_spellings_of_one_value_are_one_key(format, spellings):
    records = [bytes.fromhex(spelling) for spelling in spellings]
    lrecl = len(records[0])
    statements = [f"SORT FIELDS=(1,{lrecl},{format},A)", "SUM FIELDS=NONE"]
    assert sort(statements, records, lrecl).records(lrecl) == records[:1]


@given(st.dictionaries(st.integers(0, 255), st.integers(0, 255), min_size=1), randoms)
def test_altseq_gives_each_named_byte_the_place_of_another(moves, random):
    records = [bytes([byte]) for byte in random.sample(range(256), 256)]
    code = ",".join(f"{byte:02X}{place:02X}" for byte, place in moves.items())
    result = sort(["SORT FIELDS=(1,1,AQ,A)", f"ALTSEQ CODE=({code})"], records, 1)
    assert result.records(1) == sorted(records, key=lambda r: moves.get(r[0], r[0]))


@given(any_layout, st.sets(st.integers(1, 16), min_size=1), randoms)
def test_a_merge_is_the_stable_sort_of_its_inputs_in_turn(fields, numbers, random):
    inputs = {
        f"SORTIN{n:02}": in_order(records_for(fields, random.randint(0, 20), random), fields)
        for n in sorted(numbers)
    }
    together = [record for records in inputs.values() for record in records]
    result = sort([f"MERGE {keys(fields)}"], inputs, lrecl := lrecl_of(fields))
    assert result.records(lrecl) == in_order(together, fields)


@given(any_layout, randoms)
def test_sum_keeps_the_first_record_of_each_value(fields, random):
    records, lrecl = records_for(fields, 150, random), lrecl_of(fields)
    runs = groupby(in_order(records, fields), lambda r: [field.value(r) for field in fields])
    firsts = [next(run) for _, run in runs]
    result = sort([f"SORT {keys(fields)}", "SUM FIELDS=NONE"], records, lrecl)
    assert result.records(lrecl) == firsts
    assert result.step.totals["DUPLICATES DROPPED"] == 150 - len(firsts)


def comparison(fields, records, random):
    """A comparison as SORT writes it, and as a function. Constants come from the records."""
    left, relation = random.choice(fields), random.choice(RELATIONS)
    holds, model = getattr(operator, relation.lower()), random.choice(records)
    if left.format not in NUMERIC:
        constant = left.value(model)
        text = f"X'{model[left.start : left.start + left.length].hex()}'"
    elif others := [f for f in fields if f.format in NUMERIC[1:] and random.random() < 0.3]:
        return f"{left},{relation},{others[0]}", lambda r: holds(left.value(r), others[0].value(r))
    else:
        constant = max(-(10**60), min(10**60, int(left.value(model))))
        text = f"{constant:+}"
    return f"{left},{relation},{text}", lambda r: holds(left.value(r), constant)


def condition(fields, records, random, depth=2):
    def part():
        if depth and random.random() < 0.2:
            return condition(fields, records, random, depth - 1)
        return comparison(fields, records, random)

    either = [[part() for _ in range(random.randint(1, 2))] for _ in range(random.randint(1, 2))]
    text = ",OR,".join(",AND,".join(text for text, _ in parts) for parts in either)
    return f"({text})", lambda r: any(all(holds(r) for _, holds in parts) for parts in either)


@pytest.mark.parametrize("format", FORMATS)
@per_format
@given(data=st.data(), verb=st.sampled_from(["INCLUDE", "OMIT"]), random=randoms)
def test_a_condition_chooses_the_records_that_python_does(format, data, verb, random):
    fields = data.draw(layouts(format, bits=False))
    records, lrecl = records_for(fields, 60, random), lrecl_of(fields)
    text, holds = condition(fields, records, random)
    skip, most = random.randint(0, 5), random.randint(20, 70)
    statements = [f"OPTION COPY,SKIPREC={skip},STOPAFT={most}", f"{verb} COND={text}"]
    chosen = [record for record in records[skip:] if holds(record) == (verb == "INCLUDE")]
    assert sort(statements, records, lrecl).records(lrecl) == chosen[:most]


def test_a_long_float_is_compared_in_all_its_56_bits():
    field, number = Field("FL", 0, 8), 2**55 + 1
    records = [b"\x4e" + n.to_bytes(7) for n in (number - 1, number, number + 1)]
    result = sort(["OPTION COPY", f"INCLUDE COND=({field},EQ,{number})"], records, 8)
    assert result.records(8) == [records[1]]
