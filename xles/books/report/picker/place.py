"""Where the pick is made. The next report must know, since a pick is no work of the planner's."""

PICKER = "Any series"
PICK = "C1"
PICK_POSITION = 1, 3
