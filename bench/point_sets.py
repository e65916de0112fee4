"""Planar points to run jobs on, as arrays of shape (n, 2). NumPy makes them, so they owe nothing to Gnomon."""

import math

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]


def square(count: int) -> Points:
    return np.random.default_rng(1).random((count, 2))


def on_circle(angles: NDArray[np.float64]) -> Points:
    return np.column_stack([np.cos(angles), np.sin(angles)])


def circle(count: int) -> Points:
    return on_circle(np.random.default_rng(2).uniform(0, math.tau, count))


def circle_in_order(count: int) -> Points:
    return on_circle(np.sort(np.random.default_rng(2).uniform(0, math.tau, count)))


def grid(count: int) -> Points:
    """Integer points, row by row."""
    row, column = np.divmod(np.arange(count), math.isqrt(count))
    return np.column_stack([column, row]).astype(np.float64)


def shuffled_grid(count: int) -> Points:
    return np.random.default_rng(3).permutation(grid(count))


def clusters(count: int) -> Points:
    """A hundred bell-shaped clusters, 10 m wide, across 100 km of a UTM zone."""
    random = np.random.default_rng(4)
    centers = random.uniform((450_000, 5_400_000), (550_000, 5_500_000), (100, 2))
    return centers[random.integers(len(centers), size=count)] + random.normal(0, 10, (count, 2))


def sorted_by_x(points: Points) -> Points:
    return points[np.argsort(points[:, 0])]


def with_far_outlier(points: Points) -> Points:
    points[len(points) // 3] = (1e12, -3e11)
    return points


def as_complex(points: Points) -> NDArray[np.complex128]:
    """One number for each point, which NumPy sorts by x and then y."""
    return np.ascontiguousarray(points).view(np.complex128)[..., 0]


SQUARE_VARIANTS = {
    "sorted": lambda count: sorted_by_x(square(count)),
    "gridded": grid,
    "shuffled grid": shuffled_grid,
    "clustered": clusters,
    "far outlier": lambda count: with_far_outlier(square(count)),
}

CIRCLE_VARIANTS = {
    "sorted": lambda count: sorted_by_x(circle(count)),
    "in order": circle_in_order,
    "far outlier": lambda count: with_far_outlier(circle(count)),
}
