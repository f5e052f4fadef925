"""What is it good for?"""

from functools import partial

import streamlit as st

from dnaviz.experiments.filters import read_design, read_wish
from dnaviz.experiments.pictures import filter_picture
from dnaviz.files.export import as_sos
from dnaviz.files.script import filter_recipe
from dnaviz.filters.design import best_filter
from dnaviz.filters.wish import PAPERS_WISH, Wish
from dnaviz.inputs import InputError
from dnaviz.language import _
from dnaviz.ui.cards import how_it_works
from dnaviz.ui.controls import complain, controls, typed_box
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.tables import download
from dnaviz.ui.workbench import Workbench

ensure_frame()
bench = Workbench("filter_design")
settings = bench.settings
kind, edges, order = read_wish(settings)

with bench.choices, st.container(key="wish"):
    controls(settings, "kind", "order")
    for name in settings.named("edge"):
        box = settings.declared[name], settings.values[name], partial(settings.set, name)
        typed_box(settings, name, *box, step=0.01, format="%g")
try:
    wish, trouble = Wish(kind, edges, order), ""
except InputError as error:
    wish, trouble = PAPERS_WISH, str(error)  # only so that the other controls stay
design, plans = read_design(settings, wish)
bench.set_up(plans, "pinned", "starts", keep=("algorithm",))

with bench.headline:
    lead = _(
        "**Evolve a filter.** It should let some frequencies of a sound through, and silence the "
        "rest."
    )
    st.markdown(lead, width="stretch")
    how_it_works([plans[0].algorithm])
if trouble:
    with bench.choices:
        complain("edges", trouble)
    bench.stage.info(_("The filter appears here as soon as its edges are in order."))
else:
    bench.title, bench.recipe = _("a filter"), filter_recipe(design)
    bench.play(filter_picture(design, plans))
    with bench.switches, st.container(key="takeaway"):
        label = _("Sections, for scipy.signal.sosfilt")
        download(label, "filter_sos.csv", lambda: as_sos(best_filter(design, plans).sos))
bench.publish()
