"""All that imports Streamlit: the page frame, the controls, and the bridge to the player."""
