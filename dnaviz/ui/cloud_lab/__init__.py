"""The sections of the Cloud lab page."""

from typing import Any

import streamlit as st

from dnaviz.i18n import N_, _
from dnaviz.search.parameters import Parameter
from dnaviz.ui.cloud_lab import backward, generators, reasoning, several_clouds
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.widgets.controls import bound

SECTIONS = {
    "forward": (
        N_("A cloud"),
        generators.forward,
        N_(
            "Three numbers describe a vague idea, such as “about 25 years old”. Drag their sliders."
        ),
    ),
    "one-drop": (
        N_("One drop"),
        generators.one_drop,
        N_("The forward generator makes each drop in three steps."),
    ),
    "x-condition": (
        N_("X-condition"),
        generators.x_condition,
        N_("Ask many people how well one age fits “about 25”, and their answers differ."),
    ),
    "y-condition": (
        N_("Y-condition"),
        generators.y_condition,
        N_(
            "Fix a certainty, and ask which ages fit that well. Some lie below the center, "
            "and some above."
        ),
    ),
    "backward": (
        N_("Backward generator"),
        backward.backward,
        N_(
            "The backward generator estimates Ex, En and He from drops. Four methods are "
            "compared here."
        ),
    ),
    "game": (
        N_("Guess"),
        backward.game,
        N_("Be the backward generator: find a cloud's three numbers by eye."),
    ),
    "concepts": (
        N_("Several words"),
        several_clouds.concepts,
        N_("Words overlap, so one temperature can be a little mild and a little warm."),
    ),
    "two-dimensions": (
        N_("Two dimensions"),
        several_clouds.two_dimensions,
        N_("A cloud can have two dimensions. Here its drops are one person's shots at a target."),
    ),
    "one-rule": (
        N_("One rule"),
        reasoning.one_rule,
        N_("Clouds can reason with words: “If the room is cold, heat strongly.” Follow one drop."),
    ),
    "several-rules": (
        N_("Several rules"),
        reasoning.several_rules,
        N_("Each rule gives its own answer. The better a rule fits, the more its answer counts."),
    ),
    "cart-pole": (
        N_("Cart and pole"),
        reasoning.cart_and_pole,
        N_("Rules such as “If the pole leans right, push the cart right” balance a pole."),
    ),
}
"""By id: the section's title, the function that shows it, and its opening sentence."""

TOPICS = {
    N_("Clouds"): ("forward", "concepts", "two-dimensions"),
    N_("Drops"): ("one-drop", "x-condition", "y-condition"),
    N_("From data"): ("backward", "game"),
    N_("Rules"): ("one-rule", "several-rules", "cart-pole"),
}
"""The page's tabs, each with the ids of its sections. An address names only the section."""
SECTION = Parameter(
    "forward", N_("Section"), "", choices={id: section[0] for id, section in SECTIONS.items()}
)


def show_section(settings: PageSettings) -> None:
    section = settings.get("section", SECTION)
    _title, show, introduction = SECTIONS[section]
    if not settings.focus:
        _tabs(settings, section)
        st.markdown(_(introduction))
    show(settings)


def _tabs(settings: PageSettings, section: str) -> None:
    """The topics, and beside them the sections of the open topic."""
    topic = next(name for name, ids in TOPICS.items() if section in ids)
    look: dict[str, Any] = {"required": True, "wrap": True, "label_visibility": "collapsed"}
    topics = bound(settings, "topic", topic) | look
    pills = bound(settings, "section", section) | look

    def open_topic() -> None:
        settings.set("section", TOPICS[st.session_state[topics["key"]]][0])

    topics["on_change"] = open_topic
    with st.container(key="lab-tabs", horizontal=True, vertical_alignment="center"):
        st.segmented_control(_("Topic"), list(TOPICS), format_func=_, **topics)
        st.pills(SECTION.title, TOPICS[topic], format_func=lambda id: _(SECTIONS[id][0]), **pills)
