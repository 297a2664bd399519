% Given vertex(V) for 0, 1, …, edge(V, W) in both directions, degree(V, K), and bound(I, D) for each part.

% Unless all are given as present, each question assumes which are, so one grounding serves for all subgraphs.
{ present(V) } :- vertex(V).
1 { in(V, I) : bound(I, _) } 1 :- present(V).

:- bound(I, 0), edge(V, W), V < W, in(V, I), in(W, I).

% A vertex is cleared from a part once all but D of its neighbors are. An answer set cannot justify an atom
% in a circle, so this is peeling, with no variables for the order.
cleared(V, I) :- bound(I, D), D > 0, vertex(V), not in(V, I).
cleared(V, I) :- bound(I, D), D > 0, degree(V, K), K - D { cleared(W, I) : edge(V, W) }.
:- bound(I, D), D > 0, in(V, I), not cleared(V, I).

% Of two parts with one bound, the first is opened first.
#defined twin/2.
next(W - 1, W) :- vertex(W), W > 0.
opened(V, I) :- twin(I, _), in(V, I).
opened(W, I) :- opened(V, I), next(V, W).
:- twin(I, J), in(V, J), not opened(V - 1, I).

#show in/2.
