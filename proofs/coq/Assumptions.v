(* Prints what the theorems rest on. The tests compare it with the axioms of Coq's reals. *)
Require Import Clipcheck.Filter Clipcheck.FineFilter Clipcheck.Cut Clipcheck.RoughCut Clipcheck.Grid
  Clipcheck.Paper Clipcheck.Digits Clipcheck.ExactSum Clipcheck.Fallback Clipcheck.Narrow Clipcheck.Stages
  Clipcheck.Assemble Clipcheck.Staged Clipcheck.Lanes Clipcheck.OneSide Clipcheck.BitTests Clipcheck.Clip
  Clipcheck.Batch Clipcheck.Walks Clipcheck.Runs Clipcheck.Polyline Clipcheck.Ring.

Definition everything :=
  (filter_sound, filter_assumptions_hold, fine_filter_sound, fine_filter_assumptions_hold,
   cut_within_radius, cut_correctly_rounded, cut_assumptions_hold,
   rough_cut_encloses, rough_cut_rounds_once, rough_cut_assumptions_hold,
   grid_side_exact, grid_cut_rounded, on_grid_right, grid_assumptions_hold,
   paper_cut_error, paper_predicate_error, paper_assumptions_hold,
   split_exact, product_digits_exact, digits_assumptions_hold,
   add_product_right, approximate_right, exact_sum_assumptions_hold,
   exact_side_right, compare_crossing_right, exact_cross_right, fallback_assumptions_hold,
   narrow_right, narrow_assumptions_hold, approach_right, assemble_right,
   staged_side_right, staged_clip_right, staged_intersects_right, clip_interval_right,
   rounded_cut_right, clip_one_right, hit_one_right,
   outer_end_right, cut_at_one_side_right, one_side_assumptions_hold,
   finite_tests_right, sort_outcomes_right, bit_tests_assumptions_hold,
   clip_right, intersects_right, clip_assumptions_hold,
   batch_triage_right, batch_lanes_right, batch_assumptions_hold,
   scan_run_right, scan_distinct_run_right, run_assumptions_hold,
   clip_polyline_right, clip_ring_right, clip_ring_flat, path_assumptions_hold).

Print Assumptions everything.
