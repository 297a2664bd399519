"""The paper in our own words, and its live figures."""
