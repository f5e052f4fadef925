"""Numbers written as strands of bases, and the operators that edit strands."""
