"""Solves the Reynolds equation for a full journal bearing, and writes the Raimondi-Boyd table.

    python tools/reynolds.py

The model is Raimondi and Boyd's: constant viscosity, a film that starts at its thickest point at
ambient pressure, and the Swift-Stieber condition where it ruptures. With H = 1 + e cos(t),
P = p (c/r)^2/(mu n) and z from 0 at the mid-plane to 1 at the end,

    d/dt(H^3 dP/dt) + (d/l)^2 H^3 d2P/dz2 = 12 pi dH/dt,   P >= 0.

Finite volumes make that a linear complementarity problem, which an active-set iteration solves exactly.
"""

import csv
import math
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import spsolve

TABLE = Path(__file__).resolve().parents[1] / "rules" / "bearings" / "raimondi-boyd.csv"
LENGTH_RATIOS = (0.25, 0.3, 0.35, 0.42, 0.5, 0.58, 0.66, 0.75, 0.87, 1.0, 1.12, 1.25, 1.5, 1.75, 2.0)
# Closest where the curves bend most.
ECCENTRICITIES = (
    *(0.001, 0.003, 0.008, 0.015, 0.025, 0.04, 0.06, 0.08, 0.1, 0.125, 0.15, 0.175),
    *(step / 100 for step in range(20, 80, 3)),
    *(step / 100 for step in range(80, 90, 2)),
    *(step / 100 for step in range(90, 95)),
    *(0.95, 0.955, 0.96, 0.965, 0.97),
)
# Too thin for the mesh, so these rows are extrapolated. They can fail a bearing, but not pass one.
THIN_FILMS = (
    *(0.975, 0.98, 0.985, 0.99, 0.995, 0.997, 0.998),
    *(0.999, 0.9995, 0.9998, 0.9999, 0.99999, 0.9999999),
)

Array = NDArray[np.float64]


class Point(NamedTuple):
    sommerfeld_number: float
    attitude_angle: float  # degrees
    friction_variable: float  # (r/c) f
    flow_variable: float  # Q/(r c n l)
    side_flow_ratio: float  # Qs/Q
    pressure_ratio: float  # p/pmax


def solve(length_ratio: float, eccentricity: float, around: int = 240, along: int = 32) -> Point:
    angles = _angles(eccentricity, around)
    film = 1 + eccentricity * np.cos(angles)
    widths = np.gradient(angles) * np.r_[0.5, np.ones(around - 1), 0.5]
    pressure = _pressure(length_ratio, eccentricity, angles, widths, along)
    mean = np.asarray(pressure @ np.r_[0.5, np.ones(along - 1), 0.5] / along)
    radial, across = (float(np.sum(mean * widths * part)) / 2 for part in (-np.cos(angles), np.sin(angles)))
    sommerfeld, attitude = 1 / math.hypot(radial, across), math.atan2(across, radial)
    inlet_slope = np.gradient(mean[:3], angles[:3], edge_order=2)[0]
    flow = math.pi * film[0] - film[0] ** 3 * inlet_slope / 12
    end_slope = (4 * pressure[:, -2] - pressure[:, -3]) * along / 2
    side_flow = float(np.sum(film**3 * end_slope * widths)) / (12 * length_ratio**2)
    friction = _friction(sommerfeld, eccentricity, attitude)
    peak = float(pressure.max())
    return Point(
        sommerfeld, math.degrees(attitude), friction, flow, side_flow / flow, 1 / (sommerfeld * peak)
    )


def extrapolate(last: Point, eccentricity: float) -> Point:
    """From the last solved row towards Martin's rigid cylinder, for which S = (1 - e)/(2.447 pi).

    The loaded arc narrows as the root of the film, and the angle and the side leakage's effect go with it.
    """
    film = (1 - eccentricity) / (1 - ECCENTRICITIES[-1])
    arc, martin = math.sqrt(film), (1 - ECCENTRICITIES[-1]) / (2.447 * math.pi)
    sommerfeld = film * (martin + (last.sommerfeld_number - martin) * arc)
    attitude = last.attitude_angle * arc
    friction = _friction(sommerfeld, eccentricity, math.radians(attitude))
    side_flow_ratio = 1 - (1 - last.side_flow_ratio) * arc
    return Point(
        sommerfeld, attitude, friction, last.flow_variable, side_flow_ratio, last.pressure_ratio * arc
    )


def _friction(sommerfeld: float, eccentricity: float, attitude: float) -> float:
    """The ruptured part is sheared as if it were full, as in the published charts."""
    shear = 2 * math.pi**2 * sommerfeld / math.sqrt(1 - eccentricity**2)
    return shear + eccentricity * math.sin(attitude) / 2


def _angles(eccentricity: float, count: int) -> Array:
    """Nodes that crowd round the thinnest film, by Sommerfeld's substitution at reduced strength."""
    even, crowding = np.linspace(0, 2 * math.pi, count + 1), 0.85 * eccentricity
    return np.asarray(
        2 * np.arctan2((1 + crowding) ** 0.5 * np.sin(even / 2), (1 - crowding) ** 0.5 * np.cos(even / 2))
    )


def _pressure(length_ratio: float, eccentricity: float, angles: Array, widths: Array, along: int) -> Array:
    """P at every node, with the angle as the first index."""
    faces = 1 + eccentricity * np.cos((angles[:-1] + angles[1:]) / 2)
    links = faces**3 / np.diff(angles)
    around = _tridiagonal(-links[1:-1], links[:-1] + links[1:], -links[1:-1])
    mirrored = np.r_[-2.0, -np.ones(along - 2)]  # the mid-plane is a plane of symmetry
    axial = _tridiagonal(-np.ones(along - 1), np.full(along, 2.0), mirrored)
    leakage = ((1 + eccentricity * np.cos(angles)) ** 3 * widths)[1:-1] * (along / length_ratio) ** 2
    matrix = (
        sparse.kron(around, sparse.eye_array(along)) + sparse.kron(sparse.diags_array(leakage), axial)
    ).tocsr()
    wedge = np.repeat(-12 * math.pi * np.diff(faces), along)
    wet = wedge > 0
    while True:
        inner = np.zeros(len(wedge))
        inner[wet] = spsolve(matrix[wet][:, wet].tocsc(), wedge[wet])
        grown = wet | (wedge - matrix @ inner > 0)
        if np.array_equal(grown, wet):
            return np.pad(inner.reshape(-1, along), ((1, 1), (0, 1)))
        wet = grown


def _tridiagonal(below: Array, middle: Array, above: Array) -> Any:
    return sparse.csr_array(np.diag(below, -1) + np.diag(middle) + np.diag(above, 1))


def main() -> None:
    grid = [(ratio, eccentricity) for ratio in LENGTH_RATIOS for eccentricity in ECCENTRICITIES]
    with ProcessPoolExecutor() as pool:
        points = dict(zip(grid, pool.map(solve, *zip(*grid, strict=True)), strict=True))
    for ratio in LENGTH_RATIOS:
        points |= {(ratio, thin): extrapolate(points[ratio, ECCENTRICITIES[-1]], thin) for thin in THIN_FILMS}
    with TABLE.open("w", newline="", encoding="utf-8") as file:
        file.write("# Written by tools/reynolds.py. Do not edit.\n")
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["length_ratio", "eccentricity_ratio", *Point._fields])
        writer.writerows([*at, *(f"{value:.5g}" for value in points[at])] for at in sorted(points))


if __name__ == "__main__":
    main()
