"""What is this?"""

import streamlit as st

from dnaviz.home import page_script
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.home import show_home, show_loop
from dnaviz.ui.settings import Settings
from dnaviz.ui.visit import IN_ADDRESS, is_set

ensure_frame()
if not is_set("loop") and st.query_params.keys() - IN_ADDRESS:  # Optimize's settings work here too
    st.switch_page(page_script("optimize"), query_params=st.query_params.to_dict())
settings, notices = Settings("home"), st.container()
(show_loop if is_set("loop") else show_home)(settings)
with notices:
    settings.publish()
