"""The benches of the cloud lab."""
