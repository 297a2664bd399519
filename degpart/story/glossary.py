"""The terms that the player explains. Each key is a regular expression that finds the term in a caption."""

GLOSSARY = {
    "end-blocks?": "A block with at most one cut vertex: a leaf in the tree of blocks.",
    "blocks?": (
        "A piece that stays connected without any one of its vertices, and cannot be "
        "enlarged. A bridge is one too."
    ),
    "cut vert(?:ex|ices)": "A vertex whose removal disconnects the graph.",
    "layers?": (
        "The vertices at one distance from v, as a breadth-first search (BFS) finds them. The last layer "
        "is the farthest."
    ),
    "special neighborhood": (
        "A vertex z with a set X of Δ − 1 of its neighbors, where X is no clique and the graph stays "
        "connected without X."
    ),
    "quasi-clique": (
        "The paper’s K*⁻: a clique on Δ + 1 vertices in which one edge is replaced by a path through the "
        "cut vertex v."
    ),
    "cliques?": "A set of vertices that are all adjacent to one another.",
    "usable non-edge": (
        "Two non-adjacent neighbors of a candidate, which has a third neighbor in the layer before to spare."
    ),
    "non-edge": "Two vertices that are not adjacent.",
    "degenerate": (
        "A graph is p-degenerate if it can be emptied by removing, again and again, a vertex with "
        "at most p neighbors left."
    ),
    "independent sets?": "Vertices with no edge among them: the same as 0-degenerate.",
    "forests?": "A graph with no cycle: the same as 1-degenerate.",
    "regular": "Every vertex has the same degree, Δ.",
    "spanning tree": "Just enough of the edges to connect all the vertices, with no cycle.",
    "post-order": "Each subtree is listed whole before its root, so every vertex comes before its parent.",
    "is full|has room": (
        "A part is full for a vertex once it holds more than pᵢ of its neighbors. The greedy rule then "
        "skips it, even if it could have stayed pᵢ-degenerate."
    ),
    "tight": "P = Δ: the parts are just large enough for the theorem.",
    "candidates?": (
        "A vertex of the last layer with only k neighbors in the layer before, the fewest that any has."
    ),
    "shut(?:s|ting)? (?:\\w+ ){0,2}out": "A vertex is shut out if every part is full for it.",
    "Brooks": (
        "Brooks’ theorem: Δ colors are enough for a connected graph, unless it is complete or an odd cycle."
    ),
    "subdivided": "An edge is subdivided by a vertex if it is replaced by a path through that vertex.",
    "arcs?": "Here, an edge within a part, drawn from a vertex back to one that joined before it.",
    "odd wheel": "A cycle of odd length, and a hub that is adjacent to all of it.",
    "energy": (
        "E = Σ (inside − 2 · cap) over all vertices. For a vertex of part i, “inside” counts its neighbors "
        "in part i, and cap = min(pᵢ + 1, its degree)."
    ),
}
