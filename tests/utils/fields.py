"""SORT's formats, decoded plainly, and records in which equal values are spelt in many ways."""

from fractions import Fraction

import attrs
from hypothesis import strategies as st

FORMATS = ("CH", "BI", "AQ", "FI", "FL", "ZD", "PD")
# In filing order. The characters of one string weigh the same.
ALPHABET = (" ", ".", "aAáÁ", "eEé", "nN", "ñÑ", "oOÖ", "zZ", "0", "9")
WEIGHTS = {byte: n for n, same in enumerate(ALPHABET) for byte in same.encode("cp037")}
EDGES = (0x00, 0x01, 0x0F, 0x10, 0x40, 0x7F, 0x80, 0xFF)
TAG = 3


def signed(number, sign):
    return -number if sign in "bd" else number


def float_of(data):
    digits = data[1:8] + data[9:] if len(data) == 16 else data[1:]
    size = Fraction(int.from_bytes(digits), 256 ** len(digits))
    return size * Fraction(16) ** (data[0] % 128 - 64) * (-1 if data[0] > 127 else 1)


DECODERS = {
    "CH": bytes,
    "BI": int.from_bytes,
    "AQ": lambda data: [WEIGHTS[byte] for byte in data],
    "FI": lambda data: int.from_bytes(data, signed=True),
    "FL": float_of,
    "ZD": lambda data: signed(int(data.hex()[1::2]), data.hex()[-2]),
    "PD": lambda data: signed(int(data.hex()[:-1]), data.hex()[-1]),
}


@attrs.frozen
class Field:
    format: str
    start: int
    length: int
    order: str = "A"
    bits_before: int = 0
    bits_after: int = 0

    def __str__(self):
        if self.bits_before or self.bits_after:
            return f"{self.start + 1}.{self.bits_before},{self.bits // 8}.{self.bits % 8},BI"
        return f"{self.start + 1},{self.length},{self.format}"

    @property
    def bits(self):
        return 8 * self.length - self.bits_before - self.bits_after

    def value(self, record):
        value = DECODERS[self.format](record[self.start : self.start + self.length])
        return (value >> self.bits_after) % 2**self.bits if self.format == "BI" else value

    def sample(self, random):
        """Few different digits, and leading zeros, so that ties and near ties are common."""

        def digits(count, alphabet):
            zeros = random.randint(0, count)
            return "0" * zeros + "".join(random.choices(alphabet, k=count - zeros))

        sign = random.choice("abcdef")
        match self.format:
            case "AQ":
                return bytes(random.choices(list(WEIGHTS), k=self.length))
            case "PD":
                return bytes.fromhex(digits(2 * self.length - 1, "0019") + sign)
            case "ZD":
                *first, last = digits(self.length, "0019")
                text = "".join(random.choice(["40", "f0"]) if d == "0" else f"f{d}" for d in first)
                return bytes.fromhex(text + sign + last)
            case "FL":
                exponent = random.choice([0, 63, 64, 65, 66, 127]) + random.choice([0, 128])
                fraction = (random.choice(["", "0", "00"]) + digits(3, "018f")).ljust(64, "0")
                last = random.choice("0001")
                return bytes([exponent]) + bytes.fromhex(fraction[: 2 * self.length - 3] + last)
        shared = random.randint(0, self.length - 1)
        return b"\x80" * shared + bytes(random.choices(EDGES, k=self.length - shared))


@st.composite
def layouts(draw, first, bits=True):
    """One to three fields side by side, the first of them in the format ``first``."""
    fields, start = [], 0
    for format in [first, *draw(st.lists(st.sampled_from(FORMATS), max_size=2))]:
        length = draw(st.sampled_from([2, 4, 8, 16] if format == "FL" else [1, 2, 3, 8, 9, 20]))
        before = after = 0
        if format == "BI" and bits:
            before = draw(st.integers(0, 7))
            after = draw(st.integers(0, min(7, 8 * length - before - 1)))
        fields.append(Field(format, start, length, draw(st.sampled_from("AD")), before, after))
        start += length
    return fields


def records_for(fields, count, random):
    """Each ends in a tag of its own, so that an unstable sort shows."""
    tags = random.sample(range(256**TAG), count)
    return [b"".join(field.sample(random) for field in fields) + n.to_bytes(TAG) for n in tags]


def lrecl_of(fields):
    return sum(field.length for field in fields) + TAG


def keys(fields):
    return "FIELDS=(" + ",".join(f"{field},{field.order}" for field in fields) + ")"


def in_order(records, fields):
    for field in reversed(fields):
        records = sorted(records, key=field.value, reverse=field.order == "D")
    return records
