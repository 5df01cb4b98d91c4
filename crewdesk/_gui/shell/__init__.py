"""Everything around the pages: the start screen, navigation, menus, files and help."""
