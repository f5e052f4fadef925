"""What do Ex, En and He mean?"""

from functools import partial

import streamlit as st

from dnaviz.ui.cloud_lab import generators, show_bench
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.settings import Settings
from dnaviz.ui.share import publish

ensure_frame()
settings, notices = Settings("cloud_lab"), st.container()
show_bench(settings)
publish(settings, notices, partial(generators.downloads, settings))
