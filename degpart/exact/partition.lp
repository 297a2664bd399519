% Partition a graph so that part I is D-degenerate. in(V, I) says that vertex V is in part I.
% Given: vertex(V) for 0, 1, …, edge(V, W) in both directions, degree(V, K), bound(I, D) for each part, and
% twin(I, J) for parts that are interchangeable.

% Unless all vertices are given as present, each question assumes which are. So one grounding serves for all
% induced subgraphs.
{ present(V) } :- vertex(V).
1 { in(V, I) : bound(I, _) } 1 :- present(V).

% A 0-degenerate part holds no edge.
:- bound(I, 0), edge(V, W), V < W, in(V, I), in(W, I).

% A vertex is cleared from a part once all but D of its neighbors are. An answer set cannot justify an atom
% in a circle, so this is peeling, with no variables for the order.
cleared(V, I) :- bound(I, D), D > 0, vertex(V), not in(V, I).
cleared(V, I) :- bound(I, D), D > 0, degree(V, K), K - D { cleared(W, I) : edge(V, W) }.
:- bound(I, D), D > 0, in(V, I), not cleared(V, I).

% Break the symmetry: of two interchangeable parts, the first gets the lower first vertex.
% opened(V, I) says that part I holds one of the vertices 0 to V.
#defined twin/2.
next(W - 1, W) :- vertex(W), W > 0.
opened(V, I) :- twin(I, _), in(V, I).
opened(W, I) :- opened(V, I), next(V, W).
:- twin(I, J), in(V, J), not opened(V - 1, I).

#show in/2.
