"""What the series of one file learn from each other: totals that add up, and a shared season."""
