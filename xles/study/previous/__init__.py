"""What a report takes over from the one before it: options, the planner's numbers and the track record."""
