"""What if two goals conflict?"""

from dnaviz.language import N_
from dnaviz.reels.pareto import ParetoReel
from dnaviz.search.parameters import Parameter
from dnaviz.ui.controls import control, radio
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.slow_motion import is_slow, open_slowly, slow_motion
from dnaviz.ui.workbench import CLOCK, benchmark_bench

RANK = Parameter(
    True,
    N_("Color by rank"),
    N_("Rank 1 is the points that nothing dominates; rank 2, those that only rank 1 does."),
)
GRID = Parameter(
    False,
    N_("Archive grid"),
    N_("Shows the cells of which DNA-MOGA's archive keeps one point each."),
)

ensure_frame()
bench = benchmark_bench("pareto")

if is_slow(bench):
    slow_motion(bench)
else:
    with bench.switches:
        by_rank = control(bench.settings, "rank", RANK)
        show_grid = control(bench.settings, "grid", GRID)
        clock = radio(bench.settings, "clock", CLOCK)
    bench.play(
        "player",
        bench.plans,
        view=None,
        make_reel=lambda before: ParetoReel(bench.plans, before),
        make_stage=lambda reel, pick: reel.stage(pick, clock, show_grid, by_rank),
        on_action=lambda generation: open_slowly(bench, generation),
    )
bench.publish()
