"""How is a number a strand, and what does each operator do to it?"""

import streamlit as st

from dnaviz.ui.dna_lab import show_bench
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.settings import Settings
from dnaviz.ui.share import publish

ensure_frame()
settings, notices = Settings("dna_lab"), st.container()
show_bench(settings)
publish(settings, notices)
