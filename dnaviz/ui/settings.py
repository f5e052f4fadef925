"""A page's settings. They last for the visit, and the address holds those that were changed."""

import reprlib
from typing import Any

import streamlit as st

from dnaviz.inputs import InputError
from dnaviz.language import _
from dnaviz.search.parameters import Parameter, Value


class Settings:
    """Made anew on each run of a page. Call `publish` after the last setting has been read."""

    def __init__(self, page: str) -> None:
        self.page = page
        self._kept: dict[str, Value] = st.session_state.setdefault(f"settings:{page}", {})
        self._address: dict[str, str] = {}
        self._refused: list[str] = []
        self._changed = False

        link = st.query_params.to_dict()
        self._link: dict[str, str] = {}
        if self._address_decides(link):
            self._link = link
            self._kept.clear()

    def _address_decides(self, link: dict[str, str]) -> bool:
        """Whether the visitor came by a link or by the back button, and not by a control."""
        last_page, written = st.session_state.get("address", (None, None))
        if last_page != self.page:
            return bool(link)
        # With one change close behind another, the browser still reports the address before.
        return link != written and not st.session_state.get("touched")

    def get(self, name: str, declared: Parameter, always_in_address: bool = False) -> Any:
        if name in self._link:
            try:
                self._kept[name] = declared.parsed(name, self._link.pop(name))
            except InputError as error:
                self._refused.append(str(error))
        try:
            value = declared.checked(name, self._kept.get(name, declared.default))
        except InputError:  # another setting has narrowed this one's range
            value = declared.default
        self._changed |= value != declared.default
        if always_in_address or value != declared.default:
            self._address[name] = str(value).lower() if isinstance(value, bool) else str(value)
        return value

    def set(self, name: str, value: Value) -> None:
        self._kept[name] = value
        self.touch()

    def touch(self) -> None:
        """Note that a control has caused this run of the page."""
        st.session_state["touched"] = True

    def restore_defaults(self, keep: tuple[str, ...]) -> None:
        for name in self._kept.keys() - keep:
            del self._kept[name]
        self.touch()

    def publish(self) -> None:
        """Write the address, and say which parts of a link were ignored."""
        # Each new address is one more press of the back button, so a bare one is left bare.
        if not self._changed and not st.query_params:
            self._address = {}
        if st.query_params.to_dict() != self._address:
            st.query_params.from_dict(self._address)
        st.session_state.update(address=(self.page, self._address), touched=False)
        if self._link:
            self._refused.append(
                _("These settings do not apply here: {names}.").format(
                    names=reprlib.repr(list(self._link))[1:-1]
                )
            )
        if self._refused:
            with st.container(key="ignored"):
                # It quotes the link, so it must not be Markdown.
                st.text(" ".join([_("Part of the link was ignored."), *self._refused]))
