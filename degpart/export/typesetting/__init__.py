"""Draw text and figures in a PDF, for both slides and homework sheets."""
