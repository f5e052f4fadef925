"""GA-TNE's operators on whole codons. Each edits every strand once, at its own place."""

import numpy as np
from numpy.random import Generator

from dnaviz.arrays import Indices, Strands
from dnaviz.dna.bases import complement
from dnaviz.dna.segments import move_segment, swap_segments


def move_codon(strands: Strands, rng: Generator) -> Strands:
    """Translocation: one codon moves elsewhere."""
    return move_segment(_by_codon(strands), 1, rng).reshape(strands.shape)


def swap_codons(strands: Strands, rng: Generator) -> Strands:
    """Transformation: two codons change places."""
    return swap_segments(_by_codon(strands), 1, rng).reshape(strands.shape)


def shuffle_codon(strands: Strands, rng: Generator) -> Strands:
    """Permutation: the bases of one codon are shuffled."""
    codon, edited = _one_codon(strands, rng), strands.copy()
    edited[codon] = rng.permuted(strands[codon], axis=1)
    return edited


def inverse_anticodon(strands: Strands, rng: Generator) -> Strands:
    """One codon becomes its complement, read backward: GCA gives TGC."""
    codon, edited = _one_codon(strands, rng), strands.copy()
    edited[codon] = complement(strands[codon])[:, ::-1]
    return edited


def _by_codon(strands: Strands) -> Strands:
    return strands.reshape(len(strands), strands.shape[1] // 3, 3)


def _one_codon(strands: Strands, rng: Generator) -> tuple[Indices, Indices]:
    count, length = strands.shape
    return np.arange(count)[:, None], 3 * rng.integers(length // 3, size=(count, 1)) + np.arange(3)
