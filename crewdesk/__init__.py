"""crewdesk: crew rostering for a small regional airline."""
