"""What a new server loads before its first picture."""

import subprocess
import sys

from dnaviz.paths import HOME

OPEN_HOME_AND_OPTIMIZE = """
import sys
from streamlit.testing.v1 import AppTest

app = AppTest.from_file(sys.argv[1], default_timeout=60).run()
assert not app.exception
assert not app.switch_page("pages/optimize.py").run().exception
print({"pandas", "pyarrow", "scipy"} & set(sys.modules))
"""


def test_home_and_optimize_load_neither_pandas_nor_scipy():
    command = [sys.executable, "-c", OPEN_HOME_AND_OPTIMIZE, HOME / "app.py"]
    assert subprocess.check_output(command, text=True).strip() == "set()"
