import gzip
import re
from pathlib import Path

from tests.library.thesaurus.samples import EDUCATION
from tests.submitting import submit


def load(text=EDUCATION, parm="", more=""):
    Path("t.txt").write_text(text, encoding="utf-8")
    jcl = f"""//T JOB
//LOAD EXEC PGM=THLOADER{parm}
//SYSPRINT DD SYSOUT=A
//KWOCLIST DD SYSOUT=A
//NEWIN DD PATH='t.txt'
{more}"""
    return submit(jcl).steps


def squeezed(listing):
    lines = (re.sub(r" \.* ?(?=\S+$)(?<=\. )", " @ ", line) for line in listing.split("\n"))
    return "\n".join(" ".join(line.split()) for line in lines if line.strip("= "))


def test_a_concept_is_listed_under_its_facet_with_all_its_relations():
    (step,) = load()
    assert (step.code, step.totals["CONCEPTS"], step.totals["PAIRS OF BT AND NT"]) == (0, 4, 2)
    assert """06.03.07 Vocational training
COMMERCIAL EDUCATION / ENSEIGNEMENT COMMERCIAL / ENSEÑANZA COMERCIAL
SN The study of commercial subjects.
HN fr Depuis 1970.
UF BUSINESS EDUCATION
UF fr ÉCOLE DE COMMERCE
BT EDUCATION
NT BOOKKEEPING COURSES
RT COMMERCE
WITHOUT A FACET
""" in squeezed(step.listing())


def test_by_top_term_the_dots_show_the_depth_in_the_language_asked_for():
    (step,) = load(parm=",PARM='TOPTERM,LANG=ES'")
    firsts = [line.split(" / ")[0] for line in step.listing().split("\n") if " / " in line]
    assert firsts == [
        "COMERCIO",
        "EDUCACIÓN",
        ". ENSEÑANZA COMERCIAL",
        ". . CURSOS DE CONTABILIDAD",
    ]


def test_a_term_is_indexed_under_each_word_that_its_language_does_not_stop():
    (step,) = load(more="//STOPFIL DD *\nfr: ecole business\ncourses\n")
    english, french, _ = map(squeezed, step.listing("KWOCLIST").split("\f"))
    assert "BUSINESS\nBUSINESS EDUCATION\nUSE COMMERCIAL EDUCATION @ 06.03.07\n" in english
    assert "\nCOURSES\n" not in english
    assert french.split("\n")[1:5] == [
        "COMMERCE",
        "COMMERCE",
        "ÉCOLE DE COMMERCE",
        "USE ENSEIGNEMENT COMMERCIAL @ 06.03.07",
    ]
    assert "\nÉCOLE\n" not in french


def test_no_short_entry_is_parted_and_each_page_says_what_goes_on():
    text = "".join(f"TERM {n:02}\n FC 1\n SN A note.\n UF OTHER {n:02}\n" for n in range(9))
    (step,) = load(text, ",PARM='PSIZE=13'")
    pages = [page.rstrip("\n").split("\n") for page in step.listing().split("\f")[:-1]]
    assert all(len(page) <= 13 and "UF" in page[-1] for page in pages)
    assert {page[2] for page in pages[1:]} == {"1 (continued)"}


def test_a_loaded_data_set_serves_as_the_thesaurus_in_any_script():
    note = "Очень длинное примечание / and more. " * 5
    first, second = load(
        f"LANGUAGES en ru\nSalt / Соль\n SN(ru) {note}",
        more="""//OUTFILE DD DSN=MY.THES,DISP=(NEW,CATLG)
//AGAIN EXEC PGM=THLOADER
//SYSPRINT DD SYSOUT=A
//NEWIN DD DSN=MY.THES,DISP=SHR
""",
    )
    assert "Salt / Соль" in second.listing()
    assert second.listing().split("\f")[0] == first.listing().split("\f")[0]


def test_a_fault_in_stream_is_named_with_its_line_in_the_deck():
    jcl = "//T JOB\n//L EXEC PGM=THLOADER\n//SYSPRINT DD SYSOUT=A\n//NEWIN DD *\nA\n BT A\n"
    (step,) = submit(jcl).steps
    assert step.code == 12
    assert step.errors[0].startswith("job.jcl:6: broader terms go in a circle")


def test_a_packed_file_is_read_as_bytes():
    Path("t.gz").write_bytes(gzip.compress(EDUCATION.encode()))
    jcl = "//T JOB\n//L EXEC PGM=THLOADER\n//SYSPRINT DD SYSOUT=A\n//NEWIN DD PATH='t.gz'"
    assert submit(f"{jcl},FILEDATA=BINARY,LRECL=1").steps[0].totals["CONCEPTS"] == 4
    assert "FILEDATA=BINARY,LRECL=1" in submit(jcl).errors[0]
