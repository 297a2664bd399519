"""The Streamlit code: the frame of every page, the session, shared widgets, and each page's pieces."""
