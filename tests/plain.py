"""Each rule of the four programs, read as plainly as can be: the oracle for the fast code.

Nothing here comes from the package. Cards and terms are text; records are bytes.
"""

import re
from collections import Counter
from itertools import groupby

DATE = "720331"
DELIMITERS = " .(!);/,?:"

_ACCENTED = "ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÒÓÔÕÖØÙÚÛÜÝ"
_BARE = "AAAAAACEEEEIIIIOOOOOOUUUUY"


def ebcdic(text):
    return text.encode("cp037")


def packed(number, length):
    return bytes.fromhex(str(number).zfill(2 * length - 1) + "C")


# Spelling and order


def capitals(text):
    return "".join({"ß": "ß", "µ": "µ", "ÿ": "Y"}.get(c, c.upper()) for c in text)


def folded(text):
    return capitals(text).translate(str.maketrans(_ACCENTED, _BARE))


def term_of(text, mixed):
    return (capitals(text) if mixed else folded(text))[:60].rstrip(" ")


def order(text, mixed=False):
    """Sorts text of one length in EBCDIC order or, if ``mixed``, in filing order."""
    if not mixed:
        return tuple(ebcdic(text))
    return tuple(ebcdic("N")[0] + 0.5 if c == "Ñ" else ebcdic(c)[0] for c in folded(text))


# Cards


def reference(card):
    return card[60:72]


def card_class(card):
    return card[74]


def card_key(card):
    return ebcdic(card[60:72] + card[74] + card[72:74])


def documents(cards):
    return [list(group) for _, group in groupby(cards, reference)]


def texts(document, wanted):
    return [card[:60].replace("\xa0", " ") for card in document if card_class(card) == wanted]


def joined(document, wanted):
    return " ".join(text.strip(" ") for text in texts(document, wanted) if text.strip(" "))


def title(document):
    return joined(document, "2")


def is_sound(document):
    """KWICA's checks."""
    for kind, cards in groupby(document, card_class):
        numbers = [card[72:74] for card in cards]
        if kind == " " or (kind.isalpha() and kind != "D") or (kind == "D" and numbers != ["01"]):
            return False
        if numbers != [f"{n + 1:02}" for n in range(len(numbers))]:
            return False
    return bool(reference(document[0]).strip())


# KWICA


def keywords(text, stop=(), num=False, delim="", minlen=3):
    """Each keyword, after its offset."""
    found = []
    for match in re.finditer(f"[^{re.escape(DELIMITERS + delim)}]+", text):
        word = match[0]
        starts_well = word[0].isalpha() or (num and word[0] in "0123456789")
        if len(word) >= minlen and starts_well and folded(word) not in map(folded, stop):
            found.append((match.start(), word))
    return found


def kwic_fields(text, k, pc, fc):
    before, after = text[:k], text[k:]
    left, fell_off_left = before[-pc:], before[:-pc]
    right, fell_off_right = after[:fc], after[fc:]
    piece = fell_off_right[: max(0, pc - len(left) - 1)]
    left_field = piece + left.rjust(pc - len(piece))
    piece = fell_off_left[: max(0, fc - len(right) - 1)]
    return left_field, right.ljust(fc - len(piece)) + piece


def kwic_record(ref, length, left, right, date=DATE):
    return ebcdic(ref.ljust(12) + date) + packed(length, 2) + ebcdic(" " * 6 + left + right)


def kwic_records(text, ref, pc=23, fc=36, mixed=False, date=DATE, **rule):
    line = text if mixed else folded(text)
    return [
        kwic_record(ref, len(word), *kwic_fields(line, k, pc, fc), date)
        for k, word in keywords(text, **rule)
    ]


def kwoc_record(term, ref, text, date=DATE):
    held = text[:500]
    return ebcdic(f"{term:60}{ref:12}{date}") + packed(len(held), 2) + ebcdic(held.ljust(520))


def authors(text):
    starts = [0] + [n for n in (20, 40) if re.match("  [^ ]", text[n - 2 :])]
    names = [text[n:].split("  ")[0].strip(" ") for n in starts]
    return [name for name in names if name]


def slashed(text):
    return [term.strip(" ") for term in re.findall("/([^/]*)/", text) if term.strip(" ")]


def descriptors(document, slash=False):
    found = []
    for text in (text.strip(" ") for text in texts(document, "4")):
        found += slashed(text) if text.startswith("/") else filter(None, re.split("  +", text))
    return found + (slashed(joined(document, "5")) if slash else [])


# The merges. Each gives pairs of "NEW" or "CUM" and a card or record.


def _both(new, cum):
    return [("NEW", each) for each in new] + [("CUM", each) for each in cum]


def merged_cards(new, cum):
    deleted = {reference(card) for card in new if card_class(card) == "D"}
    master = {card_key(card): ("CUM", card) for card in cum if reference(card) not in deleted}
    master |= {card_key(card): ("NEW", card) for card in new if card_class(card) != "D"}
    return [master[key] for key in sorted(master)]


def kwoc_key(record, mixed=False):
    return order(record[:60].decode("cp037"), mixed), record[60:72]


def merged_kwoc(new, cum, deleted=(), mixed=False):
    kept = {}
    for origin, record in _both(new, cum):
        if origin == "NEW" or record[60:72].decode("cp037").rstrip(" ") not in deleted:
            kept.setdefault(kwoc_key(record, mixed), (origin, record))
    return [kept[key] for key in sorted(kept)]


def kwic_key(record, pc, key, mixed=False):
    return order(record[26 + pc : 26 + pc + key].decode("cp037"), mixed), record[:12]


def merged_kwic(new, cum, pc, key, deleted=(), mixed=False):
    cum = [record for record in cum if record[:12].decode("cp037").rstrip(" ") not in deleted]
    return sorted(_both(new, cum), key=lambda pair: kwic_key(pair[1], pc, key, mixed))


def statistics(uses, mixed=False):
    """STATFIL, from pairs of a term and a reference. The lowest reference spells the term."""
    spelling, counted = {}, set()
    for term, ref in sorted(uses, key=lambda use: ebcdic(use[1].ljust(12))):
        key = order(term.ljust(60), mixed)
        spelling.setdefault(key, term)
        counted.add((key, ref))
    counts = Counter(key for key, _ in counted)
    return [
        ebcdic(spelling[key].ljust(60)) + packed(counts[key], 4) + ebcdic(" " * 16)
        for key in sorted(counts)
    ]


# Listings. An entry is the lines that stay together, and what to repeat above them on a new page.


def kwic_line(record, pc):
    text = record.decode("cp037")
    return f"{text[26 : 26 + pc]} {text[26 + pc :]}  {text[:12]}".rstrip(" ")


def wrapped(text, width):
    lines, line = [], ""
    for gap, word in re.findall("( *)([^ ]+)", text):
        if line and len(line + gap + word) <= width:
            line += gap + word
            continue
        lines += [line] if line else []
        while len(word) > width:
            lines.append(word[:width])
            word = word[width:]
        line = word
    return [*lines, line]


def continued(term, lsize):
    if len(term + " (CONT.)") <= lsize:
        return [term + " (CONT.)"]
    rest = term[lsize:][: lsize - len(" (CONT.)")].rstrip(" ")
    return [term[:lsize].rstrip(" "), f"{rest} (CONT.)" if rest else "(CONT.)"]


def kwoc_entries(records, lsize, mixed=False):
    entries = []
    for _, group in groupby(records, lambda record: kwoc_key(record, mixed)[0]):
        for n, record in enumerate(text.decode("cp037") for text in group):
            lines = ["    " + line for line in wrapped(record[80:580], lsize - 18)]
            lines[-1] = (lines[-1].ljust(lsize - 12) + record[60:72]).rstrip(" ")
            if n == 0:
                term = record[:60].rstrip(" ")
                above = ["", *(term[k : k + lsize].rstrip(" ") for k in range(0, len(term), lsize))]
                entries.append([(line, []) for line in above])
            else:
                entries.append([])
            entries[-1] += [(line, continued(term, lsize)) for line in lines]
    return entries


def bibliography_entries(cards, classes):
    entries = []
    for document in documents([card for card in cards if card_class(card) in classes + "&"]):
        lines = [f"{'':14}{card[:60]}" for card in document if card_class(card) != "&"]
        opening = ["", *(card[:60] for card in document if card_class(card) == "&")]
        opening += [reference(document[0]) + line[12:] for line in lines[:1]]
        entries.append([(line.rstrip(" "), []) for line in opening])
        entries += [[(line.rstrip(" "), [])] for line in lines[1:]]
    return entries


def heading(text, width, page):
    end = f" 1972-03-31 PAGE {page}"
    room = max(width, 30) - len(end)
    return [text[:room].ljust(room) + end, ""]


def pages(entries, psize, text, width):
    headed = psize >= 5
    done, room = [], 0
    for entry in entries:
        if len(entry) > room:
            room = 0
        for n, (line, repeated) in enumerate(entry, 1):
            if not room:
                # A blank line that only makes space is not needed at the top of a page.
                if not line and n < len(entry):
                    continue
                done.append(heading(text, width, len(done) + 1) + repeated if headed else [])
                room = psize - len(done[-1])
            done[-1].append(line)
            room -= 1
    return done
