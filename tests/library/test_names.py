"""Names and lists of names, as the sources write them."""

import pytest

from kwic360.library.citation import ROLES, citation_of
from kwic360.library.names import Name


def read(*written):
    warnings = []
    names = citation_of({"authors": list(written)}, warnings.append).authors
    return [name.text for name in names], warnings


@pytest.mark.parametrize(
    ("written", "filed"),
    [
        ("A. Rojas", "Rojas, A."),
        ("A.M.Rojas", "Rojas, A.M."),
        ("K. -H. Tsai", "Tsai, K.-H."),
        ("A. García Márquez", "García Márquez, A."),
        ("R. Johannes Giebel", "Giebel, R. Johannes"),
        ("Petar Radanliev", "Radanliev, Petar"),
        ("Jason R. C. Nurse", "Nurse, Jason R. C."),
        ("Yasmine ABDOULAYE", "ABDOULAYE, Yasmine"),
        ("David De Roure", "De Roure, David"),
        ("Anna van den Berg", "van den Berg, Anna"),
        ("Jean d'Alembert", "d'Alembert, Jean"),
        ("Gabriel García Márquez", "García Márquez, Gabriel"),
        ("José Ortega y Gasset", "Ortega y Gasset, José"),
        ("María del Carmen Rojas", "Rojas, María del Carmen"),
        ("Martin Luther King Jr.", "King, Martin Luther, Jr."),
        ("Martin Luther King, Jr.", "King, Martin Luther, Jr."),
        ("King, Jr., Martin Luther", "King, Martin Luther, Jr."),
        ("Анна Петрова", "Петрова, Анна"),
        ("Петров Иван Сергеевич", "Петров, Иван Сергеевич"),
        ("Д. Д. Шостакович", "Шостакович, Д. Д."),
        ("Роман А. Абрамович", "Абрамович, Роман А."),
        ("Анна Ильинична Петрова", "Петрова, Анна Ильинична"),
        ("Дмитрий Дмитриевич Шостакович", "Шостакович, Дмитрий Дмитриевич"),
        ("H. E. Perez-S´nchez", "Perez-S´nchez, H. E."),
        ("null van den Hoven", "van den Hoven"),
        ("Li B", "Li, B."),
        ("Vega LM", "Vega, L.M."),
        ("van der Berg JP", "van der Berg, J.P."),
        ("Smith J Jr", "Smith, J., Jr"),
        ("Wilson L.N.", "Wilson, L.N."),
        ("Jalil N.-E.", "Jalil, N.-E."),
        ("Board JA", "Board, J.A."),
        ("Rojas,A.", "Rojas, A."),
        ("Rojas, Ana (57190000001)", "Rojas, Ana"),
        ("Rojas A et al.", "Rojas, A."),
    ],
)
def test_a_person_files_under_the_family_name(written, filed):
    assert read(written) == ([filed], [])


@pytest.mark.parametrize(
    "name",
    [
        "García Márquez, Gabriel José",
        "Menéndez Pidal y Navascués, Luis",
        "Ortega y Gasset, José",
        "Lloyd Webber, Andrew J.",
        "Center, Ann",
        "Ivanov, IV",
        "Smith, John, 1920-1990",
        "van den Berg",
        "Aristotle",
        "王小明",
    ],
)
def test_a_name_that_files_rightly_stays(name):
    assert citation_of({"authors": [name]}).authors == (Name(name),)
    assert read(name)[1] == []


@pytest.mark.parametrize(
    "body",
    [
        "World Health Organization",
        "Food and Agriculture Organization of the United Nations, Regional Office for Asia",
        "RECOVERY Collaborative Group",
        "Arthur D. Little, Inc.",
        "Ministerio de Agricultura y Riego",
        "Banco Mundial",
        "CEPAL",
        "Fundação Oswaldo Cruz",
        "Empresa Brasileira de Pesquisa Agropecuária",
        "Organisation mondiale de la santé",
        "Conseil Économique et Social",
        "Deutsche Gesellschaft für Chirurgie",
    ],
)
def test_a_body_stays_whole_and_is_known_as_one(body):
    assert citation_of({"authors": [body]}).authors == (Name(body, is_body=True),)
    assert read(body)[1] == []


@pytest.mark.parametrize(
    ("written", "names"),
    [
        ("Rojas, A.M., Vega, L.", "Rojas, A.M.|Vega, L."),
        ("Rojas, A., Vega, L., & Soto, P.", "Rojas, A.|Vega, L.|Soto, P."),
        ("Rojas A., Vega Jr., L., Soto P.", "Rojas, A.|Vega, L., Jr.|Soto, P."),
        ("Ruiz A, Smith J Jr, Vega L.", "Ruiz, A.|Smith, J., Jr|Vega, L."),
        ("Ruiz A, Vega L; RECOVERY Group", "Ruiz, A.|Vega, L.|RECOVERY Group"),
        ("Ruiz A, Vega L, RECOVERY Group", "Ruiz, A.|Vega, L.|RECOVERY Group"),
        ("Ruiz A, Vega L, et al.", "Ruiz, A.|Vega, L."),
        ("A. Rojas, L. Vega", "Rojas, A.|Vega, L."),
        ("Ana Rojas, Luis Vega", "Rojas, Ana|Vega, Luis"),
        ("Ana Rojas y Luis Vega", "Rojas, Ana|Vega, Luis"),
        ("Ana Rojas|Luis Vega", "Rojas, Ana|Vega, Luis"),
        ("Wei Li, Ngozi Eze, and Ida Berg", "Li, Wei|Eze, Ngozi|Berg, Ida"),
        ("Wei Li, Ngozi Eze, Ida Berg, Ayo Ola", "Li, Wei|Eze, Ngozi|Berg, Ida|Ola, Ayo"),
        ("Rojas, Ana and Vega, Luis", "Rojas, Ana|Vega, Luis"),
        ("Rojas, Ana, Vega, Luis", "Rojas, Ana|Vega, Luis"),
        ("Rojas, Ana, and Luis Vega", "Rojas, Ana|Vega, Luis"),
        ("Rojas, Ana / Vega, Luis", "Rojas, Ana|Vega, Luis"),
        ("Rojas, Ana; Vega, Luis; Ana Rojas", "Rojas, Ana|Vega, Luis"),
    ],
)
def test_a_list_is_divided_however_it_is_joined(written, names):
    assert read(written) == (names.split("|"), [])


@pytest.mark.parametrize("text", ["Wei Li, Ngozi Eze", "Rojas, Vega, Soto", "Rojas and Vega"])
def test_a_list_that_cannot_be_told_from_one_name_is_warned_of(text):
    assert read(text) == (
        [text],
        [f"'{text}' is taken as one name. If it is several, put ; between them."],
    )


def test_two_of_many_authors_may_have_the_same_initials():
    names = ["Wang, Y.", "Li, B.", "Wang, Y.", "Vega, Luis", "Soto, P."]
    assert read(*names, "Vega, Luis")[0] == names


def test_verbatim_text_and_a_built_name_stay_as_they_are():
    assert read(Name("Ana Rojas"))[0] == ["Ana Rojas"]
    found = {"authors": ["A. Rojas", "A. Rojas", "NA"], "volume": "14.0", "title": "Ã³ $x_2$"}
    citation = citation_of(found, verbatim=True)
    assert [name.text for name in citation.authors] == found["authors"]
    assert (citation.volume, citation.title) == ("14.0", "Ã³ $x_2$")


@pytest.mark.parametrize(
    ("written", "filed"),
    [
        ("Jane Doe, PhD, John Roe, MD", ["Doe, Jane", "Roe, John"]),
        ("De Roure, MD", ["De Roure, MD"]),
        ("Jane Doe*, John Roe†", ["Doe, Jane", "Roe, John"]),
        ("Wei Wang 0001", ["Wang, Wei"]),
        ("Doe, Jane (0000-0002-1825-0097)", ["Doe, Jane"]),
        ("Smith, J., Jones, M., ... Lee, B.", ["Smith, J.", "Jones, M.", "Lee, B."]),
        ("HP Luhn, DL Parnas, A van Dam…", ["Luhn, HP", "Parnas, DL", "van Dam, A"]),
        ("Rojas, Ana/Vega, Luis", ["Rojas, Ana", "Vega, Luis"]),
        ("Rojas, Ana - Vega, Luis", ["Rojas, Ana", "Vega, Luis"]),
        ("Jane Doe with John Roe", ["Doe, Jane", "Roe, John"]),
        ("Unesco/IBE", ["Unesco/IBE"]),
        ("Rojas, A. and Vega, L. and et al.,", ["Rojas, A.", "Vega, L."]),
        ("张三, 李四, 王五", ["张三", "李四", "王五"]),
        ("张三、李四", ["张三", "李四"]),
        ("山田, 太郎", ["山田, 太郎"]),
    ],
)
def test_what_stands_round_and_between_names_is_no_part_of_them(written, filed):
    assert read(written) == (filed, [])


@pytest.mark.parametrize(
    ("written", "roles"),
    [
        (["Vega, Luis (ed.)"], {"editors": ["Vega, Luis"]}),
        (["Vega, Luis, comp."], {"editors": ["Vega, Luis"]}),
        (["Edited by Luis Vega"], {"editors": ["Vega, Luis"]}),
        (["By Luis Vega"], {"authors": ["Vega, Luis"]}),
        (["Rojas, A., & Vega, L. (Eds.)"], {"editors": ["Rojas, A.", "Vega, L."]}),
        (["Rojas A.", "Vega L. (Hrsg.)"], {"editors": ["Rojas, A.", "Vega, L."]}),
        (["Rojas A.", "Vega L. (trans.)"], {"authors": ["Rojas, A."], "translators": ["Vega, L."]}),
        (
            ["Ana Rojas (Author), Luis Vega (Illustrator)"],
            {"authors": ["Rojas, Ana"], "contributors": ["Vega, Luis"]},
        ),
        (["Vega, Ed."], {"authors": ["Vega, Ed."]}),
        (["Cook County (Ill.)"], {"authors": ["Cook County (Ill.)"]}),
        (["Department of Education (ED)"], {"authors": ["Department of Education (ED)"]}),
    ],
)
def test_a_role_beside_a_name_is_obeyed(written, roles):
    citation = citation_of({"authors": written})
    found = {role: [name.text for name in getattr(citation, role)] for role in ROLES}
    assert {role: names for role, names in found.items() if names} == roles


@pytest.mark.parametrize(
    ("name", "is_body"),
    [
        ("Министерство культуры РФ", True),
        ("Российская академия наук", True),
        ("جامعة القاهرة", True),
        ("中国科学院", True),
        ("東京大学", True),
        ("서울대학교", True),
        ("阿部寛", False),
        ("王大学士", False),
    ],
)
def test_a_body_is_known_in_other_scripts_too(name, is_body):
    [found] = citation_of({"authors": [name]}).authors
    assert (found.text, found.is_body) == (name, is_body)
