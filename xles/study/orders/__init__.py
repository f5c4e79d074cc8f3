"""What to order of each item, and how such orders would have done."""
