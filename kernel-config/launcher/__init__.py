"""The code behind ./statecraft.

It uses the standard library alone, except in `notebooks` and `report`, which run in the environment
that the rest sets up.
"""
