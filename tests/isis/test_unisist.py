"""The decks that are built in, and export --format unisist."""

import shutil
import subprocess
from pathlib import Path

import pymarc
import pytest

from kwic360.library import worksheet
from kwic360.library.base import built_in
from kwic360.library.record import Record
from tests.commands import command, saved
from tests.isis.converting import isoconv, not_carried, punched, read
from tests.isis.listing import record

REPEATED = {"4", "6", "13", "16", "26", "47", "50", "61", "62", "87", "88", "97"}
# What only CELADE's own office needed.
OFFICE = {"63", "64", "66", "69", "70", "80", "81", "89", "90", "92", "93", "95", "96", "98", "99"}
# DOCPAL's Appendix B, mended. Each field below holds its own tag, and a repeat has a + after it.
APPENDIX_B = """
    A01 00^030   A03 00^029   A05 00^1Vol.^231^4a_b   A06 00^1No.^232
    A08 01^19^261   A08 04^110^2SPANISH   A08 04^111^2ENGLISH
    A09 01^119^261   A09 04^120^2SPANISH   A09 04^121^2ENGLISH
    A10 01^153^261   A10 04^154^2SPANISH   A10 04^155^2ENGLISH
    A11 01^24   A11 01^24+   A12 00^213^914   A12 00^213+^914   A13 00^247^948   A13 00^247+^948
    A14 00^15^27^38   A15 00^115^217^318   A16 00^149^251^352
    A17 00^16^27^38   A17 00^16+   A18 00^116^217^318   A18 00^116+   A19 00^150^251^352
    A19 00^150+   A20 00^112   A21 00^133^234^335   A23 00^061   A23 00^061+   A24 00^062
    A24 00^062+   A25 00^126^227^328   A25 00^126+   A26 00^022   A27 00^023   A28 00^156^257
    A29 00^124^225   A30 01^141   A31 00^142^243   A32 00^144^245^346   A39 00^036
    A41 00^137^238^339   A42 00^040   A43 00^058;_PRICE:_59;_DISTRIBUTION:_60   A45 00^073
    A47 00^097   A47 00^097+   A99 00^067
"""


def full(base, without=()):
    special = {"2": "IC", "3": "ac", "31": "Vol. 31 a b", "32": "No. 32"}
    tags = [tag for tag in built_in(base).fields if tag not in without]
    texts = {tag: [special.get(tag, tag), *[f"{tag}+"] * (tag in REPEATED)] for tag in tags}
    return Record("R.1", [(tag, text) for tag in tags for text in texts[tag]])


def there_and_back(records, base="docpal"):
    there = isoconv(punched(records), "tape", f"BASE={base},INTO=UNISIST,TO=ISO")
    back = isoconv("tape", "out.bin", f"INTO={base},NOSORT")
    assert (there.code, back.code, not_carried(back)) == (0, 0, {})
    return read("out.bin"), not_carried(there)


def on_tape(name="tape"):
    return list(pymarc.MARCReader(Path(name).read_bytes()))


def test_every_row_of_appendix_b():
    there_and_back([full("docpal")])
    [made] = on_tape()
    words = [word.replace("_", " ") for word in APPENDIX_B.split()]
    assert [
        (f.tag, "".join([*f.indicators, *(f"^{code}{text}" for code, text in f.subfields)]))
        for f in made.fields
        if f.tag.startswith("A")
    ] == list(zip(words[::2], words[1::2], strict=True))


def test_all_comes_back_but_what_is_counted():
    back, left = there_and_back([full("docpal")])
    assert back == [full("docpal", OFFICE)]
    assert left == dict.fromkeys(OFFICE, 1)


def test_a_record_comes_back_whichever_fields_it_lacks():
    lacking = [(tag,) for tag in built_in("docpal").fields]
    lacking += [("5", "6"), ("15", "16"), ("49", "50"), ("58", "59"), ("58", "60"), ("59", "60")]
    records = [full("docpal", {*OFFICE, *tags}) for tags in lacking if tags not in [("2",), ("3",)]]
    records = [Record(str(n), each.fields) for n, each in enumerate(records)]
    assert there_and_back(records) == (records, {})


def test_awkward_texts_come_back():
    texts = ["17", "Vol.  17", "a b  c d", "x^2 y", "Ñ &#x41; 人口"]
    records = [record(str(n), v2="L", v3="m", v19=t, v31=t, v58=t) for n, t in enumerate(texts)]
    assert there_and_back(records) == (records, {})


def test_carisplans_own_fields_are_not_taken_for_docpals():
    assert there_and_back([full("carisplan")], "carisplan") == ([full("carisplan")], {})
    [made] = on_tape()
    assert (made["A39"]["0"], made["Y17"]["0"], made["Y45"]["0"]) == ("34", "17", "45")
    assert (made.get("A15"), made["A21"].get("2"), made["A32"].get("2")) == (None, None, None)


def test_the_leader_has_the_type_and_the_level_and_can_give_them_back():
    codes = {"P a": "Pa ", "LT m": "LmT", "VC mc": "VdC", "ISC ac": "IbD", "LTC c": "LcE"}
    kinds = [kind.split() for kind in codes]
    records = [record(str(n), v2=kind, v3=level, v19="T") for n, (kind, level) in enumerate(kinds)]
    there_and_back(records)
    tape = on_tape()
    assert [str(each.leader)[6:12] for each in tape] == [f"{code}a22" for code in codes.values()]
    for each in tape:
        each.remove_fields("Z02", "Z03")
    Path("tape").write_bytes(b"".join(each.as_marc() for each in tape))
    isoconv("tape", "out.bin", "INTO=DOCPAL")
    assert read("out.bin") == records


@pytest.mark.parametrize(
    ("name", "base", "count"),
    [("docpal1978/number12.txt", "docpal", 133), ("carisplan/valid.txt", "carisplan", 8)],
)
def test_real_records_come_back_unchanged_and_index_alike(shared, name, base, count):
    assert command("export", shared / name, "--format", "unisist", "-o", "tape").status == 0
    assert len(list(filter(None, on_tape()))) == count
    assert not_carried(isoconv("tape", "out.txt", f"INTO={base},NOSORT")) == {}
    sheets = [
        command("export", each, "--format", "worksheet") for each in (shared / name, "out.txt")
    ]
    assert sheets[0].output == sheets[1].output
    assert command("punch", "tape").documents == command("punch", shared / name).documents


@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="yaz is not installed")
def test_yaz_reads_the_tape():
    there_and_back([full("docpal")])
    dump = subprocess.run(["yaz-marcdump", "tape"], capture_output=True, text=True, check=True)
    assert "A08 04 $1 10 $2 SPANISH\n" in dump.stdout
    assert "(" not in dump.stdout + dump.stderr


BIBTEX = """
@article{mayes79, author = {Mayes, D. G. and {World Bank}}, title = {Trade}, journal = {JCMS},
  volume = 17, number = 1, pages = {1--25}, date = {1979-12}, doi = {10.1000/x},
  keywords = {Integration; Tariffs}, abstract = {Of trade.}}
@incollection{a-very-long-key-1980, author = {Paz, Ana}, editor = {Rey, Bo}, title = {Lima},
  booktitle = {Cities}, publisher = {INE}, address = {Lima}, year = 1980, series = {Estudios}}
@phdthesis{t, author = {Łoś, Jan}, title = {Tides}, school = {UWI}, year = 1975}
"""


def test_another_source_goes_by_its_citation():
    assert command("export", saved(BIBTEX), "--format", "unisist", "-o", "tape").status == 0
    article, chapter, thesis = on_tape()
    assert [str(each.leader)[6:9] for each in on_tape()] == ["Pa ", "LaS", "LmT"]
    assert (article["A03"]["0"], article["A17"]["1"]) == ("JCMS", "World Bank")
    assert (article["A21"]["1"], thesis["A21"]["1"]) == ("19791200", "19750000")
    assert (chapter["A09"]["1"], chapter["A12"]["9"], thesis["A41"]["1"]) == ("Cities", "Ed", "UWI")
    exports = [
        command("export", name, "--format", "csl-json").output for name in ("source", "tape")
    ]
    assert exports[0] == exports[1]


def test_export_takes_each_record_by_its_own_deck_and_names_what_stayed_behind():
    sheets = {
        "docpal": record("1", v2="L", v3="m", v20="Censos", v34="Abril", v90="AB|CD"),
        "carisplan": record("2", v2="I", v3="m", v19="Tides", v34="E/12"),
        "cds": record("3", v24="Water", v777="x"),
    }
    text = "".join(f"BASE {b}\n{worksheet.text_of(r, built_in(b))}" for b, r in sheets.items())
    outcome = command("export", saved(text), "--format", "unisist", "-o", "tape")
    assert "Fields not carried to UNISIST, by tag: 90 (2), 777 (1)." in outcome.messages
    first, second, third = on_tape()
    assert (first["A21"]["2"], second["A39"]["0"], third["A09"]["1"]) == ("Abril", "E/12", "Water")
    assert command("export", "tape", "--format", "unisist").output == Path("tape").read_bytes()


def test_export_names_a_record_that_no_tape_can_hold():
    text = f"BASE docpal\nRECORD 1\n20 = Fits\nRECORD 2\n20 = Long\n72 = {'x' * 10_000}\n"
    outcome = command("export", saved(text), "--format", "unisist", "-o", "tape")
    assert (outcome.status, len(on_tape())) == (8, 1)
    assert "record 2: a field is over" in outcome.messages
    assert "1 exported as a UNISIST tape, 1 left out" in outcome.messages


def test_export_names_what_a_base_of_ones_own_does_not_cite():
    fields = '[fields]\n10 = "shelf"\n50 = "name"\n'
    words = [
        "export",
        saved("10 = A4\n50 = Tides\n"),
        "--format",
        "unisist",
        "-o",
        "tape",
        "--base",
    ]
    refused = command(*words, saved(fields, "own.toml"))
    assert (refused.status, Path("tape").exists()) == (12, False)
    assert "Add a [citation] to the base" in refused.messages
    outcome = command(*words, saved(f'{fields}[citation]\ntitle = "50"\n', "own.toml"))
    assert "Fields not carried to UNISIST, by tag: 10 (1)." in outcome.messages
    assert on_tape()[0]["A09"]["1"] == "Tides"


def test_the_names_and_the_date_of_a_worksheet_are_read_as_in_any_export():
    sheet = "title = Wells\nauthor = World Bank\nauthor = Berg, P.; Li, W.\nyear = March 2003\n"
    assert command("export", saved(sheet), "--format", "unisist", "-o", "tape").status == 0
    [book] = on_tape()
    assert [field["2"] for field in book.get_fields("A12")] == ["Berg, P.", "Li, W."]
    assert (book["A18"]["1"], book["A21"]["1"]) == ("World Bank", "20030300")
