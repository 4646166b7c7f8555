(* From end to end: for every input, `clip` returns the exact answer, correctly rounded. Statement.v says
   what that means. *)
Require Import Reals ZArith Lra List Bool.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Reasoning Clipcheck.Values Clipcheck.Types
  Clipcheck.EmittedStaged Clipcheck.Analysis Clipcheck.Assemble Clipcheck.Staged Clipcheck.EmittedLanes
  Clipcheck.Lanes Clipcheck.OneSide.

(* vector.cpp chooses between the two paths by the processor. *)
Definition clip t (has_vectors : bool) :=
  if has_vectors then triaged_clip (cut_at_one_side t) (clip_one t)
  else triaged_clip (fun _ => staged_clip t) (staged_clip t).
Definition intersects t (has_vectors : bool) :=
  triaged_intersects (if has_vectors then hit_one t else staged_intersects).

Definition seems_inside p w :=
  negb (Double.less (x_of p) (xmin w) || Double.less (xmax w) (x_of p) || Double.less (y_of p) (ymin w) ||
    Double.less (ymax w) (y_of p)).

Definition seems_at_one_side s w :=
  let count v low high := Nat.b2n (Double.less v low || Double.less high v) in
  let both p := (count (x_of p) (xmin w) (xmax w) + count (y_of p) (ymin w) (ymax w))%nat in
  Nat.leb (both (start s) + both (finish s)) 1.

Lemma triage_as_written s w : exists far, apart (start s) (finish s) w = Some far /\
  (forall at_one_side in_full, triaged_clip at_one_side in_full s w =
     if seems_inside (start s) w && seems_inside (finish s) w && all_finite s w then Some (Some s)
     else if far then Some None
     else let rest := do found <- in_full s w; match found with Some v => Some (Some v) | None => Some None end in
       if seems_at_one_side s w
       then do cut <- at_one_side (negb (seems_inside (finish s) w)) s w;
         match cut with Some v => Some (Some v) | None => rest end
       else rest) /\
  (forall in_full, triaged_intersects in_full s w =
     if far then Some false
     else if seems_inside (start s) w || seems_inside (finish s) w then if all_finite s w then Some true
       else Some false
     else do hit <- in_full s w; if hit : bool then Some true else Some false).
Proof.
  eexists. split; [reflexivity|]. unfold triaged_clip, triaged_intersects, seems_inside, seems_at_one_side.
  cbv beta zeta.
  repeat match goal with |- context [Double.less ?a ?b] => generalize (Double.less a b) end.
  intros [|] [|] [|] [|] [|] [|] [|] [|]; (split; [exact (fun _ _ => eq_refl) | exact (fun _ => eq_refl)]).
Qed.

Lemma all_finite_iff s w : all_finite s w = true <-> Forall finite (coordinates s w).
Proof. unfold all_finite. now rewrite forallb_forall, Forall_forall. Qed.

Lemma seems_inside_right p w : point_is finite p -> window_is finite w -> seems_inside p w = true ->
  in_window (exact_window w) (exact_point p) /\ is_ordered (exact_window w).
Proof.
  intros [] (? & ? & ? & ?). unfold seems_inside, in_window, is_ordered. by_value. cbn.
  compare_reals; (easy || lra).
Qed.

Lemma triaged_clip_right t at_one_side in_full s w : Forall (of_type t) (coordinates s w) ->
  (forall second, ensures (at_one_side second s w) (right_if_any t s w)) ->
  (is_near s w -> ensures (in_full s w) (right_piece t s w)) ->
  ensures (triaged_clip at_one_side in_full s w) (right_piece t s w).
Proof.
  intros Typed Short Full.
  destruct (triage_as_written s w) as (far & Far%far_right & -> & _). branch.
  - rewrite !andb_true_iff, all_finite_iff in Way. destruct Way as ((A & B) & Finite).
    pose proof Finite as (Fa & Fb & Fw)%each_coordinate. apply each_coordinate in Typed.
    apply both_ends; [split; [assumption | now apply (seems_inside_right (start s))]|..];
      (apply end_inside; [assumption | apply Typed | now apply seems_inside_right]).
  - branch; [exact Far|]. pose proof (passed_on _ _ (Full Far)) as Rest. cbv zeta. branch; [|exact Rest].
    eapply ensures_bind; [apply Short | intros [piece|] Right; [exact Right | exact Rest]].
Qed.

Theorem clip_right t has_vectors s w : Forall (of_type t) (coordinates s w) ->
  ensures (clip t has_vectors s w) (right_piece t s w).
Proof.
  intros Typed. unfold clip. destruct has_vectors; (apply triaged_clip_right; [assumption | intros ?..]).
  - now apply cut_at_one_side_right.
  - now apply clip_one_right.
  - eapply ensures_weaken; [now apply staged_clip_right | intros [piece|] Right; [exact Right | exact I]].
  - now apply staged_clip_right.
Qed.

Theorem intersects_right t has_vectors s w : Forall (of_type t) (coordinates s w) ->
  ensures (intersects t has_vectors s w) (right_hit s w).
Proof.
  intros Typed. unfold intersects. destruct (triage_as_written s w) as (far & Far%far_right & _ & ->).
  branch; [exact Far|]. branch.
  - generalize (all_finite_iff s w). destruct (all_finite s w); intros Finite; [|now intros (?%Finite & _)].
    apply proj1 in Finite. specialize (Finite eq_refl). pose proof Finite as (Fa & Fb & Fw)%each_coordinate.
    apply orb_prop in Way.
    destruct Way as [(In & ?)%seems_inside_right | (In & ?)%seems_inside_right]; try assumption;
      (split; [easy|]); [|apply meets_back]; exists 0; now apply first_inside.
  - destruct has_vectors; [call hit_one_right as hit Hit | call staged_intersects_right as hit Hit];
      now destruct hit.
Qed.

(* The end's y is 1/3 as a double, as a float and as an integer. *)
Example clip_assumptions_hold t has_vectors :
  Forall (of_type t) (coordinates sample_segment sample_window) /\
  (do found <- clip t has_vectors sample_segment sample_window; do piece <- found;
    Some (bits_of (y_of (finish piece)))) =
  Some match t with F64 => 0x3FD5555555555555 | F32 => 0x3FD5555560000000 | I32 => 0 end%Z.
Proof. split; [apply sample_typed | destruct t, has_vectors; vm_compute; reflexivity]. Qed.
