"""The words by which a name is known for a body's, and a person's is divided."""

import re
from functools import cache, lru_cache


def _set_of(words: str) -> frozenset[str]:
    return frozenset(words.split())


# In English, Spanish, Portuguese, French, German and Italian, and a few in other scripts. None is
# a common family name.
_BODIES = """
    acad[eé]m(?:y|ia|ie) administra(?:tion|ci[oó]n|ção) ag[eê]nc(?:y|ies|ia|e) allian(?:ce|za)
    alianza archiv(?:es|os?) arquivo army as+embl(?:y|[eé]e|[eé]ia) asamblea as+ocia[ctçz]\\w+
    associates authority ayuntamiento banco banque basin bibliot[eh]\\w+ board bundes\\w+ bureau
    c[aâá]mara cent(?:er|re|ro)s? clinic coalition collaborat(?:ion|ors|ive) col+[eéè]g(?:e|io)
    collectif com+is+i[oó]ns? comissão comit[eéê] committee commonwealth communit(?:y|ies)
    compa(?:ny|nies|ñ[ií]a|nhia|gnie) confedera\\w+ confer[eêé]nc(?:e|ia) congres+o? congrès
    conse(?:jo|lho|il) consor(?:tium|cio) consórcio consult(?:ants|ing|ores) contributors
    cooperative corp corpora[ctç]\\w+ corps council county d[eé]part[ae]?mento?s? dept
    dire(?:cci[oó]n|ção|ction|ctorate|toria) district divis(?:i[oó]n|ão) [eé]cole editors
    editorial embassy empresa engineers enterprises [eé]quip[eo] escuela escola facul(?:ty|tad|dade)
    faculté f[eé]d[eé]ra(?:l|[ctç]\\w+) fond(?:o|s|ation) forum foundation fund funda[cç]\\w+
    gesellschaft gmbh gobierno governo gouvernement government groupe? grupo gruppe h[oô]s?pital inc
    incorporated industries initiative in?stitu[tciç]\\w* interna[ct]ional\\w* investigators
    junta labs? laborat\\w+ league legislature library limited llc llp ltda? minist(?:ry|[eéè]r\\w+)
    municipal\\w* museum mus[ée][eo] museu na[ct]ional\\w* naciones nações nations navy network
    observato\\w+ office oficina organi[sz]a[ctçz]\\w+ panel parl[ei]?[ai]ment\\w* partners(?:hip)?
    plc prefeitura press program(?:me|a)?s? project pro[yj]ec?to projet publish(?:ers|ing)
    rep[uú]blica? r[ée]seau research school s[eé]cr[eé]tar\\w+ senate senado servi(?:ce|cio|ço)s?
    soci[eé](?:ty|dad|dade|té|tà) solutions staff state
    station subcommittee survey symposium systems
    task.force team technolog(?:y|ies) trialists trust uni[oó]n união united univ univers\\w+
    verein verlag workshop world
    amnesty human.rights red.cross cruz.roja croix.rouge sans.frontières sin.fronteras
    american european health sciences? statistics development management energy environmental
    education resources electric motors arts seminar\\w* sessions? tribunal section islands
    [a-z]{4,}(?:tions?|ments|ology|ics(?<![ouv]ics)|nomics|ción|ções|ção(?<!ceição)(?<!sunção))
    engineering enforcement shipbuilding foods hydro airlines pharma\\w* software
    new.zealand sri.lanka cabo.verde costa.rica puerto.rico south.africa great.britain hong.kong
    saudi.arabia sierra.leone burkina.faso estados.unidos reino.unido états.unis new.york
    академия ассоциация библиотека институт комитет министерство музей общество университет центр
    جامعة جمعية مؤسسة مركز معهد وزارة
    \\w+(?:大[学學]|[学學]院|研究[所院]|[学协協][会會]|委[员員][会會]|出版社|公司|대학교|연구[소원])
"""
_PHRASES = tuple(each.replace(".", " ") for each in _BODIES.split() if "." in each)
_WORD = re.compile(r"\w+")
OF_A_BODY = re.compile(r"\b(?:of|for|on|[Tt]he|and|para|pour|sobre|sur|für)\b|&| Co\.$|^U\.S\. ")

PARTICLES = _set_of("""
    van von vom der den de del della delle degli dei di da das do dos du des la las le los lo ter
    ten te zu zur af av al el bin bint ibn abu ben st st. saint san santa mac mc 't op
""")
# Alone before one more word, these are more often given names.
ALSO_GIVEN = _set_of("Di Da Du Le Al Ben Lo Bin Abu Della Van")
SUFFIX = re.compile(r"(?:[JS]n?r|II|III|IV|2nd|3rd|[4-9]th|Filho|Neto|J[uú]nior|Sobrinho)\.?")
TITLES = _set_of("Dr Dr. Dra. Prof Prof. Mr Mr. Mrs Mrs. Ms. Sir Rev. PhD Ph.D. Lord Lady Dame")

# Before another family name, one of these starts the two that Spanish gives a person.
SPANISH = _set_of("""
    acosta aguilar aguirre arias blanco cabrera campos cano cardenas carrasco castillo castro
    contreras cortes delgado diaz espinosa espinoza flores fuentes gallego garcia garrido gil
    guerrero guzman herrera iglesias lara lozano marin medina mejia mendoza molina montero mora
    morales moreno munoz navarro ochoa ortega ortiz pacheco paredes pena quiroga quispe ramos reyes
    rios rivas rivera rojas romero rubio ruiz salazar sandoval sanz serrano soto torres valencia
    vargas vega vidal
""")
# The commonest, which tell "Ana Rojas, Luis Vega" from "Rojas Vega, Ana María".
GIVEN = _set_of("""
    adam adriana ahmed alan albert alberto alejandra alejandro alex alexander alexandre alfonso
    alfredo ali alice alicia amy ana andre andrea andreas andres andrew angel angela ann anna anne
    anthony antonio barbara beatriz ben benjamin bernard bob brian bruce bruno carl carla carlos
    carmen carol carolina caroline catherine cecilia charles chris christian christine christopher
    claire clara claude claudia cristina daniel daniela david diana diego donald dorothy eduardo
    edward elena elisa elizabeth emily emma enrique eric ernesto eva felipe fernanda fernando
    francisco francois frank gabriel gabriela gary george giovanni giuseppe gloria guillermo gustavo
    hans hector helen helena henri henry hugo ian ignacio ines irene isabel ivan jack jacques jaime
    james jan jane javier jean jeffrey jennifer jessica jesus joan joao john jonathan jorge jose
    joseph juan julia julie julio karen karl kenneth kevin kyle
    laura lee linda lisa louis lucia luis
    luisa luiz manuel marc marcelo marco marcos margaret maria marie mario mark marta martha mary
    matthew michael michel michelle miguel mohamed mohammad monica muhammad nancy natalia nicolas
    olga oscar pablo paola patricia patrick paul paula paulo pedro peter philip philippe pierre
    pilar rafael ramon raul rebecca ricardo richard robert roberto rodrigo roger ronald rosa ruth
    samuel sandra sara sarah scott sergio silvia simon sofia sophie stefan stephen steven susan
    phillip lindsay norman susana teresa thomas timothy tom victor virginia walter william wolfgang
""")


def has_word_of_a_body(text: str) -> bool:
    words = _WORD.findall(text.lower())
    if any(map(_is_of_a_body, words)):
        return True
    spaced = " ".join(words)
    return len(words) > 1 and any(map(spaced.__contains__, _PHRASES))


@lru_cache(maxsize=1 << 15)
def _is_of_a_body(word: str) -> bool:
    return len(word) > 2 and _bodies().fullmatch(word) is not None


@cache
def _bodies() -> re.Pattern[str]:
    return re.compile("|".join(each for each in _BODIES.split() if "." not in each))
