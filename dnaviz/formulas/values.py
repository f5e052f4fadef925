"""A tree's value at rows of points."""

from functools import reduce
from typing import Any

import numpy as np

from dnaviz.arrays import Floats
from dnaviz.formulas import tree
from dnaviz.formulas.vocabulary import CONSTANTS, FUNCTIONS, REDUCTIONS

OPERATIONS = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}


def value(node: tree.Node, x: Floats, span: range = range(0)) -> Any:
    """A row for each point; within a sum, a column for each variable of `span`."""
    match node:
        case tree.Number(number):
            return np.float64(number)
        case tree.Constant("i"):
            return np.arange(span.start, span.stop) + 1.0
        case tree.Constant(name):
            return np.float64(CONSTANTS.get(name, x.shape[1]))
        case tree.Variable(index):
            return x[:, index, None]
        case tree.Each(offset):
            return x[:, span.start + offset : span.stop + offset]
        case tree.Terms(parts) | tree.Factors(parts):
            (sign, first), *rest = parts
            total = -value(first, x, span) if sign == "-" else value(first, x, span)
            for sign, part in rest:
                total = OPERATIONS[sign](total, value(part, x, span))
            return total
        case tree.Power(base, exponent):
            return value(base, x, span) ** value(exponent, x, span)
        case tree.Call(name, arguments):
            compute, values = FUNCTIONS[name].compute, [value(one, x, span) for one in arguments]
            return reduce(compute, values) if len(values) > 1 else compute(*values)
        case tree.Over(name, body, skip, spare):
            span = range(skip, x.shape[1] - spare)
            columns = np.broadcast_to(value(body, x, span), (len(x), len(span)))
            return REDUCTIONS[name].compute(columns, axis=1, keepdims=True)
