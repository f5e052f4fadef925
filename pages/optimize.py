"""How does this algorithm search this landscape?"""

from dnaviz.experiments.pictures import read_landscape
from dnaviz.ui.controls import controls
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.workbench import benchmark_bench

ensure_frame()
bench = benchmark_bench("optimize")
picture = read_landscape(bench.settings, bench.plans)
with bench.more:
    controls(bench.settings, "across", "up")
bench.play(picture, "log", "follow", "strands", "diversity")
bench.publish()
