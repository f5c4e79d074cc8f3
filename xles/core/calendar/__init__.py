"""When a series' periods fall, and what is known of them in advance."""
