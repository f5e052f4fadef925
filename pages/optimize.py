"""How does this algorithm search this landscape?"""

from dataclasses import replace

from dnaviz.language import N_
from dnaviz.reels.framing import View
from dnaviz.reels.optimize import OptimizeReel, whole_terrain
from dnaviz.search.parameters import Parameter
from dnaviz.ui.benchmark_picker import pick_axes
from dnaviz.ui.controls import control, radio
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.slow_motion import is_slow, open_slowly, slow_motion
from dnaviz.ui.workbench import CLOCK, benchmark_bench

LOG = Parameter(False, N_("Log height"), N_("Flattens steep walls, so that the floor shows."))
FOLLOW = Parameter(False, N_("Follow"), N_("Zooms in on the population as it shrinks."))
DIVERSITY = Parameter(
    False, N_("Diversity"), N_("Adds a curve of how scattered the population is.")
)
STRANDS = Parameter(False, N_("Strands"), N_("Adds a map of every individual's strand."))

ensure_frame()
bench = benchmark_bench("optimize")
settings, problem = bench.settings, bench.plans[0].problem

with bench.more:
    axes = pick_axes(settings, problem)
log = replace(LOG, default=whole_terrain(problem, axes, False).is_steep)

if is_slow(bench):
    slow_motion(bench, View(axes, settings.get("log", log)))
else:
    with bench.switches:
        view = View(axes, control(settings, "log", log), control(settings, "follow", FOLLOW))
        strands = bench.has_strands and control(settings, "strands", STRANDS)
        # With neither drops nor strands to show, the diversity curve is there in any case.
        diversity = (bench.has_cloud or strands) and control(settings, "diversity", DIVERSITY)
        clock = radio(settings, "clock", CLOCK)
    bench.play(
        "player",
        bench.plans,
        view=(view, strands),
        make_reel=lambda before: OptimizeReel(bench.plans, view, before, strands),
        make_stage=lambda reel, pick: reel.stage(clock, diversity),
        on_action=lambda generation: open_slowly(bench, generation),
    )
bench.publish()
