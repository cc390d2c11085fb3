"""A shaft by the stiffness method, in SI: a separate calculation that shares nothing with the pack."""

from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np


@dataclass
class Load:
    x: float
    force: tuple = (0, 0)  # horizontal, vertical
    axial: float = 0
    offset: tuple = (0, 0)
    mass: float = 0


class Shaft:
    """`sections` holds a length and a diameter for each. A result for both planes is an array of two."""

    def __init__(self, bearings, sections, loads, modulus=207e9, bore=0.0):
        self.bearings, self.loads = bearings, loads
        ends = list(accumulate(length for length, _ in sections))
        self.nodes = sorted({round(x, 9) for x in (0, *ends, *bearings, *(load.x for load in loads))})
        size = 2 * len(self.nodes)
        self.stiffness, self.elements = np.zeros((size, size)), []
        for at, (start, end) in enumerate(pairwise(self.nodes)):
            diameter = sections[np.searchsorted(ends, (start + end) / 2)][1]
            h = end - start
            pattern = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
            rigidity = modulus * np.pi * (diameter**4 - bore**4) / 64
            self.elements.append(rigidity / h**3 * np.array(pattern) * np.outer([1, h, 1, h], [1, h, 1, h]))
            self.stiffness[2 * at : 2 * at + 4, 2 * at : 2 * at + 4] += self.elements[-1]
        self.forces = np.zeros((size, 2))
        for load in loads:
            self.forces[self._freedom(load.x)] += load.force
            # About the axis across the plane, r x F of an axial force at an offset is minus their product.
            self.forces[self._freedom(load.x) + 1] -= load.axial * np.array(load.offset)
        self.motion = self._solved(self.forces)

    def _freedom(self, x):
        return 2 * self.nodes.index(round(x, 9))

    def _solved(self, forces):
        free = [at for at in range(len(forces)) if at not in map(self._freedom, self.bearings)]
        motion = np.zeros_like(forces)
        motion[free] = np.linalg.solve(self.stiffness[np.ix_(free, free)], forces[free])
        return motion

    def reaction(self, x):
        return (self.stiffness @ self.motion - self.forces)[self._freedom(x)]

    def deflection(self, x):
        return self.motion[self._freedom(x)]

    def slope(self, x):
        return self.motion[self._freedom(x) + 1]

    def moment(self, x):
        """The resultant, on the greater side."""
        node = self._freedom(x) // 2
        sides = [(at, row) for at, row in ((node - 1, 3), (node, 1)) if 0 <= at < len(self.elements)]
        return max(
            np.hypot(*(self.elements[at] @ self.motion[2 * at : 2 * at + 4])[row]) for at, row in sides
        )

    def span_deflection(self):
        t, largest = np.linspace(0, 1, 2001), 0
        for at, (start, end) in enumerate(pairwise(self.nodes)):
            if min(self.bearings) < (start + end) / 2 < max(self.bearings):
                h = end - start
                cubics = [
                    1 - 3 * t**2 + 2 * t**3,
                    h * t * (1 - t) ** 2,
                    3 * t**2 - 2 * t**3,
                    h * t**2 * (t - 1),
                ]
                largest = max(largest, np.hypot(*self.motion[2 * at : 2 * at + 4].T @ cubics).max())
        return largest

    def _flexibility(self):
        places = [self._freedom(load.x) for load in self.loads]
        return self._solved(np.eye(len(self.stiffness))[:, places])[places]

    def rayleigh_speed(self):
        """In turns a second, with the overhung weights reversed."""
        masses = np.array([load.mass for load in self.loads])
        weights = masses * [
            1 if min(self.bearings) < load.x < max(self.bearings) else -1 for load in self.loads
        ]
        shape = self._flexibility() @ weights
        return np.sqrt(weights @ shape / (masses @ shape**2)) / (2 * np.pi)

    def exact_speed(self):
        masses = [load.mass for load in self.loads]
        return 1 / np.sqrt(np.linalg.eigvals(self._flexibility() * masses).real.max()) / (2 * np.pi)
