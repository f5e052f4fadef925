"""How does this algorithm search this landscape?"""

from dnaviz.language import N_
from dnaviz.reels.optimize import OptimizeReel, View
from dnaviz.search.parameters import Parameter
from dnaviz.ui.benchmark_picker import pick_axes
from dnaviz.ui.controls import control
from dnaviz.ui.frame import ensure_frame
from dnaviz.ui.player import player
from dnaviz.ui.workbench import Defaults, Workbench

LOG = Parameter(False, N_("Log height"), N_("Flattens steep walls, so that the floor shows."))
FOLLOW = Parameter(False, N_("Follow"), N_("Zooms in on the population as it shrinks."))
DIVERSITY = Parameter(
    False, N_("Diversity"), N_("Adds a curve of how scattered the population is.")
)

ensure_frame()
bench = Workbench("optimize", 1, Defaults("cm-dnaga", "rastrigin", generations=100))
settings = bench.settings

with bench.more:
    axes = pick_axes(settings, bench.problem)
with bench.switches:
    view = View(axes, control(settings, "log", LOG), control(settings, "follow", FOLLOW))
    diversity = control(settings, "diversity", DIVERSITY)
    clock = bench.clock()
bench.publish()

with bench.stage:
    player(
        "optimize-player",
        run=tuple(bench.plans),
        view=view,
        make_reel=lambda before: OptimizeReel(bench.plans, view, before),
        make_stage=lambda reel, pick: reel.stage(clock, diversity),
    )
