"""Many runs: which parameters matter, and which algorithm is better."""
