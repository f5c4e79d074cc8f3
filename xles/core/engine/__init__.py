"""What every smoothing method runs on: the recurrence, its optimiser, its starts and its intervals."""
