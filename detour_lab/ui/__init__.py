"""With pages/, the only Streamlit code: navigation, shared controls and session state."""
