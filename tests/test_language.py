import ast
from gettext import NullTranslations

import pytest
from babel.messages.extract import extract_from_dir

from dnaviz import ALGORITHMS, BENCHMARKS, InputError, benchmark
from dnaviz.home import HOME
from dnaviz.language import catalog, short
from dnaviz.reels.framing import View
from dnaviz.reels.optimize import OptimizeReel
from dnaviz.reels.pareto import ParetoReel
from dnaviz.run.plan import Plan


class Bracketed(NullTranslations):
    def gettext(self, message):
        return f"«{message}»"


@pytest.fixture
def bracketed():
    token = catalog.set(Bracketed())
    yield
    catalog.reset(token)


def test_declared_text_is_found_by_babel():
    found = {row[2] for row in extract_from_dir(HOME / "dnaviz")}
    declared = [text for entry in BENCHMARKS.values() for text in (entry.name, entry.difficulty)]
    for algorithm in ALGORITHMS.values():
        declared += [algorithm.name, algorithm.idea]
        declared += [text for entry in algorithm.departures for text in vars(entry).values()]
        for entry in algorithm.parameters.declared().values():
            declared += [entry.label, entry.help, *entry.choices.values()]
    assert set(declared) - found == set()


def test_no_widget_or_error_is_given_bare_text():
    bare = []
    for path in [*HOME.glob("dnaviz/**/*.py"), *HOME.glob("pages/*.py")]:
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            name = ast.unparse(call.func) if isinstance(call, ast.Call) else ""
            if name == "InputError" or (name.startswith("st.") and name.count(".") == 1):
                texts = call.args[:1] + [word.value for word in call.keywords if word.arg == "help"]
                bare += [text.value for text in texts if isinstance(text, ast.Constant)]
    assert {text for text in bare if isinstance(text, str)} == {"dnaviz"}


@pytest.mark.usefixtures("bracketed")
def test_charts_and_errors_speak_the_current_language():
    single = OptimizeReel([Plan.of(benchmark("sphere"), "cm-dnaga", {})], View((0, 1)))
    double = ParetoReel([Plan.of(benchmark("fon"), "nsga2", {})])
    for stage in (single.stage(diversity=True), double.stage()):
        texts = [text for chart in stage.charts for text in (chart.title, chart.description)]
        assert all(text.startswith("«") for text in [*texts, *stage.summary])
    with pytest.raises(InputError, match=r"^«"):
        benchmark("nothing")


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.25, "0.25"), (1234, "1,230"), (1e-5, "1e-5"), (2.5e9, "2.5e9"), (-0.0, "0")],
)
def test_short_numbers(value, text):
    assert short(value) == text
