(* Prints what the theorems rest on. The tests compare it with the axioms of Coq's reals. *)
Require Import Clipcheck.Filter Clipcheck.FineFilter Clipcheck.Cut Clipcheck.RoughCut
  Clipcheck.Grid Clipcheck.Paper Clipcheck.ExactSum Clipcheck.Fallback Clipcheck.Narrow.

Definition everything :=
  (filter_sound, filter_assumptions_hold, fine_filter_sound, fine_filter_assumptions_hold,
   cut_within_radius, cut_correctly_rounded, cut_assumptions_hold,
   rough_cut_encloses, rough_cut_rounds_once, rough_cut_assumptions_hold,
   grid_side_exact, grid_cut_rounded, grid_assumptions_hold,
   paper_cut_error, paper_predicate_error, paper_assumptions_hold,
   terms_exact, split_exact, product_digits_exact, leading_has_the_sign, exact_sum_assumptions_hold,
   search_keeps_answer, search_ends, search_assumptions_hold,
   @narrowed_rounds_once, narrow_assumptions_hold).

Print Assumptions everything.
