"""The compiled local search. `engine.pyx` includes one file per job."""
