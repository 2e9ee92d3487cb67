"""Laying out a plot."""

from itertools import combinations

from cadgen.model.design import Plot, Series
from cadgen.report.plots import laid_out


def test_the_labels_of_close_points_stand_apart():
    dots = Series("duty", [50, 50.1, 50.2, 0, 100], [50, 50.1, 50, 0, 100], "points", ["roughing"] * 3)
    (series,) = laid_out(Plot("", "", "", (dots,)))["series"]
    places = [mark[-1] for mark in series["marks"][:3]]
    assert all(abs(a[0] - b[0]) > 45 or abs(a[1] - b[1]) >= 11 for a, b in combinations(places, 2))
