"""Each rule of the language, with what its statement says that it must print."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.library.record import Record
from kwic360.pft.format import Format
from tests.pft.support import shown

SELECTORS = {
    "v2": "ashbirchcedar",
    "V001 v1v7,,": "RainRain2",
    "v{a08},v{REF}": "AñoB1",
    "v2[2],v2[last],v2[0],v2[9]": "birchcedar",
    "v2[2..]+|-|,v2[1..2].1": "birch-cedarab",
    "v4[3]^a,v4^a[1]": "VallejoPaz",
    "v3^B,v3^*,v1^*,v3^z": "IEPLimaRain",
    "v3^c*2,v1.2,v1*1.2,v1.0": "74Raai",
    "v1/* remark **/v7": "Rain2",
}
LITERALS = {
    "'a\nb',`'`": "ab'",
    '"["|(|v2|)|"]"': "[(ash)(birch)(cedar)]",
    '"<"|;|+v4^b">"': "<O.;C.>",
    'v1"-"v9,v1,"+"v9': "Rain-Rain",
    "v1|a||b|v7": "Rainab2",
    "\"lost\",'kept'": "kept",
    '"A"/"B"x1,v4^b': "A\nB O.\n \n C.",
    'v1,""#v9,""#v3^z': "Rain\n",
    '"y"d4^b,"n"n4^b,"Y"d3^z,"N"n3^z': "yN",
    "|*|d2": "***",
    '("x"d4^b,"-"n4^b,v4^a.1)': "xP-RV",
}
MODES = {
    "mhl,v3": "Lima, IEP, 1974",
    "mhl,|(|v3": "(; Lima, IEP, 1974",
    "mhl,v5": "El aguaSt.; río",
    "mhl,\"<\"|<b>|v1,'>'": "<bRain>",
    "mdl,v1,v4[1]": "Rain.  Paz, O.  ",
    'mdl,v2+|; |,v1""': "ash; birch; cedar.  Rain",
    "mpu,'é',v{A08},left(v1,2)": "EANORa",
    "mpu,'łódź ørsted άλφα толстой ёж 한국 कि'": "LODZ ORSTED ΑΛΦΑ ТОЛСТОЙ ЕЖ 한국 कि",
    "s(mpu),v1": "RAIN",
    "if p(v1) or s(mpu,v2):'OAK' then v1 fi": "RAIN",
    "if a(v1) and not (p(v2) or size(e1:=4)>0) then fi,f(e1,1,0)": "4",
    "mpu,mstname": "BOOKS",
}
CHOICES = {
    "(v2.1,v4^b,';')": "aO.;b;cC.;",
    '("["v2+|,|"]")': "[ash,birch,cedar]",
    "(v1[1],v2.1)": "RainaRainbRainc",
    "(if iocc=1 then 'x' else v2 fi)": "x",
    "(if a(v2) then 'n' fi,f(occ,1,0)),f(iocc,1,0)": "1230",
    "(s(v2).1,f(nocc(v4^b),1,0))": "a2b2c2",
    "(v2,if iocc=2 then break fi),'.',break,'!'": "ashbirch.",
    "(f(iocc,1,0),v2.1,continue)": "1a2b3c4",
    "if not p(v9) and p(v1) or 1/2=1 then 'y' fi": "y",
    "if not (p(v1)) then 'y' else 'n' fi": "n",
    "if v1:'rain' or v1>'a' then 'y' fi,if v9:'' then 'z' fi": "z",
    "if e1<>0 and 5/e1>1 then 'y' else 'n' fi": "n",
    "select v1 case 'x': 'a' case 'Rain': 'b' elsecase 'c' endsel": "b",
    "select 0-1 case 1: 'a', case -1: 'b' endsel": "b",
    "while e1<3 (v7,e1:=e1+1)": "222",
    "s1:=(v1,'!'),s1,s1,s2,e1:=7,f(e1/2,1,1)/'.'": "Rain!Rain!3.5\n.",
}
FUNCTIONS = {
    "f(7/2,1,0),f(-7/2,3,0),f(7./2,4,1),f(1+2*3-4,2,0)": "3 -3 3.5 3",
    "f(1234.5),f(-1234.5,9),f(1,2.9,0)": "1.2345000000E+03-1.234E+03 1",
    "if val('19790413')=19790413 then 'y' fi": "y",
    "f(val('a-b 5'),1,0),f(val('.5'),2,0),f(val('x-2.5e1'),4,0)": "5 5 -25",
    "f(rsum('211-224'),1,0),f(rmin('4 2'),2,0),f(rmax(v9),2,0),f(ravr('1 2'),4,1)": "-13 2 0 1.5",
    "left(v1,9),right(v1,2.9),right(v1,0.5),left(v1,-1)": "Rainin",
    "mid(v1,-3,2),ss(3,9,v1),mid(v1,2,-1)": "Rain",
    "replace(v1,'a','ej'),replace(v7,'','x')": "Rejin2",
    "f(instr(v1,'in'),1,0),f(instr(v1,''),1,0),f(size(v1/),1,0)": "305",
    "s(v1,v7)*2.2,s(v1).1": "inR",
    "mfn,' ',mfn(2),' ',f(maxmfn,1,0),db,mstname": "000001 01 3booksbooks",
    "date": "19890108 070503 0   7",
    "date(DATETIME),'|',date(dateonly)": "08/01/89 07:05:03|08/01/89",
    "date(1),'|',date(2),'|',date(3)": "01-08-89  07:05:03|01-08-89|07:05:03",
    "ref(val(v7),v1,mfn(1)),ref(0,'x'),ref(9,'[',v1,']')": "Snow2[]",
    "(v2.1,ref(2,(v2.1)),';')": "aea;bea;cea;",
    "f(l('elm'),1,0),f(l('oak'),1,0),f(npost('ash'),1,0)": "202",
    "s('a'#),c3,'b'": "a\n  b",
}
SPACING = {
    "/v1//v7##%'a'": "Rain\n2\n\na",
    "'abc',x7,'d'/'abc',x8,'d'": "abc       d\nabc\nd",
    "v1,c5,'a',c2,'b',c13,'c'": "Raina\n bc",
    "v6": "Water in \nthe high \nvalleys of \nPeru",
    "v6(1,3)": " Water in \n   the high \n   valleys \n   of Peru",
    "'abcdefghijklmn'": "abcdefghijkl\nmn",
    "'abcdefghi',v1(2)": "abcdefghi\n  Rain",
    "'abc defghij  k'": "abc \ndefghij  k",
    "'abcdefghijk','l'": "abcdefghijk\nl",
    "lw(0),v6": "Water in the high valleys of Peru",
    "f(size(ref(1,v6)),1,0)": "33",
}


@pytest.mark.parametrize(
    ("text", "printed"), (SELECTORS | LITERALS | MODES | CHOICES | FUNCTIONS).items()
)
def test_a_format_prints_what_its_rule_says(text, printed):
    assert shown(text) == printed


@pytest.mark.parametrize(("text", "printed"), SPACING.items())
def test_spacing_and_wrapping_in_twelve_columns(text, printed):
    assert shown(text, 12) == printed


def test_each_record_starts_afresh():
    format = Format("e1:=e1+1,s1:=(s1,v1),f(e1,1,0),s1,mpu,lw(3)")
    assert [format(Record("", [("1", text)])) for text in ("one", "two")] == ["1one", "1two"]


def test_a_line_break_in_a_field_starts_an_indented_line():
    assert shown("v1(1,2)/", record=Record("", [("1", "a\n\nb")])) == " a\n\n  b\n"


def test_a_field_can_be_named():
    assert shown("v{title}", tag_named={"title": "1"}.get) == "Rain"


@given(st.text("ab ", max_size=60), st.integers(2, 20))
def test_wrapping_loses_nothing_and_keeps_to_the_width(text, width):
    lines = shown("v1", width, Record("", [("1", text)])).split("\n")
    assert "".join(lines) == text
    assert max(map(len, lines)) <= width
