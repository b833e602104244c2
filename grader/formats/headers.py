"""What a sheet's headers mean, in English or Vietnamese."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from grader.errors import InputError, suggestion
from grader.exams.exam import Exam, Part
from grader.messages import tr
from grader.quantities.typography import tidy, without_accents

# Each role's headers without accents, the surest first.
_ROLES = {
    "id": "student id|mssv|ma sv|ma so sv|ma sinh vien|ma so sinh vien|msv|ma hssv|ma so hssv"
    "|mshv|ma hv|mshs|ma hs|ma hoc sinh|ma nguoi hoc|ma so hoc vien|so the sinh vien|so the sv"
    "|student number|student no|student code|student id number|matriculation number|matric no"
    "|roll number|roll no|id number|sis user id|sid|org defined id|so hieu sinh vien|shsv"
    "|ma hoc vien|ma so|so the|ma so id|so id|so bao danh|sbd|id|ma|user id|sis login id|username"
    "|ten dang nhap|ten nguoi dung",
    "name": "ho va ten|ho ten|ho va ten sinh vien|ho ten sinh vien|ho ten sv|ho va ten sv"
    "|ho va ten hoc vien|ho ten hoc vien|ho va ten thi sinh|ho va ten hssv|ho ten hssv"
    "|full name|student name|ten sinh vien|ten day du|name|student|sinh vien",
    "family_name": "ho|ho dem|ho lot|ho va ten dem|ho va dem|ho va ten lot"
    "|ho va chu lot|ho ten dem|ho va ho dem|ho va lot|ho sv|ho lot sv|ho dem sv",
    "middle_name": "ten dem|ten lot|chu lot|dem|middle name|middle names",
    "given_name": "ten|ten sv",
    "first_name": "first name|given name|given names|first names|forename",
    "last_name": "last name|surname|family name",
    "variant": "variant|variant code|ma de|ma de thi|de so|de|version|paper code",
    "time": "completion time|thoi gian hoan thanh|timestamp|dau thoi gian|submitted at|submitted"
    "|thoi gian nop|thoi gian nop bai|completed|time|thoi gian",
    "email": "email|email address|dia chi email|thu dien tu|dia chi thu dien tu"
    "|email sinh vien|email sv|student email",
    "label": "label|question|item|cau|cau hoi",
    "answer": "answer|response|tra loi|cau tra loi|dap an|dap so|value|ket qua|gia tri",
    "unit": "unit|don vi|units|dv|dvt|don vi tinh|don vi do",
    "role": "role|roles|vai tro",
}
NAME_ROLES = ("name", "family_name", "middle_name", "given_name", "first_name", "last_name")
UNIT_WORDS = re.compile(r"\b(?:don vi(?: tinh| do)?|dvt?|units?)\b")
# From here on a header may as well stand over a seat number, a row counter or a login.
_FIRST_UNSURE_ID = _ROLES["id"].split("|").index("ma so")
_SQUEEZED = {
    name: (role, rank)
    for role, names in _ROLES.items()
    for rank, name in enumerate(names.replace(" ", "").split("|"))
}
_WITHIN_A_SENTENCE = {
    "id": "mssv|ma so sinh vien|ma sinh vien|ma sv|student id|student number",
    "name": "ho va ten|ho ten|full name|your name",
    "variant": "ma de|variant",
}
_OF_SOMEONE_ELSE = re.compile(r"\bten (?:co van|giang vien|giao vien|gv|can bo|phu huynh|cha|me)\b")
_BOOKKEEPING = re.compile(
    r"stt|tt|so tt|so thu tu|no|start time|thoi gian bat dau|last modified time|total points"
    r"|thoi gian sua doi lan cuoi|quiz feedback|(?:points|feedback|diem|phan hoi) .*"
    r"|total score|tong diem|tong so diem|grade posted time|end of line indicator"
)
_OF_A_QUIZ = re.compile(r"\[(?:Score|Feedback|Điểm|Điểm số|Phản hồi|Ý kiến phản hồi)\]$")
# No answer, unless the exam has one of that name; and not worth a line on the review list.
_ABOUT_A_STUDENT = re.compile(
    r"(?:ma |ten )?lop(?: hoc phan| sinh hoat| sv)?|class|section|nhom|ngay sinh|date of birth"
    r"|gioi tinh|phai|score|diem"
)
# The rank of a label that only stands somewhere inside a header.
_WITHIN = 2
_MICROSOFT_FORMS = {"start time", "completion time", "thoi gian bat dau", "thoi gian hoan thanh"}
_QUESTION = (
    r"(?i:(?:cau hoi|cau so|cau|question|bai|problem|q|c|y(?= ))[ ._]*)?0?(?P<question>[0-9]{1,3})"
)
_BY_NAME = re.compile(rf"{_QUESTION} ?[._:-] ?(?P<name>\w+)(?: ?[(:.-].*)?")
_BY_LETTER = re.compile(
    rf"{_QUESTION}(?:(?P<close>[a-z]{{1,2}})(?![^\W_])"
    r"|[ .,:_(-]{1,3}(?:y|cau|phan|muc|part) \(?(?P<worded>[a-z]{1,2})(?!\w)"
    r"|[ ._(-]{1,3}(?P<apart>[a-z]{1,2})(?= ?[.:()-]|$)|[._-](?P<dotted>[a-z]) )",
    re.IGNORECASE,
)
# A form numbers all its questions, the student's name among them.
_FORMS_NUMBER = re.compile(r"(?i)^[0-9]{1,3}[.)] (?=(?:câu|cau|bài|bai|question) [0-9])")
_WHOLE_QUESTION = re.compile(rf"{_QUESTION}(?:[ .:(].*)?")


def plain(header: str) -> str:
    """Lower case, without accents or punctuation. ? stays: it is a letter that a code page lost."""
    text = without_accents(header[:300]).lower().replace("ð", "d").replace("&", " va ")
    return " ".join(re.sub(r"[^\w?]|_", " ", text).split())


def _role(header: str) -> tuple[str, int] | None:
    """A header's role, and how far down that role's list it stands."""
    whole = plain(header)
    for text in (whole, plain(re.sub(r"\(.*?\)", "", header[:300]))):
        # A trailing ? may be a question mark or a lost letter.
        squeezed = text.replace(" ", "")
        forms = {squeezed, squeezed.rstrip("?0123456789")} - {""}
        if fitting := [name for form in forms for name in _headers_like(form)]:
            return _SQUEEZED[min(fitting, key=list(_SQUEEZED).index)]
    if _OF_SOMEONE_ELSE.search(whole):
        return None
    for role, names in _WITHIN_A_SENTENCE.items():
        if re.search(rf"\b(?:{names})\b", whole):
            return role, names.count("|") + 5
    return None


def has_role(header: str) -> bool:
    return _role(header) is not None


def _headers_like(form: str) -> list[str]:
    if form.find("?") < 1:
        return [form] if form in _SQUEEZED else []
    as_long = (name for name in _SQUEEZED if len(name) == len(form))
    return [name for name in as_long if all(form[at] in ("?", name[at]) for at in range(len(form)))]


class AnswerNames:
    """The ways that a header or a cell may name one of an exam's answers."""

    def __init__(self, exam: Exam) -> None:
        self.labels = exam.labels
        self.roster = exam.students
        self.parts: dict[str, list[Part]] = {}
        """By heading: a label, or `1.F_t` where a pool gives that name different labels."""
        self._by_name: dict[tuple[int, str], str] = {}
        for question, pool in enumerate(exam.pools):
            for part in (part for problem in pool for part in exam.parts(question, problem)):
                heading = part.label if len(pool) == 1 else f"{question + 1}.{part.name}"
                self._by_name[question + 1, part.name] = heading
                for key in {heading, part.label}:
                    self.parts.setdefault(key, []).append(part)

    def heading(self, text: str) -> str | None:
        if text in self.parts:
            return text
        original = tidy(text[:300])
        text = without_accents(_FORMS_NUMBER.sub("", original))
        named = lettered = None
        if match := _BY_NAME.fullmatch(text):
            named = self._named(match["name"], int(match["question"]))
        if match := _BY_LETTER.match(text):
            label = match["question"] + match[match.lastindex or 0].lower()
            lettered = label if label in self.labels else None
        if named and lettered and self.parts[named] != self.parts[lettered]:
            raise InputError(
                tr(
                    '"{original}" may be the answer of that name or the one labelled {lettered}; '
                    'say which, as in --column {lettered}="{original}"',
                    original=original,
                    lettered=lettered,
                )
            )
        if named or lettered:
            return named or lettered
        if match := _WHOLE_QUESTION.fullmatch(text):
            number = match["question"]
            return (
                f"{number}a"
                if f"{number}a" in self.labels and f"{number}b" not in self.labels
                else None
            )
        return None

    def by_bare_name(self, text: str) -> str | None:
        return self._named(re.sub(r" ?\(.*\)$", "", tidy(text[:300])))

    def _named(self, name: str, question: int | None = None) -> str | None:
        """The one answer of that name; failing that, the one that differs only in case."""
        names = [(n, found) for (q, n), found in self._by_name.items() if question in (None, q)]
        fits = [found for n, found in names if n == name] or [
            found for n, found in names if n.lower() == name.lower() and len(name) > 1
        ]
        return fits[0] if len(fits) == 1 else None


@dataclass
class Columns:
    """Where things are in one header row."""

    roles: dict[str, int] = field(default_factory=dict)
    answers: dict[str, int] = field(default_factory=dict)
    units: dict[str, int] = field(default_factory=dict)
    """For the answers whose unit has a column of its own."""
    other_ids: list[int] = field(default_factory=list)
    """Columns whose headers are less likely to be the id's, the likelier first."""
    is_sure_of_id: bool = True
    is_told_id: bool = False
    unmatched: list[int] = field(default_factory=list)
    clashes: list[str] = field(default_factory=list)

    def take(self, role: str, position: int) -> None:
        self.roles[role] = position
        self.unmatched = [other for other in self.unmatched if other != position]

    @property
    def has_answers(self) -> bool:
        return bool(self.answers or self.is_long)

    @property
    def is_whole(self) -> bool:
        """No other row can be, or belong to, the header."""
        return False

    @property
    def is_long(self) -> bool:
        """One row for each answer, and not for each student."""
        return not self.answers and {"label", "answer"} <= self.roles.keys()


Matcher = Callable[[Sequence[str], AnswerNames | None, Mapping[str, str]], Columns]


def match_columns(
    headers: Sequence[str], names: AnswerNames | None, chosen: Mapping[str, str]
) -> Columns:
    """`chosen` is the lecturer's own word: a role or label, and its header or `#3` for column 3."""
    claims: dict[str, list[tuple[int, int]]] = {}
    columns = Columns()
    previous: tuple[str, int] | None = None
    is_a_form = not _MICROSOFT_FORMS.isdisjoint(map(plain, headers[:6]))
    named_units: list[tuple[str, int]] = []
    for position, header in enumerate(headers):
        told = [
            what
            for what, text in chosen.items()
            if text == f"#{position + 1}" or (header and tidy(text).lower() == tidy(header).lower())
        ]
        claim = (told[0], -2) if told else _claim(header, names, columns)
        if not told and is_a_form and position == 0 and plain(header) == "id":
            # Microsoft Forms numbers its rows under this header.
            columns.roles["counter"] = position
        elif not told and names and (owner := _whose_unit(header, names)):
            named_units.append((owner, position))
        elif claim and claim[0] == "unit" and previous and previous[0] not in _ROLES:
            columns.units[previous[0]] = position
        elif claim:
            claims.setdefault(claim[0], []).append((claim[1], position))
        elif not (_is_bookkeeping(header) or _ABOUT_A_STUDENT.fullmatch(plain(header))):
            columns.unmatched.append(position)
        previous = claim
    for owner, position in named_units:
        if any(rank < _WITHIN for rank, _ in claims.get(owner, ())) and owner not in columns.units:
            columns.units[owner] = position
        elif re.match(_QUESTION, without_accents(headers[position][:20])):
            # "1a (đơn vị)" alone asks for the answer with its unit.
            claims.setdefault(owner, []).append((0, position))
        else:
            columns.unmatched.append(position)
    for what, rivals in claims.items():
        (rank, position), *others = sorted(rivals)
        if what not in _ROLES and rank == _WITHIN and others:
            columns.unmatched += [other for _, other in rivals]
            continue
        (columns.roles if what in _ROLES else columns.answers)[what] = position
        if what not in _ROLES:
            columns.unmatched += [other for _, other in others]
        if what == "id":
            columns.other_ids = [other for _, other in others]
            columns.is_sure_of_id = not _FIRST_UNSURE_ID <= rank <= _ROLES["id"].count("|")
            columns.is_told_id = rank < 0
        if others and others[0][0] == rank and what not in ("name", "email", "time", "role"):
            first, second = position + 1, others[0][1] + 1
            columns.clashes.append(
                tr(
                    'columns {first} ("{first_header}") and {second} ("{second_header}") could '
                    'both be {what}; say which, as in --column {what}="#{first}"',
                    first=first,
                    first_header=headers[position],
                    second=second,
                    second_header=headers[second - 1],
                    what=what,
                )
            )
    for heading in columns.units.keys() - columns.answers.keys():
        columns.unmatched.append(columns.units.pop(heading))
    if not columns.is_long:
        columns.unmatched += [
            columns.roles[r] for r in ("label", "answer", "unit") if r in columns.roles
        ]
    return columns


def _is_bookkeeping(header: str) -> bool:
    return bool(_BOOKKEEPING.fullmatch(plain(header)) or _OF_A_QUIZ.search(header))


def _labelled(words: str, names: AnswerNames) -> str | None:
    """The answer that these plain words are the label of, and no more."""
    label = re.fullmatch(
        r"(?:(?:cua|of|for) )?(?:cau |question |q)?([0-9]+) ?(?:y )?([a-z]*)", words
    )
    return names.heading(label[1] + label[2]) if label else None


def _whose_unit(header: str, names: AnswerNames) -> str | None:
    """For "Đơn vị 1a" and "1a unit". A bare number may only tell like headers apart."""
    rest, count = UNIT_WORDS.subn("", plain(header))
    return _labelled(rest.strip(), names) if count and not rest.strip().isdigit() else None


def _whose_score(header: str, names: AnswerNames) -> str | None:
    """For "Điểm câu 1b", where that is a drawing. "Điểm - 1b" is a form's own mark."""
    # The points may follow in brackets.
    header = re.sub(r"([0-9].*)[(\[].*[0-9%].*[)\]]$", r"\1", header[:100])
    word, _, rest = plain(header).partition(" ")
    if word not in ("diem", "score", "mark") or " - " in header:
        return None
    heading = _labelled(rest, names)
    return heading if heading and not any(p.answer.has_key for p in names.parts[heading]) else None


def _label_within(header: str, names: AnswerNames) -> str | None:
    """For "Góc ôm (1a)" and "Đáp số câu 1a". A drawing's column is never guessed at."""
    text = without_accents(tidy(header[:300])).lower()
    labels = set(re.findall(r"(?:\(|\bcau |\bquestion )([0-9]{1,3}[a-z]{1,2})\b", text))
    heading = names.heading(labels.pop()) if len(labels) == 1 else None
    return heading if heading and all(p.answer.has_key for p in names.parts[heading]) else None


def _claim(header: str, names: AnswerNames | None, columns: Columns) -> tuple[str, int] | None:
    if names and (scored := _whose_score(header, names)):
        # Beside it, a column with the bare label holds what the student wrote.
        return scored, -1
    if not header or _is_bookkeeping(header):
        return None
    try:
        heading = names.heading(header) if names else None
    except InputError as error:
        columns.clashes.append(str(error))
        return None
    if heading:
        return heading, 0
    if re.match(_QUESTION, without_accents(header[:20])) and not _role(
        re.sub(r"^\W*[0-9]+", "", header)
    ):
        return None
    bare = names.by_bare_name(header) if names else None
    if bare and re.fullmatch(r"[A-Za-z]_\w+|M[A-Z]|d[vV]", header.partition("(")[0].strip()):
        # The moment M_A is not the column Mã.
        return bare, 1
    if names and not bare and (within := _label_within(header, names)):
        return within, _WITHIN
    return _role(re.sub(r"^[0-9]+\W+", "", header)) or (bare and (bare, 1)) or None


def check_choices(chosen: Mapping[str, str], names: AnswerNames | None) -> None:
    known = [*_ROLES, *(names.parts if names else ())]
    for what in chosen:
        if what not in known:
            hint = suggestion(what, known) or tr("; it can name {known}", known=", ".join(known))
            raise InputError(tr("--column cannot name '{what}'{hint}", what=what, hint=hint))
