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
    "complete": "complete",
    "odd_cycle": "odd cycle",
    "disconnected": "not connected",
}
