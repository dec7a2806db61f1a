"""The Streamlit entry point: `streamlit run app.py`."""

import streamlit as st

from detour_lab.locations import SHELL

# Navigation lives in a script of its own: beside pages/, a cold deep link would skip it.
app = st.App(SHELL)
