"""The normal cloud model: from three numbers to drops, and back."""

from dnaviz.cloud.fitting import fit_cloud
from dnaviz.cloud.generators import Cloud, Drops, forward, x_condition, y_condition

__all__ = ["Cloud", "Drops", "fit_cloud", "forward", "x_condition", "y_condition"]
