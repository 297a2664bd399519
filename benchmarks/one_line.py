"""The smallest Streamlit app, whose start is the baseline for that of ours."""

import streamlit as st

st.write("One line")
