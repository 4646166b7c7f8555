(* Prints what the theorems rest on. The tests compare it with the axioms of Coq's reals. *)
Require Import Clipcheck.Filter Clipcheck.FineFilter Clipcheck.Cut.

Print Assumptions filter_sound.
Print Assumptions filter_assumptions_hold.
Print Assumptions fine_filter_sound.
Print Assumptions fine_filter_assumptions_hold.
Print Assumptions cut_within_radius.
Print Assumptions cut_correctly_rounded.
Print Assumptions cut_assumptions_hold.
