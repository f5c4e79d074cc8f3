"""The app: one page, served on the user's own computer, over the command line's options, notes and study."""
