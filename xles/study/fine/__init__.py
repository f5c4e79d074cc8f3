"""Where the file is finer than the step asked for: its own periods are forecast, and then added up."""
