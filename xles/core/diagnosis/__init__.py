"""What a history shows before anything is fitted: its usable part, its season and its odd values."""
