"""What if two goals conflict?"""

from dnaviz.experiments.pictures import read_front
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.workbench import benchmark_bench

ensure_frame()
bench = benchmark_bench("pareto")
bench.play(read_front(bench.settings, bench.plans), "rank", "grid")
bench.publish()
