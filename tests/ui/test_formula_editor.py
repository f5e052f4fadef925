import pytest
from streamlit.testing.v1 import AppTest

from dnaviz.paths import HOME


@pytest.mark.slow
def test_a_formula_that_cannot_be_read_stays_and_no_study_runs_on_the_one_before():
    app = AppTest.from_file(str(HOME / "app.py"), default_timeout=60)
    app.query_params.update(problem="formula", section="one", runs="500")
    app.switch_page("pages/sensitivity.py").run()

    def offers_to_run():
        return any(button.key == "start" for button in app.button)

    assert offers_to_run()
    app.text_area(key="sensitivity-f").set_value("x + w").run()
    app.number_input(key="sensitivity-runs").set_value(600).run()
    assert app.text_area(key="sensitivity-f").value == "x + w"
    assert any("At character 5" in text.value for text in app.text)
    assert not offers_to_run()

    app.text_area(key="sensitivity-f").set_value("x + y").run()
    assert not any("At character" in text.value for text in app.text)
    assert offers_to_run()
