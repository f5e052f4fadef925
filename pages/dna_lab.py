"""How is a number a strand, and what does each operator do to it?"""

import streamlit as st

from dnaviz.language import N_, _
from dnaviz.ui.controls import sections
from dnaviz.ui.dna_lab.numbers import show_numbers
from dnaviz.ui.dna_lab.operators import show_operators
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.settings import Settings
from dnaviz.ui.share import publish

ensure_frame()
settings = Settings("dna_lab")
notices = st.container()
section = sections(settings, {"numbers": N_("A number as a strand"), "operators": N_("Operators")})
if section == "numbers":
    st.markdown(_("Click a letter to change it. The first ones count most, as in any number."))
    show_numbers(settings)
else:
    show_operators(settings)
publish(settings, notices)
