"""Writes the coefficient tables of the library. With --check, fails if a committed one is stale."""

import mpmath
import quadrature_tables
import special_tables
from generated import publish

if __name__ == "__main__":
    mpmath.mp.dps = 50
    publish(special_tables.files() | quadrature_tables.files())
