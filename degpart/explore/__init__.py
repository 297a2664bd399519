"""Questions about many runs, all answered by the core: cases, census, roots, all p and cost."""
