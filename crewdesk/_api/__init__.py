"""What scripts and the command line can do to a project file."""
