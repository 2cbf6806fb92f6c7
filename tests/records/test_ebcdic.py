"""Capitals and filing order."""

from itertools import product

from kwic360.records import ebcdic
from tests import plain

LATIN1 = "".join(map(chr, range(256)))


def through(table, text):
    return text.encode("cp037").translate(table).decode("cp037")


def weights(text):
    return text.ljust(12).encode("cp037").translate(ebcdic.FILING)


def test_plain_capitals_lose_every_accent_but_that_of_ñ():
    assert through(ebcdic.PLAIN_CAPITALS, "año économie Øl straße æ") == "AÑO ECONOMIE OL STRAßE Æ"
    assert through(ebcdic.PLAIN_CAPITALS, LATIN1) == plain.folded(LATIN1)


def test_capitals_keep_their_accents():
    assert through(ebcdic.CAPITALS, "año économie øl") == "AÑO ÉCONOMIE ØL"
    assert through(ebcdic.CAPITALS, LATIN1) == plain.capitals(LATIN1)


def test_filing_order_is_blank_signs_letters_digits_with_ñ_after_n():
    filed = ["A", "A.", "A-B", "Ab", "ANZUELO", "año", "AOVAR", "ébano", "ECO", "Zona", "1972"]
    assert sorted(set(filed), key=weights) == filed


def test_a_letter_weighs_the_same_in_either_case_and_with_any_accent():
    assert weights("Économia") == weights("ECONOMIA") == weights("economía")
    assert weights("año") == weights("AÑO") != weights("ANO")


def test_every_two_characters_file_as_the_rule_says():
    ranks = [(weights(c), plain.order(c, mixed=True)) for c in LATIN1]
    assert all((a < b) == (x < y) for (a, x), (b, y) in product(ranks, ranks))


def test_a_message_shows_control_bytes_as_blanks_and_no_padding():
    assert ebcdic.shown(bytes.fromhex("C1 25 00 49 40 40")) == "A  ñ"
