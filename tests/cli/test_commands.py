import json
import socket

import pytest
from click.testing import CliRunner

from dnaviz import ALGORITHMS, benchmark, fit_cloud, solve
from dnaviz.cli import main
from dnaviz.cli.ports import free_port


def dnaviz(line):
    return CliRunner().invoke(main, line.split())


@pytest.mark.parametrize("id", ALGORITHMS)
def test_every_algorithm_gives_what_python_gives(id):
    name = "beale" if ALGORITHMS[id].handles(1) else "fon"
    facts = json.loads(dnaviz(f"run {id} {name} --seed 3 --evaluations 500 --json").stdout)
    run = solve(benchmark(name), id, seed=3, evaluations=500)
    assert facts["best_x"] == run.best_x.tolist()
    assert facts["best_f"] == pytest.approx(run.best_f, rel=0, abs=0)
    assert facts["evaluations"] == 500
    assert "--population" in dnaviz(f"list {id}").stdout


def test_parameters_are_flags():
    flags = "--dim 3 --shift 2 --en 2 --certainty x-condition --inversion false --population 9"
    output = dnaviz(f"run cm-dnaga sphere --seed 1 --generations 9 {flags}").stdout
    parameters = {"en": 2, "certainty": "x-condition", "inversion": False, "population": 9}
    run = solve(benchmark("sphere", 3, shift=2), "cm-dnaga", seed=1, generations=9, **parameters)
    assert output.startswith(run.summary())
    assert str(run.best_f) in output


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("run psoo sphere", "Did you mean 'pso'"),
        ("run pso spehre", "Did you mean 'sphere'"),
        ("run pso kur", "needs one objective"),
        ("run pso sphere --en 2", "Unknown parameter 'en'"),
        ("run pso sphere --inertia fast", "inertia must be a number"),
        ("run pso sphere --inerta 1", "--inertia"),
        ("run pso", "PROBLEM"),
    ],
)
def test_bad_input_is_one_line_and_exit_code_2(line, cause):
    result = dnaviz(line)
    assert (result.exit_code, result.stdout, result.stderr.count("\n")) == (2, "", 1)
    assert cause in result.stderr


def test_a_busy_port_moves_on():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert port < free_port(port) < port + 100
    assert free_port(port) == port


def fit(text, flags=""):
    return CliRunner().invoke(main, ["fit", "-", *flags.split()], input=text.encode("gb18030"))


def test_fit_gives_what_python_gives_and_no_nan():
    result = fit("编号,成本,b,c\n1,0,7,4\n2,0,7,\n3,2,7,\n4,2,7,", "--json --negative abs")
    first, constant, lone = json.loads(result.stdout)
    cloud = fit_cloud([0, 0, 2, 2], "abs")
    assert [first[key] for key in ("name", "n", "ex", "en", "he")] == [
        "成本",
        4,
        1,
        cloud.en,
        cloud.he,
    ]
    assert (constant["en"], lone["n"], lone["en"]) == (0, 1, None)
    assert "Too few" in lone["notes"][0]
    assert "row 3, column 4 (c)" in result.stderr


def test_a_question_names_the_option_to_pass():
    result = fit("78,85\n80,90")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "Pass --delimiter comma (yes) or --delimiter none" in result.stderr
    assert "Ex = 79\n" in fit("78,85\n80,90", "--delimiter comma").stdout
