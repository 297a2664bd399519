"""Streamlit: the shell, the session, shared widgets, and under the name of each page its pieces."""
