"""The roles that a recipe gives to the entries of a typed text.

Each role is one letter, so that the roles of a row's entries make a string.
"""

VERTEX = "v"
"""The row's own vertex: an edge's first end, or the vertex whose neighbors the row lists."""
NEIGHBOR = "n"
LISTED = "l"
"""A name in the list of vertices above the graph, or in the headings of a matrix."""
ENTRY = "e"
"""An entry of a matrix."""
COUNT = "c"
"""A declared number of vertices, edges or graphs."""
WEIGHT = "w"
"""A weight, or a word of a vertex's label."""
POSITION = "p"
HEADING = "h"
"""An entry of any skipped row: a title, a heading or a footer."""
IGNORED = "x"
