"""The headings that course systems and forms give their columns, in several languages.

The patterns match a heading's words run together in lower case, without accents: "Prénom" is "prenom". No
such list is complete, so the lecturer is shown which columns were taken, and can choose others.
"""

import re

from .people import bare_words

MAX_LENGTH = 1000
"""So much of a cell is read as a heading, a name or an ID. The rest would only cost time."""

_WHOSE = "(students?|your|legal|preferred(or)?|official|user|participant)*"
"""Words that may stand before or after a name's heading, as in "Preferred/First Name"."""
GIVEN_NAME = re.compile(rf"{_WHOSE}((first|given|fore)names?|first|vorname|prenoms?){_WHOSE}\d?")
SPANISH_SURNAME = re.compile(r"(primer|segundo)?apellidos?\d?")
FAMILY_NAME = re.compile(
    rf"{_WHOSE}((last|family|sur)names?|last|nachname|familienname|nomdefamille){_WHOSE}\d?"
)
WHOLE_NAME = (
    re.compile(r"students?"),
    re.compile(r"((whatis)?your|students?)?(full|display)?names?|(nom|nombre)(completo?)?|vollstandigername"),
    re.compile(r"(your|legal|preferred|sortable)?names?(\d|lastfirst)?|last(name)?first(name)?"),
)
"""The best first: "Student", then "Full name" or "What is your name?", and then a form's "Name2"."""
ID = re.compile(
    r"(student|(sis)?user|sislogin|login|orgdefined)?id(number)?|student(number|no)|username|login"
    r"|(your|student)?email(add?ress?e?)?|courriel|correo(electronico)?|matrikel(nummer|nr)"
)
"""Headings such as "ID number", "SIS User ID", "Username" or "Email address"."""
FURTHER_ID = re.compile(
    r"(your)?(campus|net|andrew|university|school|college|canvas|sis|u|p)(id|email(address)?)|idnummer"
    r"|numerod(e)?identification|numerodeid|adressede(courriel|messagerie)|direcciondecorreo(electronico)?"
)
"""These are as good as `ID`, but no part of a student's seed."""
PERHAPS_AN_ID = re.compile(
    r"(?!course|class|section|group|submission|response|entry|attempt|phone|paid|valid).+(id|mail|mailaddress)"
    r"|student(code|nr|num)"
)
ROLE = re.compile(r"(course|user)?(roles?|rollen?|rol)|enroll?ment(type)?")

_WORDS_OF_A_QUESTION = {
    "end_block": "endblock",
    "layers": "layer",
    "neighborhood": "neighbou?rhood",
    "order": "(?<![bc])order",
    "partition": "partition",
}
_RESPONSE = "(response|answer|antwort|reponse|respuesta)"
_QUESTION = "(task|question|q|stage|step|aufgabe|frage|pregunta)"
_NUMBERED = re.compile(rf"({_RESPONSE}|{_QUESTION})(?P<number>\d+)")
_OF_A_RESPONSE = re.compile(rf"{_RESPONSE}\d+|{_QUESTION}\d+{_RESPONSE}")
"""Moodle's "Response 1" stands beside "Question 1", and Gradescope's "Question 1 Response" beside a score."""


def _run_together(heading: str) -> str:
    if heading == "SID":  # Only in capitals is it a heading. "Sid" may be a student in a list without any.
        return "studentid"
    return "".join(bare_words(heading[:MAX_LENGTH]))


def matches(heading: str, pattern: re.Pattern[str]) -> bool:
    return bool(pattern.fullmatch(_run_together(heading)))


def is_about_people(heading: str) -> bool:
    """Return whether the text is a known heading for names or IDs."""
    return any(
        matches(heading, pattern)
        for pattern in (GIVEN_NAME, FAMILY_NAME, SPANISH_SURNAME, *WHOLE_NAME, ID, FURTHER_ID)
    )


def is_of_another_name(heading: str) -> bool:
    """Return whether the heading is like "Preferred name" or "Legal last name"."""
    return bool(re.search("preferred|legal|official", _run_together(heading)))


def is_about_a_question(heading: str, question: str, number: int) -> bool:
    """Return whether the heading has the question's name, or starts with its number, as in "Task 2"."""
    text = _run_together(heading)
    numbered = _NUMBERED.match(text)
    return bool(
        re.search(_WORDS_OF_A_QUESTION[question], text) or (numbered and numbered["number"] == str(number))
    )


def is_of_a_response(heading: str) -> bool:
    return bool(_OF_A_RESPONSE.match(_run_together(heading)))
