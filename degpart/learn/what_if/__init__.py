"""The What if? page's runs, in which one rule of the proof is broken and the algorithm goes on."""
