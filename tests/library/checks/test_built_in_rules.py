"""Each rule of CARISPLAN and DOCPAL, with a card that keeps it and one that breaks it."""

import pytest

from kwic360.errors import Line
from kwic360.library.base import built_in, built_in_names
from kwic360.library.checks import faults_of, rules_of
from kwic360.library.description import Description
from kwic360.library.thesaurus import from_lines
from kwic360.library.worksheet import worksheets

BOOK = "02=L; 03=m; 19=Sugar; 33=19790000; 76=/Trade/; 87=JM"
PART = "03=a; 09=Cane"
THESAURUS = from_lines(["Trade", "  UF Commerce", "Economic planning"], "terms")


def faults(base, changes, thesaurus=None):
    """Of BOOK with some fields replaced; an empty one is absent. A warning's tag ends in ?."""
    changed = {change.split("=")[0] for change in changes.split("; ")}
    texts = [field for field in BOOK.split("; ") if field[:2] not in changed] + changes.split("; ")
    (sheet,) = worksheets((Line("card", 1, text) for text in texts), built_in(base))
    assert not sheet.faults
    found = faults_of(Description.of_record("", sheet.record, sheet.base), thesaurus)
    return " ".join(fault.tag.zfill(2) + "?" * (not fault.is_error) for fault in found)


def each(tags, kept, broken, also="", warning=""):
    return [(f"{t}={kept}{also}", f"{t}={broken}{also}", t + warning) for t in tags.split()]


# What keeps the rule, what breaks it, and the field that is blamed.
BOTH = [
    ("67=Local", "68=Local", "68"),
    ("13=A, B.; 13=C, D.", "19=One; 19=Two", "19"),
    ("02=V", "02=S", "02"),
    ("02=IS", "02=ISS", "02"),
    ("02=L", "02=l", "02"),
    ("03=mc; 53=Studies", "03=cm; 53=Studies", "03"),
    (f"02=P; {PART}; 29=Bulletin", "02=P; 03=ac; 09=Cane; 29=Bulletin; 53=Studies", "03"),
    *each("14 48", "Ed", "ed"),
    *each("14 48", "Co", "Comp"),
    ("60=Confidential", "60=Secret", "60"),
    *each("33 44", "19800229", "19790229"),
    *each("33 44", "19791200", "19791300"),
    *each("33 44", "00000000", "19790015"),
    *each("33 44", "19790430", "1979"),
    ("33=19790000", "33=١٩٧٩٠٠٠٠", "33"),
    ("56=12", "56=2v", "56"),
    ("73=38T", "73=T38", "73"),
    *each("18 28 43", "SU", "UK"),
    *each("18 28 43", "XE", "jm"),
    ("87=SV", "87=SY", "87"),
    ("87=AN XZ", "87=XE", "87"),
    ("87=ZZ", "87=JMT", "87"),
    ("88=DD XP", "88=QQ", "88"),
    ("02=L", "02=", "02"),
    ("03=m", "03=", "03"),
    ("19=Salt", "19=", "19"),
    (PART, "03=a", "09"),
    (PART, f"{PART}; 19=", "19"),
    (f"02=P; {PART}; 19=; 29=Bulletin", f"02=P; {PART}", "29"),
    ("03=mc; 53=Studies", "03=mc", "53"),
    ("03=ac; 09=Cane; 53=Studies", "03=ac; 09=Cane", "53"),
    ("02=VC; 41=Meeting", "02=VC", "41"),
    ("02=VT; 37=UWI", "02=VT", "37"),
    *[(f"{PART}; {tag}=A, B.", f"{tag}=A, B.", tag) for tag in ("04", "06", "12")],
    (PART, "09=Cane", "09"),
    ("87=JM", "87=", "87?"),
    ("87=JM GY TT XI", "87=JM GY TT", "87?"),
    ("01=TT 00412; 87=JM TT", "01=TT 00412", "01?"),
    ("35=1978 to 1979", "35=1979 to 1980", "33?"),
    ("35=1978-79", "35=May 1978", "33?"),
    ("doi=10.1000/182", "doi=10/182", "DOI"),
]
CARISPLAN = [
    ("02=LSC; 41=Meeting", "02=LSCT; 41=Meeting; 37=UWI", "02 02"),
    ("01=00412", "01=JM 4A", "01"),
    ("02=LS", "02=LN", "02"),
    ("03=c; 19=; 53=Studies", "03=c", "53"),
    (f"02=P; {PART}; 29=Bulletin", "02=P", "03"),
    ("33=19790000", "33=", "33"),
    ("76=/Trade/ /Input-output/", "76=/Trade/Sugar/", "76"),
    ("76=/Trade//Sugar/", "76=Trade", "76"),
    (f"76=/Trade/ /{'x' * 35} +/", f"76=/Trade/ /{'x' * 36} +/", "76"),
    (f"76=/{'x' * 398}/", f"76=/{'x' * 399}/", "76"),
    ("88=JP XZ", "88=JM", "88"),
    ("88=XN", "88=XI", "88"),
    ("88=XW", "88=ZZ", "88"),
    ("76=/Trade/", "76=", "76?"),
    ("87=JM GY TT XI", "87=JM GY TT CU XI", "87?"),
    *each("13 47", "HARRIS, F.S., Jr.", "Harris, F.S.", warning="?"),
    *each("13 47", "OLIVEIRA, F. de", "OLIVEIRA, Fabio", warning="?"),
    (f"{PART}; 04=MUÑOZ DE VERA, Á.", f"{PART}; 04=MUÑOZ A.", "04?"),
]
DOCPAL = [
    ("02=LSN", "02=LSNB", "02"),
    ("02=VNB", "02=VX", "02"),
    ("02=P", "02=P; 03=mc; 53=Studies", "03"),
    ("03=mc; 55=Studies", "03=c; 53=Studies", "03"),
    ("19=; 21=Sugar", "19=", "19"),
    ("03=a; 10=Caña; 19=; 20=Azúcar", "11=Cane", "11"),
    ("33=19790000", "33=", "33?"),
    ("88=JM JP", "88=ZY", "88"),
    ("87=JM GY TT CU BB XI", "87=JM JP", "87"),
    (f"19={'x' * 3000}; 13=Miró, Carmen", "61=Spa", "61"),
    *each("39 52", "CL", "CHL"),
    ("22=0-306-40615-2", "22=0-306-40615-3", "22?"),
    ("30=0378-5955", "30=0378-5956", "30?"),
]


@pytest.mark.parametrize(
    ("base", "kept", "broken", "blamed"),
    [("carisplan", *row) for row in BOTH + CARISPLAN] + [("docpal", *row) for row in BOTH + DOCPAL],
    ids=lambda text: text[:30],
)
def test_a_rule_passes_a_good_card_and_blames_one_field_of_a_bad_one(base, kept, broken, blamed):
    assert (faults(base, kept), faults(base, broken)) == ("", blamed)


# The manual's, for the fields that hold any text.
LENGTHS = """06 200 09 250 12 20 16 200 17 30 19 250 23 20 24 12 25 40 26 100 27 30 29 150 31 25
    32 8 34 40 35 50 36 50 37 200 40 15 41 200 42 30 45 250 46 50 50 200 53 250 57 40 58 100 63 20
    67 200 72 1800"""


def test_each_field_of_carisplan_may_have_its_length_and_no_more():
    words = LENGTHS.split()
    for tag, length in [*zip(words[::2], words[1::2], strict=True), ("13", 30), ("47", 30)]:
        longest = f"03=a; {'09=Cane; ' * (tag != '09')}{tag}=Ñ, R.{'x' * (int(length) - 5)}"
        assert (faults("carisplan", longest), faults("carisplan", longest + "x")) == ("", tag)


@pytest.mark.parametrize(
    ("base", "kept", "broken"),
    [
        ("carisplan", "76=/TRADE/ /Warm current +/", "76=/Trade/ /Warm current/"),
        ("carisplan", "76=/Economic planning/", "76=/Commerce/"),
        ("docpal", "76=<*TRADE> <ECONOMIC PLANNING>", "76=<*TRADE> <TRADING>"),
    ],
)
def test_with_a_thesaurus_each_term_must_be_its_descriptor(base, kept, broken):
    assert (faults(base, kept, THESAURUS), faults(base, broken, THESAURUS)) == ("", "76")
    assert faults(base, broken) == ""


def test_only_those_two_of_our_bases_have_rules():
    ruled = [name for name in built_in_names() if rules_of(built_in(name)).rules]
    assert ruled == ["carisplan", "docpal"]
