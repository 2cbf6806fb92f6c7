"""Records move in blocks, and no result may depend on where a block ends."""

import pytest

from kwic360.records import blocks
from kwic360.system.streams import Output
from tests.utils.running import divided, run, sort

LRECL = 120


def record(text):
    return str(text).ljust(LRECL).encode("cp037")


def texts(result, lrecl=LRECL):
    return [data.decode("cp037").rstrip() for data in result.records(lrecl)]


NUMBERS = [f"{n:02}" for n in range(1, 31)]
RECORDS = [record(number) for number in NUMBERS]


@pytest.fixture(params=[1, 2, 3, 7, 29, None], ids="{}-a-block".format)
def any_blocks(request, monkeypatch):
    if request.param:
        monkeypatch.setattr(blocks, "BLOCK_BYTES", request.param * LRECL)


@pytest.mark.usefixtures("any_blocks")
class TestAtAnyBlockSize:
    def test_groups_end_at_their_idents(self):
        cards = (
            " RECORD IDENT=(2,'06',1),FIELD=(2,1,,2)\n"
            " RECORD IDENT=(2,'07',1),FIELD=(2,1,,3)\n"
            " RECORD IDENT=(1,'1',2)"
        )
        result = run("IEBGENER", cards, RECORDS, LRECL)
        assert texts(result) == [*(f" {n}" for n in NUMBERS[:6]), "  07", *NUMBERS[7:11]]
        assert result.step.totals == {
            "RECORDS READ": 30,
            "RECORDS WRITTEN": 11,
            "RECORDS AFTER THE LAST IDENT": 19,
        }

    def test_every_nth_card_is_punched_and_numbered(self):
        cards = " PUNCH STRTAFT=4,SKIP=3,STOPAFT=5,CDSEQ=1,CDINCR=2\n RECORD FIELD=(2)"
        result = run("IEBPTPCH", cards, RECORDS, LRECL)
        taken = enumerate(NUMBERS[6::3][:5])
        assert texts(result, 80) == [f"{number:72}{1 + 2 * n:08}" for n, number in taken]
        assert result.step.totals == {"RECORDS READ": 30, "RECORDS PUNCHED": 5}

    @pytest.mark.parametrize(("spacing", "per_page"), [(1, 8), (2, 3), (3, 2)])
    def test_pages_are_full_and_evenly_spaced(self, spacing, per_page):
        cards = f" PRINT CNTRL={spacing},MAXLINE=10\n TITLE ITEM=('T')\n RECORD FIELD=(2)"
        pages = run("IEBPTPCH", cards, RECORDS, LRECL, "FILEDATA=TEXT").pages()
        assert pages == [
            ("\n" * spacing).join([f"PAGE {n:04}".rjust(119), "T", *numbers]).split("\n")
            for n, numbers in enumerate(divided(NUMBERS, per_page), 1)
        ]

    def test_preformed_lines_move_the_paper(self):
        records = [record(control + "X") for control in "1 0-" * 4]
        pages = run("IEBPTPCH", " PRINT PREFORM=A", records, LRECL, "FILEDATA=TEXT").pages()
        assert pages == [["X", "X", "", "X", "", "", "X"]] * 4

    def test_skiprec_and_stopaft_count_through_the_input(self):
        statements = ["SORT FIELDS=(1,2,ZD,D),SKIPREC=7,STOPAFT=9", "OMIT COND=(2,1,ZD,EQ,0)"]
        result = sort(statements, RECORDS, LRECL)
        assert texts(result) == [n for n in NUMBERS[7:] if n[1] != "0"][:9][::-1]
        assert result.step.totals["RECORDS READ"] == 30

    def test_a_bad_number_after_stopaft_is_never_an_error(self):
        statements = ["OPTION COPY,STOPAFT=2", "INCLUDE COND=(1,1,ZD,EQ,0,AND,2,1,ZD,GT,2)"]
        records = [*RECORDS[:4], record("0*"), record("*0")]
        assert texts(sort(statements, records, LRECL)) == ["03", "04"]

    def test_a_merge_takes_equal_keys_in_the_order_of_its_inputs(self):
        inputs = {f"SORTIN0{n}": [record(f"{key} {n}") for key in NUMBERS] for n in (1, 2, 3)}
        merged = [
            f"{key} {n}" for tens in "0123" for n in "123" for key in NUMBERS if key[0] == tens
        ]
        assert texts(sort(["MERGE FIELDS=(1,1,CH,A)"], inputs, LRECL)) == merged
        unique = sort(["MERGE FIELDS=(1,1,CH,A)", "SUM FIELDS=NONE"], inputs, LRECL)
        assert texts(unique) == ["01 1", "10 1", "20 1", "30 1"]

    def test_a_merge_omits_records_even_after_stopaft(self):
        statements = ["MERGE FIELDS=(1,2,ZD,A),STOPAFT=2", "OMIT COND=(1,1,CH,EQ,C'*')"]
        inputs = {"SORTIN01": [*RECORDS, record("*")]}
        assert texts(sort(statements, inputs, LRECL)) == ["01", "02"]

    def test_a_merge_names_the_record_that_is_out_of_order(self):
        inputs = {"SORTIN01": [*RECORDS[:21], RECORDS[19], *RECORDS[21:]]}
        result = sort(["MERGE FIELDS=(1,2,CH,A)"], inputs, LRECL)
        assert result.step.code == 16
        assert "SORTIN01 record 22 is out of order" in result.step.errors[0]


@pytest.mark.parametrize("offset", [-1, 0, 1])
def test_an_ident_is_found_at_the_end_of_a_real_block(offset):
    count = 2**20 // LRECL + offset
    records = [record("A")] * (count - 1) + [record("*"), record("B"), record("B")]
    result = run("IEBGENER", " RECORD IDENT=(1,'*',1)\n RECORD FIELD=(1,1,,2)", records, LRECL)
    assert texts(result) == ["A"] * (count - 1) + ["*", " B", " B"]


@pytest.mark.parametrize(
    ("program", "cards"), [("SORT", " OPTION COPY"), ("IEBGENER", " RECORD FIELD=(1)")]
)
def test_records_that_grow_are_written_a_block_at_a_time(program, cards, monkeypatch):
    sizes = []
    monkeypatch.setattr(Output, "write", lambda output, block: sizes.append(block.size))
    run(program, cards, [b"A"] * 200, 1, "FILEDATA=BINARY,LRECL=32000")
    assert sum(sizes) == 200 * 32000
    assert max(sizes) <= 2**20
