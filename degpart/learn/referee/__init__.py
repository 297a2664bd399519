"""Judges a run of the algorithm that a person carries out by hand, and accepts every legal choice.

    turn.py           one decision: its question, the rule that judges an answer, hints, and a right answer
    start.py          the turns for the branch, the root, the end-block and the quasi-clique
    neighborhood.py   the turns of Algorithm 4, from the layers to (z, X)
    coloring.py       the turns for the order, and for putting vertices into parts
    hand_run.py       the algorithm as a sequence of turns, each of which goes on from the answers before it
    written_run.py    marks Algorithm 3 as it is handed in on paper, and goes on after a wrong answer too

A turn needs only its own arguments, so it can also be set by itself, as Predict does.
"""
