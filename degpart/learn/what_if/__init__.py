"""A rule of the proof is broken, and the algorithm runs on."""
