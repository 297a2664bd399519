"""Reads Graphviz's DOT by recursive descent.

pydot parses a few hundred edges a second, and turns `node [...]` into a vertex.
"""

import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from ...wording import quoted
from ..draft import Draft
from ..refusals import ReadError, check_depth, check_name_count, check_size

_TOKEN = re.compile(
    r"""\s++|//[^\n]*+|\#[^\n]*+|/\*.*?\*/
    |(?P<string>"(?>[^"\\]++|\\.)*+")
    |(?P<mark>--|->|[{}\[\];,=:+<])
    |(?P<word>-?(?>[\w.]|[^\x00-\x7f])++)""",
    re.VERBOSE | re.DOTALL,
)
# “graph {” or “strict digraph G {”, perhaps with comments before the brace.
_GRAPH_START = re.compile(
    r'(?im)(^|\*/)\s*(strict\s+)?(di)?graph\s*(/\*[^*]*\*/\s*)?("[^"]*"|[^\s\[{=:]+)?\s*'
    r"(?>(?://.*|/\*(?s:.*?)\*/)\s*)*+\{"
)
# An id that a program made up, and that a label should replace: 7, n7, node_0x1f.
_GENERATED_ID = re.compile(r"(?i)(n|v|node)?_?(0x)?\d[\da-f]*")
# The name that opens a statement, such as the a in “; a -- b”.
_OPENING_NAME = r"""[;\n{][ \t]*+"?(\w++)(?="?[ \t]*+[;\n\[-])"""
_ANGLE = re.compile("[<>]")
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
NAME, END = "a name", "the end of the file"


class Token(NamedTuple):
    kind: str
    """A mark, a keyword, NAME or END."""
    text: str
    line: int


def looks_like_dot(start: str) -> bool:
    return bool(_GRAPH_START.search(start))


def _tokens(text: str) -> Iterator[Token]:
    """Yield the tokens of the text, and then END for ever."""
    at, line = 0, 1
    while at < len(text):
        if not (match := _TOKEN.match(text, at)):
            unclosed = text.startswith(('"', "/*"), at)
            raise ReadError(
                line,
                "a quotation or comment is not closed" if unclosed else f"DOT has no {quoted(text[at])} here",
            )
        end = match.end()
        piece = match[0]
        if piece == "<":
            end = _end_of_html(text, at, line)
            yield Token(NAME, text[at + 1 : end - 1], line)
        elif match.lastgroup == "string":
            yield Token(NAME, piece[1:-1].replace("\\\n", "").replace('\\"', '"'), line)
        elif match.lastgroup:
            is_name = match.lastgroup == "word" and piece.lower() not in _KEYWORDS
            yield Token(NAME if is_name else piece.lower(), piece, line)
        at, line = end, line + text.count("\n", at, end)
    while True:
        yield Token(END, "", line)


def _end_of_html(text: str, start: int, line: int) -> int:
    """Return the position after the “>” that closes an HTML label such as <<b>a</b>>."""
    depth = 0
    for angle in _ANGLE.finditer(text, start):
        depth += 1 if angle[0] == "<" else -1
        check_depth(depth, line)
        if not depth:
            return angle.end()
    raise ReadError(line, "a “<” is not closed")


class _DotParser:
    """A parser with one method for each part of DOT's grammar, which reads it from the next token on."""

    def __init__(self, text: str) -> None:
        self.tokens = _tokens(text)
        self.next = next(self.tokens)
        self.draft = Draft()
        self.subgraphs: dict[tuple[str, ...], dict[str, None]] = {}
        """The vertices of each named subgraph in their order, by its scope."""
        self.scope: tuple[str, ...] = ()
        """The names of the subgraphs that are open: a name counts within its parent."""

    def take(self, *kinds: str) -> Token | None:
        """Consume and return the next token if it is of one of these kinds."""
        if self.next.kind not in kinds:
            return None
        taken = self.next
        self.next = next(self.tokens)
        return taken

    def expect(self, *kinds: str) -> Token:
        if taken := self.take(*kinds):
            return taken
        wanted = kinds[0] if kinds[0] == NAME else quoted(kinds[0])
        raise ReadError(
            self.next.line,
            f"expected {wanted}, but found {END if self.next.kind == END else quoted(self.next.text)}",
        )

    def name(self) -> str:
        pieces = [self.expect(NAME).text]
        while self.take("+"):
            pieces.append(self.expect(NAME).text)
        return "".join(pieces)

    def graph(self) -> Draft:
        self.draft = Draft()
        self.subgraphs = {}
        self.take("strict")
        self.draft.directed = self.expect("graph", "digraph").kind == "digraph"
        self.take(NAME)
        self.block(1)
        self.take(";")
        if not all(_GENERATED_ID.fullmatch(str(key)) for key in self.draft.index):
            self.draft.labels = {}  # the ids are names already
        return self.draft

    def block(self, depth: int) -> list[str]:
        """Read { … }, and return the vertices in it."""
        check_depth(depth, self.expect("{").line)
        members: list[str] = []
        while not self.take("}"):
            if self.take("graph", "node", "edge"):
                self.attributes()
            elif not self.take(";", ","):
                members += self.statement(depth)
        return list(dict.fromkeys(members))

    def statement(self, depth: int) -> list[str]:
        """Read a node, a subgraph or a chain of edges with its attributes, and return the vertices in it."""
        tails = self.ends(depth)
        members = list(tails)
        is_edge = False
        while link := self.take("--", "->"):
            heads = self.ends(depth, is_head=True)
            check_size(edges=self.draft.listed_count + len(tails) * len(heads), line=link.line)
            for u, v in product(tails, heads):
                self.draft.add_edge(u, v)
            members += heads
            tails = heads
            is_edge = True
        attributes = self.attributes()
        if len(members) == 1 and not is_edge:
            self.describe_vertex(members[0], attributes)
        return members

    def describe_vertex(self, vertex: str, attributes: dict[str, str]) -> None:
        """Take the vertex's position and label from its attributes."""
        if "," in attributes.get("pos", ""):
            x, y, *_ = attributes["pos"].removesuffix("!").split(",")
            self.draft.place(vertex, x, y, upwards=True)
        label = attributes.get("label", "")
        if "\\N" not in label:  # \N stands for the id, and \n, \l and \r for line breaks.
            self.draft.add_vertex(vertex, re.sub(r"\\[nlr]", " ", label).strip())

    def ends(self, depth: int, is_head: bool = False) -> list[str]:
        """Read what may stand on one side of an edge, and return its vertices. A head is the right side."""
        if self.take("subgraph") and self.next.kind == NAME:
            return self.subgraph(self.name(), depth, is_head)
        if self.next.kind == "{":
            return self.block(depth + 1)
        names: list[str] = []
        while not names or (self.take(",") and self.next.kind == NAME):
            name = self.name()
            if self.take("="):  # an attribute of the graph
                self.name()
                break
            while self.take(":"):  # a port
                self.name()
            self.draft.add_vertex(name)
            names.append(name)
        return names

    def subgraph(self, name: str, depth: int, is_head: bool) -> list[str]:
        """Read a named subgraph, and return its vertices.

        At the end of an edge, these include the vertices of earlier subgraphs of the same name.
        """
        self.scope = scope = (*self.scope, name)
        added = self.block(depth + 1) if self.next.kind == "{" else []
        self.scope = scope[:-1]
        (members := self.subgraphs.setdefault(scope, {})).update(dict.fromkeys(added))
        return list(members) if is_head or self.next.kind in ("--", "->") else added

    def attributes(self) -> dict[str, str]:
        values = {}
        while self.take("["):
            while not self.take("]"):
                key = self.name()
                values[key] = self.name() if self.take("=") else ""
                self.take(",", ";")
        return values


def read_dot(text: str) -> list[Draft]:
    check_size(edges=max(text.count("--") - 2 * text.count("---"), text.count("->")))
    check_name_count(_OPENING_NAME, text, spare=100)  # Keywords open statements too.
    parser = _DotParser(text)
    drafts = []
    while parser.next.kind != END:
        drafts.append(parser.graph())
    return drafts
