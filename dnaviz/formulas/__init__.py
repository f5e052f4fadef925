"""Formulas as people type them. They are parsed here, and never handed to Python."""

from dnaviz.formulas.formula import Formula

__all__ = ["Formula"]
