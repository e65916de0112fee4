import math

import numpy as np
import pytest

import gnomon as gn


def test_bounds_of_points(rng):
    points = rng.normal(size=(100, 2))
    assert gn.bounds(points).tolist() == [*points.min(axis=0), *points.max(axis=0)]
    assert np.isnan(gn.bounds([])).tolist() == [True] * 4


def test_hilbert_order_steps_to_adjacent_grid_points(rng):
    grid = rng.permutation(gn.generate(256, "grid"))
    order = gn.hilbert_order(grid)
    assert order.dtype == np.int32
    assert sorted(order) == list(range(256))
    assert (np.abs(np.diff(grid[order], axis=0)).sum(axis=1) == 1).all()
    np.testing.assert_array_equal(gn.hilbert_order(gn.Layer(grid)), order)


def test_brio_order_is_a_permutation_that_follows_its_seed(rng):
    points = rng.random((1000, 2))
    order = gn.brio_order(points, seed=5)
    assert sorted(order) == list(range(1000))
    np.testing.assert_array_equal(order, gn.brio_order(points, seed=5))
    assert not np.array_equal(order, gn.brio_order(points, seed=6))


def test_generate_follows_the_distribution_and_the_seed():
    square = gn.generate(1000)
    assert square.shape == (1000, 2)
    assert 0 <= square.min() < square.max() <= 1
    assert not np.array_equal(square, gn.generate(1000, seed=2**64 - 1))
    assert np.hypot(*gn.generate(1000, "disc").T).mean() == pytest.approx(2 / 3, abs=0.05)
    np.testing.assert_allclose(np.hypot(*gn.generate(100, "circle").T), 1)
    assert gn.generate(4, "grid").tolist() == [[0, 0], [1, 0], [0, 1], [1, 1]]
    assert gn.generate(0, "clusters").shape == (0, 2)


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: gn.generate(-1), gn.InvalidInput, "count must be from 0"),
        (lambda: gn.generate(1e3), TypeError, "count must be an integer, not float"),
        (lambda: gn.generate(2**31), gn.LimitExceeded, "more than the limit"),
        (lambda: gn.generate(1, "disk"), gn.InvalidInput, "one of square, disc, .* not 'disk'"),
        (lambda: gn.generate(1, seed=-1), gn.InvalidInput, "seed must be from 0"),
        (lambda: gn.generate(1, threads=-1), gn.InvalidInput, "threads must be from 0"),
        (lambda: gn.generate(1, progress=True), TypeError, "progress must be a function"),
        (lambda: gn.bounds([(0, 0), (math.nan, 0)]), gn.InvalidInput, "point 1 is not finite"),
    ],
)
def test_bad_arguments_are_named(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_set_threads_sets_the_default():
    cores = gn.threads()
    try:
        gn.set_threads(cores + 3)
        assert gn.threads() == cores + 3
    finally:
        gn.set_threads(0)
    assert gn.threads() == cores >= 1
