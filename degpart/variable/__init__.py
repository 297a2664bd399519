"""Variable degeneracy in linear time: each vertex has its own bound in each part, and some parts are closed.

    main.py            steps 1 to 3: a loose vertex, hard end-blocks, the first block that is not hard
    difference.py      step 4: two neighbors differ in their open parts
    two_parts.py       step 5: down to two parts
    ear_peeling.py     step 6: peel ears until a part runs out
    hard_blocks.py     the three kinds of hard block
    ears.py            the ear decomposition
    below_bound.py     what is tried if some vertex is short
    degree_bound.py    Section 5.1's moves, with each vertex's own bounds

A vertex's *room* in a part is its bound there plus 1, or 0 if the part is closed. To *place* a vertex in a
part takes one room there from each unplaced neighbor. A vertex is *loose*, *tight* or *short* if its total
room is more than, equal to or less than its number of unplaced neighbors.

The theorem is by Borodin, Kostochka and Toft (2000). Gonçalves, Picasarri-Arrieta and Reinald showed that
linear time suffices (arXiv:2405.05222). These steps use their idea of peeling an ear decomposition, but are
not their algorithm, and are for undirected graphs only. docs/variable.md says why each step is right.
"""
