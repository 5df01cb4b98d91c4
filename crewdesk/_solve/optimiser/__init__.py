"""The default method: duties and rosters improved together, with a lower bound where one is certain."""
