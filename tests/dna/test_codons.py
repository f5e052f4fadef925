from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dnaviz.dna.bases import bacterial_trials, best_trials, commonest_to_rarest, flip_bits
from dnaviz.dna.codon_operators import inverse_anticodon, move_codon, shuffle_codon, swap_codons
from dnaviz.dna.codons import AMINO_ACIDS, CodonEncoding
from dnaviz.dna.encoding import BITS, RNA, Encoding
from dnaviz.dna.recombination import matching_cuts, swap_tails
from dnaviz.dna.typed import StrandError, read_strand

BOX = np.array([-10.0]), np.array([10.0])
CODE = CodonEncoding(*BOX, 9)
# The standard genetic code, for the codons in the order TTT, TTC, TTA, TTG, TCT and so on.
BIOLOGY = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG"


def rng():
    return np.random.default_rng(0)


def copies(text, count=600):
    return read_strand(text, CODE).repeat(count, axis=0)


def spellings(strands):
    return {CODE.words(strand)[0] for strand in strands}


def test_the_papers_example():
    strand = read_strand("ACTTGCACG", CODE)
    assert CODE.digits(strand).tolist() == [[11, 4, 11]]
    assert CODE.decode(strand)[0, 0] == pytest.approx(1.834354, abs=1e-6)


def test_the_table_is_biologys_but_for_ata():
    one = CodonEncoding(*BOX, 3)
    for codon, acid in zip(map("".join, product("TCAG", repeat=3)), BIOLOGY, strict=True):
        acid = "*" if acid in "WM" or codon == "ATA" else acid
        assert one.digits(read_strand(codon, one))[0, 0] == "FLSYCPHQR*ITNKVADEG".index(acid)
    assert len(AMINO_ACIDS) == 19


@given(st.floats(-10, 10), st.integers(2, 12))
def test_any_synonyms_decode_to_the_nearest_value(x, codons):
    code, point = CodonEncoding(*BOX, 3 * codons), np.array([[x]])
    assert code.decode(code.encode_freely(point, rng())) == code.snap(point)
    assert code.snap(point)[0, 0] == pytest.approx(x, abs=10.1 / (19**codons - 1) + 4e-15)


def test_every_synonym_gets_drawn():
    leucines = CODE.decode(copies("TTA TTA TTA"))
    assert len({word[:3] for word in spellings(CODE.encode_freely(leucines, rng()))}) == 6


@pytest.mark.parametrize(
    ("operator", "strand", "results"),
    [
        (move_codon, "AAA CCC GGG", "CCCAAAGGG CCCGGGAAA AAAGGGCCC GGGAAACCC"),
        (swap_codons, "AAA CCC GGG", "CCCAAAGGG GGGCCCAAA AAAGGGCCC"),
        (shuffle_codon, "AAA CCT GGG", "AAACCTGGG AAACTCGGG AAATCCGGG"),
        (inverse_anticodon, "GCA AAA CCG", "TGCAAACCG GCATTTCCG GCAAAACGG"),
        (commonest_to_rarest, "AAA ACC GGT", "TTTTCCGGT"),
        (commonest_to_rarest, "AAA ACC CGG", "TTTTCCCGG"),
    ],
)
def test_all_that_an_operator_can_make(operator, strand, results):
    assert spellings(operator(copies(strand), rng())) == set(results.split())


def test_bacteria_try_five_single_changes_in_one_window():
    changes = (bacterial_trials(copies("AAA AAA AAA"), rng()) != 0).reshape(600, 5, 9)
    assert np.all(changes.sum(axis=2) == 1)
    assert set(np.ptp(changes.argmax(axis=2), axis=1)) == {0, 1, 2}
    assert changes.any(axis=(0, 1)).all()
    assert best_trials(np.array([5, 4, 1, 2, 3, 0, 9, 9, 9, 9.0])).tolist() == [2, 5]


def test_recombination_cuts_only_inside_and_where_two_bases_match():
    first, second = copies("AAC GGT ACC"), copies("AAT GGA TCC")
    cuts = matching_cuts(first, second, rng())
    assert set(cuts) == {3}
    assert list(map(spellings, swap_tails(first, second, cuts))) == [{"AACGGATCC"}, {"AATGGTACC"}]
    assert set(matching_cuts(first, first, rng())) == {1, 2, 3, 4, 5, 6}
    assert set(matching_cuts(first, 3 - first, rng())) == {0}


def test_bits_flip_at_their_rate():
    flipped = flip_bits(np.ones((300, 100), np.uint8), 0.1, rng())
    assert np.bincount(flipped.ravel()) / flipped.size == pytest.approx([0.1, 0.9], abs=0.005)


@pytest.mark.parametrize("text", ["ACTTGCACG", " acu ugc\tacg\n", "\uff21CTTGCACG"])
def test_strands_as_people_type_them(text):
    assert spellings(read_strand(text, CODE)) == {"ACTTGCACG"}


def test_t_is_u_in_rna_and_no_bit():
    assert read_strand("aTuc", Encoding(*BOX, 4, RNA)).tolist() == [[0, 1, 1, 3]]
    with pytest.raises(StrandError, match="not one of 0, 1"):
        read_strand("0T", Encoding(*BOX, 2, BITS))


@pytest.mark.parametrize(
    ("text", "message", "places"),
    [
        ("ACT TXC ACG", "Character 6, 'X'", range(5, 6)),
        ("ACT TGC ACG TT", "has 11 letters and needs 9: remove 2", range(12, 14)),
        ("ACT TG", "has 5 letters and needs 9: add 4", range(6, 10)),
    ],
)
def test_a_mistake_is_pointed_at(text, message, places):
    with pytest.raises(StrandError, match=message) as caught:
        read_strand(text, CODE)
    assert caught.value.places == places
