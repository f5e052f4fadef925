"""The boxes for typing a problem, and the typeset formula that shows how it was read."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import streamlit as st

from dnaviz.figures.theme import variable_name
from dnaviz.formulas import Formula, Objectives
from dnaviz.i18n import _, short
from dnaviz.problems.case import Case
from dnaviz.problems.problem import directions
from dnaviz.problems.typed_formulas import TypedCase, bounds_in, spelled_bounds
from dnaviz.run.metrics import front_metrics_of
from dnaviz.search.parameters import Parameter
from dnaviz.settings.problems import (
    BOX,
    CONSTRAINTS,
    FORMULAS,
    GOAL,
    GOAL_NAMES,
    MAXIMIZE,
    REFERENCE,
    stated_settings,
)
from dnaviz.ui.shell.page_settings import PageSettings
from dnaviz.ui.widgets.controls import bound, in_popover, show_error, typed_box
from dnaviz.validation import InputError

MOST_BOXES = 3
"""With more variables, their bounds share one box."""
SYMBOLS = {"f": "f", "f1": "f₁", "f2": "f₂"}
ENTER_APPLIES = """<script>
window.formulaKeys ??= (event) => {
  const box = event.target.closest?.(":is(.st-key-formula-boxes, .st-key-limits-box) textarea");
  if (!box || event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  box.blur();
  setTimeout(() => box.focus());
};
document.addEventListener("keydown", window.formulaKeys, true);
</script>"""
"""A formula's box keeps the lines of pasted code. Enter applies it; Shift+Enter adds a line."""


def edit_formulas(settings: PageSettings, cases: Sequence[Case]) -> bool:
    """For a study: show the editor if a case is typed, and say whether all can be searched."""
    all_read = True
    for case in cases:
        if isinstance(case, TypedCase):
            all_read &= formula_editor(settings, case)
        if case.trouble:
            st.warning(case.trouble)
    return all_read and not any(case.trouble for case in cases)


def formula_editor(
    settings: PageSettings, case: TypedCase, beside: Callable[[], object] = lambda: None
) -> bool:
    """Show the editor, and say whether the text in its formulas' boxes could be read."""
    all_read = True
    with st.container(key="formula-editor"):
        with st.container(key="formula-boxes", horizontal=True):
            for name, declared in FORMULAS[case.id].items():
                with st.container(key=f"formula-{name}"):
                    all_read &= _formula_box(settings, case, name, declared)
            _bounds(settings, case)
            goals = settings.declared["goal"].choices
            st.selectbox(
                GOAL.title,
                list(goals),
                format_func=lambda key: _(goals[key]),
                label_visibility="collapsed",
                width=165 if case.formulas[1:] else 125,
                **bound(settings, "goal", settings.values["goal"]),
            )
        with st.container(key="understood", horizontal=True, vertical_alignment="center"):
            typeset = (
                rf"$\displaystyle {'_'.join(name)} = {Formula(text).latex}$"
                for name, text in zip(FORMULAS[case.id], case.formulas, strict=True)
            )
            limits = _typeset_constraints(case)
            with st.container(key="typeset"):
                st.markdown(" &emsp; ".join([*typeset, *limits]))
            _constraints(settings, case, len(limits))
            if case.formulas[1:]:
                _reference(settings, case)
            _how_to_write()
            beside()
        if notices := case.notices + _open_ends(case):
            with st.container(key="formula-notices"):
                st.text("\n".join(notices), width="stretch")  # not Markdown: it quotes the formula
        st.html(ENTER_APPLIES, unsafe_allow_javascript=True)
    return all_read


def _formula_box(settings: PageSettings, case: TypedCase, name: str, declared: Parameter) -> bool:
    """Text that cannot be read stays in the box, above the reason, and then this returns False."""
    key = f"{settings.page}-{name}"

    def typed() -> None:
        settings.touch()
        text = st.session_state[key]
        try:
            settings.set(name, declared.checked(declared.title, text))
        except InputError:
            return
        # Goal and bounds follow what the new formula states. Otherwise they stay as they are shown.
        shown = {other: settings.values[other] for other in ("goal", "box")}
        stated = stated_settings(objectives := Objectives([text]), case.box)
        if case.formulas[1:] and "goal" in stated:
            flags = np.full(2, MAXIMIZE[shown["goal"]]).tolist()
            flags[list(FORMULAS[case.id]).index(name)] = objectives.maximize
            stated["goal"] = GOAL_NAMES[directions(flags, 2)]
        for other, value in (shown | stated).items():
            settings.set(other, value)

    refusal = ""
    if name in settings.on_screen and key in st.session_state and not settings.renewed:
        try:
            declared.checked(declared.title, st.session_state[key])
        except InputError as error:
            refusal = str(error)
            settings.placed.add(name)
    if not refusal:
        bound(settings, name, settings.values[name])
    st.text_area(f"{SYMBOLS[name]} =", key=key, on_change=typed, height="content")
    if refusal:
        show_error(name, refusal)
    return not refusal


def _constraints(settings: PageSettings, case: TypedCase, count: int) -> None:
    """A button that opens the box for constraints. The text is kept even if it cannot be read."""
    label = f"{CONSTRAINTS.title} ({count})" if count else CONSTRAINTS.title
    with st.popover(label, type="tertiary", icon=":material/block:", key="limits"):
        in_popover(settings, "constraints")
        with st.container(key="limits-box", width=320):
            st.text_area(
                _("Subject to"),
                placeholder="x + y >= 1; x integer",
                max_chars=CONSTRAINTS.longest,
                **bound(settings, "constraints", settings.values["constraints"]),
            )
        if case.conflict:
            st.text(case.conflict, width=320)
        st.text(_(CONSTRAINTS.help), width=320)


def _typeset_constraints(case: TypedCase) -> list[str]:
    """The constraints and the whole numbers, as they were understood."""
    if case.conflict:
        return []
    objectives, dim = case.objectives, len(case.box)
    typeset = [rf"$\displaystyle {one.latex}$" for one in objectives.constraints]
    flags = objectives.whole(dim)
    if any(flags):
        names = [
            variable_name(at, dim, objectives.letters) for at in np.flatnonzero(flags).tolist()
        ]
        names = ["xᵢ"] if all(flags) and dim > MOST_BOXES else names
        typeset.append(_("Whole numbers: {names}").format(names=", ".join(names)))
    return typeset


def _open_ends(case: TypedCase) -> list[str]:
    """An exercise says x ≥ 0 and no more, but the search needs an upper bound too."""
    if case.conflict or not (objectives := case.objectives).constraints:
        return []
    is_open = np.isinf(objectives.bounds(len(case.box))).sum(axis=1) == 1
    names = [objectives.name(at) for at in np.flatnonzero(is_open).tolist()]
    notice = _(
        "The text bounds {names} on one side only. The search stays within the bounds above, so "
        "widen them if the answer may lie beyond."
    )
    return [notice.format(names=", ".join(names[:5]))] if names else []


def _reference(settings: PageSettings, case: TypedCase) -> None:
    """The corner of the hypervolume: the button shows it, and opens a box to set it."""
    problem = case.problem()
    if front_metrics := front_metrics_of(problem):
        corner = ", ".join(short(value, 3) for value in problem.sign * front_metrics.reference)
        with st.popover(f"{REFERENCE.title} ({corner})", type="tertiary", key="reference-point"):
            in_popover(settings, "reference")
            value, accept = settings.values["reference"], partial(settings.set, "reference")
            typed_box(
                settings,
                "reference",
                replace(REFERENCE, help=""),
                value,
                accept,
                placeholder=corner,
            )
            st.caption(_(REFERENCE.help), width=320)


def _bounds(settings: PageSettings, case: TypedCase) -> None:
    if len(case.box) > MOST_BOXES:
        help = _("Such as -5, 5; 0, 1. The last pair also holds for the variables after it.")
        with st.container(width=260):
            typed_box(
                settings,
                "box",
                replace(BOX, help=help),
                settings.values["box"],
                partial(settings.set, "box"),
            )
        return

    def accept(at: int, text: str) -> None:
        settings.set(
            "box", spelled_bounds([*case.box[:at], bounds_in(text)[0], *case.box[at + 1 :]])
        )

    for at, pair in enumerate(case.box):
        name = variable_name(at, len(case.box), case.problem().letters)
        label = _("{variable} from, to").format(variable=name)
        with st.container(width=172):
            typed_box(
                settings, f"box{at}", BOX, spelled_bounds([pair]), partial(accept, at), label=label
            )


def _how_to_write() -> None:
    rows = {
        _("Variables"): "`x` `y` `z`, `x1` … `xn`, `f(a, b) = a b`",
        _("Arithmetic"): "`2xy`, `3(x + 1)`, `x^2`, `x**2`, `x²`, `\\|x\\|`, `pi`, `e`",
        _("Functions"): "`sin` `cos` `tan` `exp` `ln` `log10` `sqrt` `floor` `min` `max` `mod`",
        _("Over all variables"): "`sum(xi^2)`, `prod(cos(xi / i))`, `sum(x_{i+1} - xi)`, `n`",
        _("Constants and cases"): "`a x^2, a = 3`, `{x^2 if x < 0; x otherwise}`",
        _("Goal and bounds"): "`max f(x) = x sin(x), 0 <= x <= 9`",
        _("Constraints"): "`min x + y s.t. x y >= 4, x integer`",
        _("Pasted"): "LaTeX, Word, Python, MATLAB: `\\sum_{i=1}^n x_i^2`, `x(1).^2`",
    }
    with st.popover(_("How to write it"), type="tertiary", icon=":material/function:"):
        lines = (f"| {what} | {how} |" for what, how in rows.items())
        st.markdown("\n".join([f"| | {_('Examples')} |", "| --- | --- |", *lines]))
        st.caption(_("Enter applies the formula. Shift+Enter starts a new line."))
