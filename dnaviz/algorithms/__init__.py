"""The registry. A new algorithm is one file in this folder and one line here."""

from collections.abc import Mapping
from types import MappingProxyType

from dnaviz.algorithms import (
    adaptive_cloud,
    binary_ga,
    caga,
    cga,
    cloud_pso,
    cm_dnaga,
    cmboa,
    de,
    dna_moga,
    ga,
    ga_tne,
    nsga2,
    pso,
    random_search,
    rna_ga,
)
from dnaviz.search.algorithm import Algorithm

ALGORITHMS: Mapping[str, Algorithm] = MappingProxyType(
    {
        module.ALGORITHM.id: module.ALGORITHM
        for module in (
            cm_dnaga,
            cga,
            ga_tne,
            cloud_pso,
            cmboa,
            dna_moga,
            adaptive_cloud,
            rna_ga,
            caga,
            binary_ga,
            ga,
            pso,
            de,
            nsga2,
            random_search,
        )
    }
)
