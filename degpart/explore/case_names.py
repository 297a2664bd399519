"""The name that users see for each case of the proof. The keys are for the library, JSON and links."""

CASE_NAMES = {
    "loose": "room to spare",
    "below_bound": "below the bound",
    "non_regular": "not regular",
    "obstacle": "no partition",
    "even_cycle": "even cycle",
    "quasi_clique": "quasi-clique",
    "k_at_least_3": "k ≥ 3",
    "k1_non_edge": "k = 1, a usable non-edge",
    "k2_non_edge": "k = 2, a usable non-edge",
    "k1_clique": "k = 1, every candidate marked",
    "k2_clique": "k = 2, every candidate marked",
    "loose_cut_vertex": "a cut vertex turns loose",  # this and the next three are for own bounds
    "different_parts": "neighbors differ in their open parts",
    "part_ran_out": "a part runs out",
    "clique_left": "a clique is left",
    "complete": "complete",
    "odd_cycle": "odd cycle",
    "disconnected": "not connected",
}
