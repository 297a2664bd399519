"""Reads GraphML and GEXF, which both come down to <graph>, <node id> and <edge source target>.

networkx builds the whole document first, rejects GEXF over attributes that do not matter here, and
reports no lines. So this listens to expat.
"""

import re
from contextlib import suppress
from typing import NamedTuple
from xml.parsers import expat

from ..draft import Draft
from ..refusals import ReadError, check_depth, check_size

_COORDINATES = ("x", "y", "longitude", "latitude", "lon", "lat")
_GEPHI_KEY = ("edgelabel", "edge label")
"""The id and the name of a key that Gephi declares in all its GraphML, which names no creator."""
_LABEL_PRIORITIES = {"name": 3, "label": 2}
_YED_LABEL_PRIORITY = 1
"""Of a node's labels, the one with the highest priority names the vertex."""


class _OpenLabel(NamedTuple):
    """An element whose text is being collected as a node's label."""

    depth: int
    priority: int
    pieces: list[str]


def looks_like_xml(start: str) -> bool:
    return bool(re.match(r"(?i)<(\?xml|!doctype|!--|(\w+:)?(graphml|gexf|html|svg)\b)", start))


def looks_like_gexf(start: str) -> bool:
    return looks_like_xml(start) and bool(re.search(r"<(\w+:)?gexf\b", start))


def is_exported_graphml(start: bytes) -> bool:
    """Whether degpart wrote the file, judged by the attributes that it gives each vertex."""
    return all(b'for="node" attr.name="%s"' % name in start for name in (b"part", b"p", b"position"))


class _XmlListener:
    """Builds one draft for each top-level <graph>, from the events of its expat parser."""

    def __init__(self) -> None:
        self.parser = expat.ParserCreate("utf-8")
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.characters
        self.parser.EntityDeclHandler = self.refuse_entity
        self.drafts: list[Draft] = []
        self.path: list[str] = []  # the tags of the open elements
        self.open_nodes: list[str] = []
        self.groups: list[str] = []  # the nodes that yEd uses to group others
        self.pending_edges: list[tuple[str, str, int]] = []  # An edge may come before its vertices.
        self.label_keys: dict[str, int] = {}  # the priority of each <key> that holds labels
        self.coordinate_keys: dict[str, str] = {}  # the name of each <key> that holds a coordinate
        self.coordinates: dict[str, dict[str, str]] = {}  # the coordinates of each open node
        self.coordinate = ""  # the name of the coordinate whose text is being read
        self.is_from_gephi = False
        self.with_position: set[str] = set()  # the nodes of a GEXF file that have a <position>
        self.label_priority: dict[str, int] = {}  # the priority of each node's present label
        self.label: _OpenLabel | None = None

    @property
    def line(self) -> int:
        return self.parser.CurrentLineNumber

    def refuse_entity(self, *_: object) -> None:
        raise ReadError(self.line, "the file declares XML entities, which are not accepted")

    def required_attribute(self, attributes: dict[str, str], name: str) -> str:
        if name not in attributes:
            raise ReadError(self.line, f"this <{self.path[-1]}> has no {name}")
        return attributes[name]

    def start(self, qualified: str, attributes: dict[str, str]) -> None:
        tag = qualified.rpartition(":")[2]
        parent = self.path[-1] if self.path else None
        self.path.append(tag)
        check_depth(len(self.path), self.line)
        if parent is None and tag not in ("graphml", "gexf"):
            raise ReadError(self.line, "this XML is neither GraphML nor GEXF")
        if tag == "key" and self.note_key(attributes):
            return
        if tag == "graph" and len(self.path) == 2:
            self.drafts.append(Draft())
            self.drafts[-1].directed = (
                attributes.get("edgedefault", attributes.get("defaultedgetype")) == "directed"
            )
        elif self.path[1:2] == ["graph"]:
            self.start_in_graph(tag, parent, attributes)

    def note_key(self, attributes: dict[str, str]) -> bool:
        """Remember a <key> of GraphML that matters here, and return whether it does."""
        key = attributes.get("id", "")
        name = attributes.get("attr.name", "").lower()
        if name in _LABEL_PRIORITIES:
            self.label_keys[key] = _LABEL_PRIORITIES[name]
        elif name in _COORDINATES:
            self.coordinate_keys[key] = name
        elif (key, name) == _GEPHI_KEY:
            self.is_from_gephi = True
        else:
            return False
        return True

    def start_in_graph(self, tag: str, parent: str | None, attributes: dict[str, str]) -> None:
        if tag == "node" and parent in ("graph", "nodes"):
            self.start_node(attributes)
        elif tag == "edge" and parent in ("graph", "edges"):
            self.start_edge(attributes)
        elif tag == "hyperedge":
            raise ReadError(self.line, "a hyperedge has no place in a simple graph")
        elif self.open_nodes:
            self.start_in_node(tag, parent, attributes)

    def start_node(self, attributes: dict[str, str]) -> None:
        node = self.required_attribute(attributes, "id")
        self.open_nodes.append(node)
        self.drafts[-1].add_vertex(node, attributes.get("label", ""))
        if "yfiles.foldertype" in attributes:
            self.groups.append(node)

    def start_edge(self, attributes: dict[str, str]) -> None:
        u, v = self.required_attribute(attributes, "source"), self.required_attribute(attributes, "target")
        self.pending_edges.append((u, v, self.line))
        if attributes.get("directed") == "true" or attributes.get("type") == "directed":
            self.drafts[-1].directed = True

    def start_in_node(self, tag: str, parent: str | None, attributes: dict[str, str]) -> None:
        if tag == "data" and parent == "node" and attributes.get("key") in self.label_keys:
            self.label = _OpenLabel(len(self.path), self.label_keys[attributes["key"]], [])
        elif tag == "NodeLabel":
            self.label = _OpenLabel(len(self.path), _YED_LABEL_PRIORITY, [])
        else:
            self.start_position(tag, parent, attributes)

    def start_position(self, tag: str, parent: str | None, attributes: dict[str, str]) -> None:
        draft = self.drafts[-1]
        node = self.open_nodes[-1]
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
        if self.label and self.label.depth == len(self.path):
            self.label.pieces.append(text)
        elif self.coordinate:
            coordinates = self.coordinates.setdefault(self.open_nodes[-1], {})
            coordinates[self.coordinate] = coordinates.get(self.coordinate, "") + text

    def end(self, _: str) -> None:
        if self.label and self.label.depth == len(self.path):
            self.end_label(self.label)
        tag = self.path.pop()
        self.coordinate = ""
        if tag == "node" and self.open_nodes and self.path[-1] in ("graph", "nodes"):
            node = self.open_nodes.pop()
            if coordinates := self.coordinates.pop(node, None):
                self.drafts[-1].place_by(node, coordinates, upwards=self.is_from_gephi)
        elif tag == "graph" and len(self.path) == 1:
            self.end_graph(self.drafts[-1])

    def end_label(self, label: _OpenLabel) -> None:
        node = self.open_nodes[-1]
        text = "".join(label.pieces).strip()
        if text and label.priority > self.label_priority.get(node, 0):
            self.drafts[-1].labels[node] = text
            self.label_priority[node] = label.priority
        self.label = None

    def end_graph(self, draft: Draft) -> None:
        declares_vertices = bool(draft.index)
        for u, v, line in self.pending_edges:
            if declares_vertices:
                draft.add_declared_edge(u, v, line)
            else:
                draft.add_edge(u, v)
        draft.drop_groups(self.groups)
        if self.with_position:
            draft.place_at_origin(draft.index.keys() - self.with_position)
        self.pending_edges = []
        self.groups = []
        self.label_priority = {}
        self.with_position = set()


def read_xml(text: str) -> list[Draft]:
    check_size(text.count("<node "), text.count("<edge "))
    listener = _XmlListener()
    try:
        listener.parser.Parse(_without_declaration(text).encode(errors="replace"), True)
    except expat.ExpatError as error:
        is_at_the_end = error.lineno > text.rstrip().count("\n")
        cut_short = "; the file may be cut short" if is_at_the_end else ""
        raise ReadError(
            error.lineno, f"the XML is damaged ({expat.ErrorString(error.code)}){cut_short}"
        ) from None
    return listener.drafts


def _without_declaration(text: str) -> str:
    """Remove <?xml …?>, which may name an encoding that no longer holds, or stand below blank lines."""
    start = len(text) - len(text.lstrip())
    declaration = re.compile(r"<\?xml[^>\n]*>").match(text, start)
    return text[:start] + text[declaration.end() :] if declaration else text
