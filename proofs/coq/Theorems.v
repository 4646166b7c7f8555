(* The final theorems. statements/ defines what they promise, and model/ what it means for the code to
   run: `ensures c P` says that c ends, without undefined behaviour, in a result that has P. *)
Require Import Reals List.
Require Clipcheck.Staged Clipcheck.Clip Clipcheck.Polyline Clipcheck.Ring.

Module Segments.
Import Clipcheck.Statement Clipcheck.Machine Clipcheck.EmittedStaged Clipcheck.Clip.

Theorem clip_right t has_vectors s w : Forall (of_type t) (coordinates s w) ->
  ensures (clip t has_vectors s w) (right_piece t s w).
Proof. apply Clip.clip_right. Qed.

Theorem intersects_right t has_vectors s w : Forall (of_type t) (coordinates s w) ->
  ensures (intersects t has_vectors s w) (right_hit s w).
Proof. apply Clip.intersects_right. Qed.

Theorem clip_interval_right t s w : ensures (staged_interval t s w) (right_interval t s w).
Proof. apply Staged.clip_interval_right. Qed.

End Segments.

(* Over the reals. *)
Module Paths.
Import Clipcheck.PathStatement Clipcheck.EmittedPaths.

Theorem clip_polyline_right given path w out : keeps_contracts given -> is_fair given path w ->
  ensures (clip_polyline given path w out) (fun result => result = flattened (right_pieces given w path)).
Proof. intros. now apply Polyline.clip_polyline_right. Qed.

Theorem clip_ring_right given ring w z out : keeps_contracts given -> is_fair given ring w ->
  strictly_inside w z ->
  ensures (clip_ring given ring w out) (fun result => Forall (in_window w) result /\
  winding z result = winding z ring).
Proof. apply Ring.clip_ring_right. Qed.

Theorem clip_ring_flat given ring w out : is_fair given ring w -> xmin w = xmax w \/ ymin w = ymax w ->
  ensures (clip_ring given ring w out) (fun result => result = nil).
Proof. apply Ring.clip_ring_flat. Qed.

End Paths.
