"""The cell in which a series is picked. The next report must not take a pick for the planner's work."""

PICKER = "Any series"
PICK = "C1"
PICK_POSITION = 1, 3
