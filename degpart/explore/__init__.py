"""Questions about many runs, all answered by the core: cases, censuses, comparisons and scaling."""
