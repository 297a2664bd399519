% Partition a graph so that each part can be peeled within the bounds. in(V, I) says that V is in part I.
% Given: vertex(V) for 0, 1, …, edge(V, W) in both directions, degree(V, K), bound(V, I, D) for each part
% that is open to V, twin(I, J) for parts that are interchangeable, and perhaps bound_degree.

% Unless all vertices are given as present, each question assumes which are. So one grounding serves for all
% induced subgraphs.
{ present(V) } :- vertex(V).
1 { in(V, I) : bound(V, I, _) } 1 :- present(V).

% No part holds an edge between two vertices whose bound there is 0.
:- bound(V, I, 0), edge(V, W), V < W, bound(W, I, 0), in(V, I), in(W, I).

% A vertex is cleared from a part once all but D of its neighbors are. An answer set cannot justify an atom
% in a circle, so this is peeling, with no variables for the order.
may_hold_edges(I) :- bound(_, I, D), D > 0.
cleared(V, I) :- may_hold_edges(I), vertex(V), not in(V, I).
cleared(V, I) :- may_hold_edges(I), bound(V, I, D), degree(V, K), K - D { cleared(W, I) : edge(V, W) }.
:- may_hold_edges(I), in(V, I), not cleared(V, I).

% With the degree bound, a vertex has at most D + 1 neighbors in its part.
#defined bound_degree/0.
:- bound_degree, bound(V, I, D), in(V, I), D + 2 { in(W, I) : edge(V, W) }.

% Break the symmetry: of two interchangeable parts, the first gets the lower first vertex.
% opened(V, I) says that part I holds one of the vertices 0 to V.
#defined twin/2.
next(W - 1, W) :- vertex(W), W > 0.
opened(V, I) :- twin(I, _), in(V, I).
opened(W, I) :- opened(V, I), next(V, W).
:- twin(I, J), in(V, J), not opened(V - 1, I).

#show in/2.
