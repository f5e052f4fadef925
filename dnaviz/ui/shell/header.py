"""The buttons at the top right that every page has, beside its Share menu."""

import streamlit as st

from dnaviz import classroom
from dnaviz.i18n import _, current_language
from dnaviz.i18n.catalogs import LANGUAGES
from dnaviz.ui.shell import session
from dnaviz.ui.widgets.component import small_script


def show_header(presenting: bool) -> None:
    with st.container(key="header", horizontal=True, vertical_alignment="center", width="content"):
        small_script(
            "document",
            language=current_language(),
            cookie=session.COOKIE if st.session_state.get("switched") else None,
            presenting=presenting,
            full=_("Full screen"),
            leave=_("End the presentation"),
        )
        if address := classroom.address():
            _join(address)
        codes = list(LANGUAGES)
        other = LANGUAGES[codes[(codes.index(current_language()) + 1) % len(codes)]]
        st.button(other, key="other-language", type="tertiary", on_click=session.switch_language)


def _join(address: str) -> None:
    import segno

    picture = segno.make_qr(address).svg_data_uri(scale=10, light="white")
    with st.popover(_("Join"), type="tertiary", icon=":material/qr_code:", key="join"):
        st.html(f'<img class="qr" src="{picture}" alt="{_("QR code of this address")}">')
        st.code(address, language=None)
