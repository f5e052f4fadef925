"""The two benches of the DNA lab."""
