"""Faults to plant in the library: the emitter that sees each, its header, the text before and
after, and the lemma whose proof must then fail."""

# fmt: off
CHANGES = [
    ("expressions", "filter-inl.hpp", "filter_relative = 0x1p-51", "filter_relative = 0x1p-52",
     "Filter.filter_sound"),
    ("expressions", "filter-inl.hpp", "max_magnitude = 0x1p200", "max_magnitude = 0x1p600",
     "Guard.guarded_bounded"),
    ("expressions", "filter-inl.hpp", "(left.low - right.low)", "(left.low + right.low)",
     "FineFilter.as_emitted"),
    ("expressions", "cut-inl.hpp", "{value - radius, value + radius}", "{value, value}",
     "RoughCut.model_encloses"),
    ("expressions", "cut-inl.hpp", "sum.low + step_low", "sum.low - step_low",
     "Cut.in_units"),
    ("expressions", "grid.hpp", "V(0x1p28)", "V(0x1p26)",
     "Grid.fits_steps"),
    ("expressions", "grid.hpp", "{right < left, left", "{right <= left, left",
     "Grid.grid_side_exact"),
    ("expressions", "grid.hpp", "c.q * (c.k - c.a)", "c.q * (c.a - c.k)",
     "Grid.grid_cut_rounded"),
    ("expressions", "ray.hpp", "(y2 - y1) * (xr - x1)", "(y2 - y1) * (xl - x1)",
     "Paper.paper_cut_error"),
    ("expressions", "ray.hpp", "< (x1 - xl) * (yb - y2)", "< (x1 - xl) * (yb - y1)",
     "Paper.paper_predicate_error"),

    ("fallback", "exact_sum.hpp", "biased - 1", "biased",
     "Digits.split_exact"),
    ("fallback", "exact_sum.hpp", "upper >> 32", "upper >> 31",
     "Digits.product_digits_exact"),
    ("fallback", "exact_sum.hpp", "/ 32 + 5;", "/ 32 + 4;",
     "ExactSum.add_product_right"),
    ("fallback", "exact_sum.hpp", "sum.low <= i", "sum.low < i",
     "ExactSum.approximate_right"),
    ("fallback", "fallback.hpp", "(sum, -p.x, q.y)", "(sum, p.x, q.y)",
     "Fallback.exact_side_right"),
    ("fallback", "fallback.hpp", "differ(c.a < c.b,", "differ(c.b < c.a,",
     "Fallback.compare_crossing_right"),
    ("fallback", "fallback.hpp", "rank % 2 != 0", "rank % 2 == 0",
     "Fallback.probe_right"),
    ("fallback", "fallback.hpp", "(search.high >> 1))", "(search.high >> 1) + 1)",
     "Fallback.exact_cross_right"),

    ("staged", "staged.hpp", "value + (value - nearest)", "value - (value - nearest)",
     "Narrow.narrow_as_written"),
]
# fmt: on
