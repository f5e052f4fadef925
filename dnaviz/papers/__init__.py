"""The five papers: what they print, what they claim, and what a rerun gives."""
