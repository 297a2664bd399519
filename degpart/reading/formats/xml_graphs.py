"""GraphML and GEXF, which both come down to <graph>, <node id> and <edge source target>.

networkx builds the whole document first, rejects GEXF over attributes that do not matter here, and
reports no lines. So this listens to expat.
"""

import re
from contextlib import suppress
from xml.parsers import expat

from ..draft import Draft
from ..refusals import Broken, check_depth, check_size

_COORDINATES = ("x", "y", "longitude", "latitude", "lon", "lat")
_GEPHI_KEY = ("edgelabel", "edge label")
"""The id and the name of a key that Gephi declares in all its GraphML, which names no creator."""


def looks_like_xml(start: str) -> bool:
    return bool(re.match(r"(?i)<(\?xml|!doctype|!--|(\w+:)?(graphml|gexf|html|svg)\b)", start))


def looks_like_gexf(start: str) -> bool:
    return looks_like_xml(start) and bool(re.search(r"<(\w+:)?gexf\b", start))


def is_exported_graphml(start: bytes) -> bool:
    """By the attributes that degpart gives each vertex."""
    return all(b'for="node" attr.name="%s"' % name in start for name in (b"part", b"p", b"position"))


class _XmlListener:
    def __init__(self) -> None:
        self.parser = expat.ParserCreate("utf-8")
        self.parser.StartElementHandler, self.parser.EndElementHandler = self.start, self.end
        self.parser.CharacterDataHandler = self.characters
        self.parser.EntityDeclHandler = self.refuse_entity
        self.drafts: list[Draft] = []
        self.path: list[str] = []
        self.open_nodes: list[str] = []
        self.groups: list[str] = []
        self.pending: list[tuple[str, str, int]] = []  # an edge may come before its vertices
        self.name_keys: dict[str, int] = {}
        self.coordinate_keys: dict[str, str] = {}
        self.coordinates: dict[str, dict[str, str]] = {}  # for each open node
        self.coordinate = ""  # the one whose text is being read
        self.is_from_gephi = False
        self.with_position: set[str] = set()  # the nodes of a GEXF file that have a <position>
        self.label_rank: dict[str, int] = {}
        self.label: tuple[int, int, list[str]] | None = None  # its depth, its rank, its text so far

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber

    def refuse_entity(self, *_: object) -> None:
        raise Broken(self.line, "the file declares XML entities, which are not accepted")

    def required(self, attributes: dict[str, str], name: str) -> str:
        if name not in attributes:
            raise Broken(self.line, f"this <{self.path[-1]}> has no {name}")
        return attributes[name]

    def start(self, qualified: str, attributes: dict[str, str]) -> None:
        tag = qualified.rpartition(":")[2]
        parent = self.path[-1] if self.path else None
        self.path.append(tag)
        check_depth(len(self.path), self.line)
        if parent is None and tag not in ("graphml", "gexf"):
            raise Broken(self.line, "this XML is neither GraphML nor GEXF")
        if tag == "key" and (name := attributes.get("attr.name", "").lower()) in ("name", "label"):
            self.name_keys[attributes.get("id", "")] = 3 if name == "name" else 2
        elif tag == "key" and name in _COORDINATES:
            self.coordinate_keys[attributes.get("id", "")] = name
        elif tag == "key" and (attributes.get("id"), name) == _GEPHI_KEY:
            self.is_from_gephi = True
        elif tag == "graph" and len(self.path) == 2:
            self.drafts.append(Draft())
            self.drafts[-1].directed = (
                attributes.get("edgedefault", attributes.get("defaultedgetype")) == "directed"
            )
        elif self.path[1:2] == ["graph"]:
            self.start_in_graph(tag, parent, attributes)

    def start_in_graph(self, tag: str, parent: str | None, attributes: dict[str, str]) -> None:
        draft = self.drafts[-1]
        if tag == "node" and parent in ("graph", "nodes"):
            self.open_nodes.append(self.required(attributes, "id"))
            draft.add_vertex(self.open_nodes[-1], attributes.get("label", ""))
            if "yfiles.foldertype" in attributes:
                self.groups.append(self.open_nodes[-1])
        elif tag == "edge" and parent in ("graph", "edges"):
            self.pending.append(
                (self.required(attributes, "source"), self.required(attributes, "target"), self.line)
            )
            draft.directed |= attributes.get("directed") == "true" or attributes.get("type") == "directed"
        elif tag == "hyperedge":
            raise Broken(self.line, "a hyperedge has no place in a simple graph")
        elif (
            self.open_nodes and tag == "data" and parent == "node" and attributes.get("key") in self.name_keys
        ):
            self.label = (len(self.path), self.name_keys[attributes["key"]], [])
        elif self.open_nodes and tag == "NodeLabel":
            self.label = (len(self.path), 1, [])
        elif self.open_nodes:
            self.start_position(tag, parent, attributes)

    def start_position(self, tag: str, parent: str | None, attributes: dict[str, str]) -> None:
        draft, node = self.drafts[-1], self.open_nodes[-1]
        if tag == "data" and parent == "node":
            self.coordinate = self.coordinate_keys.get(attributes.get("key", ""), "")
        elif tag == "position" and parent == "node":  # GEXF
            draft.place(node, attributes.get("x"), attributes.get("y"), upwards=True)
            self.with_position.add(node)
        elif tag == "Geometry":  # yEd gives a corner and a size
            with suppress(KeyError, ValueError):
                x, y, width, height = (float(attributes[name]) for name in ("x", "y", "width", "height"))
                draft.place(node, x + width / 2, y + height / 2)

    def characters(self, text: str) -> None:
        if self.label and self.label[0] == len(self.path):
            self.label[2].append(text)
        elif self.coordinate:
            found = self.coordinates.setdefault(self.open_nodes[-1], {})
            found[self.coordinate] = found.get(self.coordinate, "") + text

    def end(self, _: str) -> None:
        if self.label and self.label[0] == len(self.path):
            (_depth, rank, pieces), node, self.label = self.label, self.open_nodes[-1], None
            if (text := "".join(pieces).strip()) and rank > self.label_rank.get(node, 0):
                self.drafts[-1].labels[node], self.label_rank[node] = text, rank
        tag, self.coordinate = self.path.pop(), ""
        if tag == "node" and self.open_nodes and self.path[-1] in ("graph", "nodes"):
            node = self.open_nodes.pop()
            if coordinates := self.coordinates.pop(node, None):
                self.drafts[-1].place_by(node, coordinates, upwards=self.is_from_gephi)
        elif tag == "graph" and len(self.path) == 1:
            self.end_graph(self.drafts[-1])

    def end_graph(self, draft: Draft) -> None:
        declares_vertices = bool(draft.index)
        for u, v, line in self.pending:
            if declares_vertices:
                draft.add_declared_edge(u, v, line)
            else:
                draft.add_edge(u, v)
        draft.drop_groups(self.groups)
        if self.with_position:
            draft.place_at_origin(draft.index.keys() - self.with_position)
        self.pending, self.groups, self.label_rank, self.with_position = [], [], {}, set()


def read_xml(text: str) -> list[Draft]:
    check_size(text.count("<node "), text.count("<edge "))
    listener, start = _XmlListener(), len(text) - len(text.lstrip())
    declaration = re.compile(r"<\?xml[^>\n]*>").match(text, start)  # it may no longer be true, or stand first
    try:
        listener.parser.Parse(
            (text[:start] + text[declaration.end() :] if declaration else text).encode(errors="replace"), True
        )
    except expat.ExpatError as error:
        is_at_the_end = error.lineno > text.rstrip().count("\n")
        cut_short = "; the file may be cut short" if is_at_the_end else ""
        raise Broken(
            error.lineno, f"the XML is damaged ({expat.ErrorString(error.code)}){cut_short}"
        ) from None
    return listener.drafts
