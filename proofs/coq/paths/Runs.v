(* Over the reals, the scan of src/clipcheck/detail/runs.hpp finds a run. *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Raux.
Require Import Clipcheck.Reasoning Clipcheck.PathStatement Clipcheck.Edges Clipcheck.EmittedPaths
  Clipcheck.Walks.
Import ListNotations.

Lemma no_repeats_last run q : forall p, no_repeats p run -> q <> last run p -> no_repeats p (run ++ [q]).
Proof.
  induction run as [|v run IH]; intros p; [now split|].
  rewrite last_cons. intros (Other & Rest) Q. split; [assumption | now apply IH].
Qed.

(* If one of the four comparisons fails, the run so far is the answer. *)
Ltac passes_the_box Run := compare_points; do 4 (case Rlt_bool_spec; intros ?; [|exact Run]).

Theorem scan_run_right points box : (Items.count points < 2 ^ 60)%Z ->
  ensures (scan_run points 0 box) (is_run box points).
Proof.
  intros Size. unfold scan_run. apply ensures_bind with (P := is_run box points); [|easy].
  apply ensures_loop with (Invariant := is_run box points) (measure := fun i => (Items.count points - i)%Z);
    [now exists [], points | lia|].
  intros i Run. pose proof Run as (run & rest & -> & -> & Inside). split; [counts|]. compare_integers.
  case Z.ltb_spec; intros More; [|exact Run]. destruct rest as [|q rest]; [counts|].
  reads run q rest. passes_the_box Run. counted. split; [|lia].
  exists (run ++ [q]), rest. split; [same_list|]. split; [counts|].
  apply Forall_app. now repeat constructor.
Qed.

Theorem scan_distinct_run_right p points box : (Items.count points < 2 ^ 60)%Z ->
  ensures (scan_distinct_run (p :: points) 1 box) (fun i => is_distinct_run box p points (i - 1)).
Proof.
  intros Size. unfold scan_distinct_run. set (Is i := is_distinct_run box p points (i - 1)).
  apply ensures_bind with (P := Is); [|easy].
  apply ensures_loop with (Invariant := Is) (measure := fun i => (Items.count points + 1 - i)%Z);
    [now exists [], points | lia|].
  intros i Run. pose proof Run as (run & rest & -> & I & Inside & Distinct). split; [counts|].
  compare_integers. case Z.ltb_spec; intros More; [|exact Run]. destruct rest as [|q rest]; [counts|].
  reads (p :: run) q rest. passes_the_box Run. counted.
  destruct (up_to_last p run) as (before & Last & Before).
  rewrite (get_at _ _ before (last run p) (q :: rest)) by (lia || (rewrite app_comm_cons, Last; same_list)).
  cbn [bind]. rewrite differs_right. case is_same_spec; intros Other; [exact Run|].
  counted. split; [|lia]. exists (run ++ [q]), rest. split; [same_list|]. split; [counts|].
  split; [apply Forall_app; now repeat constructor | now apply no_repeats_last].
Qed.

Example run_assumptions_hold : exists points box, (Items.count points < 2 ^ 60)%Z /\ is_run box points 1.
Proof.
  exists [Build_point _ 1 1], (Build_window _ 0 0 2 2). split; [reflexivity|].
  exists [Build_point _ 1 1], []. repeat constructor; cbn; lra.
Qed.
