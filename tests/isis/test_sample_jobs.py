"""The overdue loans and the UNISIST tape, as a user who has copied the samples runs them."""

import pytest

import kwic360
from tests.commands import command
from tests.isis.converting import not_carried


@pytest.fixture(autouse=True)
def samples(own_directory):
    assert command("samples", ".").status == 0


def notices(**symbols):
    steps = kwic360.submit("jcl/overdue.jcl", symbols=symbols).steps
    assert [step.code for step in steps] == [0] * 5
    lines = steps[-1].listing().split("\f")[0].splitlines()[2:]
    return [line.split() for line in lines if line]


def test_overdue_loans_are_fined_by_borrower_and_call_number():
    # To 30 April from 15 February is 13 + 31 + 30 days, at 0.15 each.
    assert [(words[0], words[-1]) for words in notices()] == [
        *[("Baptiste,", "Noel"), ("330.9", "11.10"), ("333.7", "4.50"), ("338.1", "1.50")],
        *[("loans:", "17.10"), ("Ortúzar,", "Iván"), ("312.2", "0.15"), ("loans:", "0.15")],
        *[("Quispe,", "Elena"), ("025.3", "3.00"), ("312.8", "7.35"), ("loans:", "10.35")],
        ("in", "27.60"),
    ]
    assert notices(DAY="19790217")[-1] == ["in", "all:", "1", "0.30"]


def test_all_but_the_library_number_comes_back_from_the_tape():
    steps = kwic360.submit("jcl/unisist.jcl").steps
    assert [(step.code, not_carried(step)) for step in steps] == [(0, {}), (0, {"63": 1}), (0, {})]
    before, after = (
        command("export", name, "--format", "worksheet").lines
        for name in ("decks/docpal.txt", "docpal.txt")
    )
    assert after == [line for line in before if line != "63 = 312.2 I82"] != before
