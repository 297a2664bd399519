"""The paper, one file an algorithm.

    greedy.py                 Algorithm 1
    non_regular.py            Algorithm 2
    bipartition.py            Algorithm 3
    special_neighborhood.py   Algorithm 4
    main.py                   Algorithm 5
    degree_bound.py           Section 5.1

Short names are the paper's: G a graph, H an end-block, v its cut vertex, L the BFS layers,
(z, X) the special neighborhood, p the degeneracy bounds, s their number, P = s + Σpᵢ, and
delta the maximum degree Δ. A label such as "4.13" is line 13 of Algorithm 4, as printed.
"""
