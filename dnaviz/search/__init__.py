"""What algorithms are made of: populations, parameters, the evaluator, shared operators."""
