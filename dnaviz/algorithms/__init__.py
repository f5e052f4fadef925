"""The registry. A new algorithm is one file in this folder and one line here."""

from collections.abc import Mapping
from types import MappingProxyType

from dnaviz.algorithms import cm_dnaga, dna_moga, nsga2, pso, random_search
from dnaviz.search.algorithm import Algorithm

ALGORITHMS: Mapping[str, Algorithm] = MappingProxyType(
    {
        module.ALGORITHM.id: module.ALGORITHM
        for module in (
            cm_dnaga,
            dna_moga,
            pso,
            nsga2,
            random_search,
        )
    }
)
