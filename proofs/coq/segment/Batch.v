(* What clip_batch does with one segment, between its moves in memory. *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Reasoning Clipcheck.Values Clipcheck.Types Clipcheck.EmittedStaged Clipcheck.Stages
  Clipcheck.Analysis Clipcheck.Assemble Clipcheck.EmittedLanes Clipcheck.Lanes Clipcheck.BitTests.
Import ListNotations.

(* The words have the segment's comparisons from bit i on. *)
Definition hold_order_bits t s w at_min at_max i :=
  Forall (fun '(k, v, low, high) => order_bit t low v = Some (Z.testbit at_min (i + k)) /\
    order_bit t v high = Some (Z.testbit at_max (i + k)))
    [(0%Z, x_of (start s), xmin w, xmax w); (1%Z, y_of (start s), ymin w, ymax w);
     (2%Z, x_of (finish s), xmin w, xmax w); (3%Z, y_of (finish s), ymin w, ymax w)].

(* The first pass copies a segment that is inside, and leaves one that is open to the second. *)
Theorem batch_triage_right t s w at_min at_max i : Forall (of_type t) (coordinates s w) ->
  In i [0; 4; 8; 12; 16; 20; 24; 28]%Z ->
  fit_for_filter t w = Some true -> hold_order_bits t s w at_min at_max i ->
  ensures (sort_segments t at_min at_max) (fun '(inside, open) =>
    if Z.testbit open i then is_near s w else right_piece t s w (if Z.testbit inside i then Some s
      else None)).
Proof.
  intros (Ta & Tb & Tw)%each_coordinate Place Fit Bits. generalize (fit_for_filter_right t w Tw).
  rewrite Fit.
  intros Window. destruct (Window eq_refl) as (Fw%moderate_window & Ordered). clear Window Fit.
  eapply ensures_weaken; [exact (sort_segments_right t at_min at_max i Place)|]. intros (inside & open).
  cbn [fst snd existsb Z.add Pos.add Pos.succ].
  set (off bits k := match t with I32 => Z.testbit bits (i + k) | _ => negb (Z.testbit bits (i + k)) end).
  assert (Bit : forall k v low high, of_type t v -> finite low -> finite high ->
            order_bit t low v = Some (Z.testbit at_min (i + k)) /\
            order_bit t v high = Some (Z.testbit at_max (i + k)) ->
            (off at_min k || off at_max k = false -> finite v) /\
            (finite v -> (off at_min k = true <-> B2R v < B2R low) /\
            (off at_max k = true <-> B2R high < B2R v))).
  { clear. intros k v low high Typed Low High. unfold off, order_bit.
    destruct t; intros ([= <-] & [= <-]); split;
      try (intros Finite; by_value; solve [compare_reals; cbn [negb]; split; split; (easy || lra)]);
      [..| intros _; apply Typed];
      now destruct v as [|[|]| |], low as [|[|]| |], high as [|[|]| |]. }
  unfold hold_order_bits in Bits. rewrite !Forall_cons_iff in Bits.
  destruct Bits as (X1 & Y1 & X2 & Y2 & _). pose proof Fw as (? & ? & ? & ?).
  apply Bit in X1, Y1, X2, Y2; try (assumption || apply Ta || apply Tb). clear Bit.
  fold (off at_min 0%Z) (off at_min 1%Z) (off at_min 2%Z) (off at_min 3%Z) (off at_max 0%Z) (off at_max 1%Z)
    (off at_max 2%Z) (off at_max 3%Z).
  clearbody off. intros (-> & ->). set (beyond := _ && _ || _ && _ || _).
  assert (Far : valid s w -> beyond = true <-> exactly is_apart (start s) (finish s) w).
  { intros (((Fx1 & Fy1) & (Fx2 & Fy2) & _)%each_coordinate & _). unfold beyond, is_apart, apart_on.
    cbn [exact_point exact_window x_of y_of xmin ymin xmax ymax].
    destruct (proj2 X1 Fx1) as (<- & <-), (proj2 Y1 Fy1) as (<- & <-), (proj2 X2 Fx2) as (<- & <-),
      (proj2 Y2 Fy2) as (<- & <-). clear. lia. }
  clearbody beyond. destruct (_ || (_ || (_ || (_ || false)))) eqn:Off; cbn [negb orb].
  - destruct beyond; intros Valid; [now apply apart_misses, Far | now intros ?%Far].
  - assert (Within : forall k v low high,
              (off at_min k || off at_max k = false -> finite v) /\
              (finite v -> (off at_min k = true <-> B2R v < low) /\
              (off at_max k = true <-> high < B2R v)) ->
              off at_min k || off at_max k = false -> finite v /\ low <= B2R v <= high).
    { clear. intros k v low high (F & V) Off. destruct (V (F Off)) as (L & H). split; [auto|].
      split; apply Rnot_lt_le; [rewrite <- L | rewrite <- H]; clear - Off; lia. }
    apply Within in X1, Y1, X2, Y2; [|clear - Off; lia..].
    apply both_ends; [split; [apply each_coordinate | assumption] | apply end_inside..];
      unfold point_is, in_window in *; cbn; tauto.
Qed.

(* The second pass: whether it keeps its answer, and that answer. The order of these steps is copied from
   batch-inl.hpp, and the last three lines are what sort_outcomes_right shows of the bits. *)
Definition batch_lanes t side s w :=
  do fit <- fit_for_filter t w;
  do how <- each_lane (fun lane => approach side (end_of s lane) (end_of s (negb lane)) (plus_zero w));
  do sure <- each_lane (fun lane => is_sure t (end_of s lane) (how lane));
  do result <- visible_end t (end_of s) how;
  let visible := no_lane (fun lane => passes (how lane)) in
  let doubtful := negb (all_lanes sure) || negb (no_lane (fun lane => snd (result lane))) && visible in
  Some (fit && negb doubtful, if visible then Some (ends (fun lane => fst (result lane))) else None).

Theorem batch_lanes_right t side s w : side = filtered_side \/ side = fine_side ->
  Forall (of_type t) (coordinates s w) -> is_near s w ->
  ensures (batch_lanes t side s w) (fun '(kept, answer) => kept = true -> right_piece t s w answer).
Proof.
  intros Side Typed Near. unfold batch_lanes.
  assert (Filter : is_filter side)
    by (destruct Side; subst; auto using filtered_side_right, fine_side_right).
  call (fit_for_filter_right t w (window_typed t s w Typed)) as fit Fit.
  call (approach_in_lanes t s w Typed) as how How by assumption || apply stand_ins.
  call (sure_in_lanes t s w Typed) as sure Sure. call (ends_in_lanes t s w Typed) as result Right.
  intros Kept.
  assert (Settled : settled t s w how) by (apply How; [apply Fit | apply Sure]; clear - Kept; lia).
  pose proof (passes_in_lanes t s w Near _ Settled) as Hit.
  destruct (no_lane (fun lane => passes _)); [|exact Hit].
  apply Right; [assumption.. | clear - Kept; lia].
Qed.

Example batch_assumptions_hold t : exists at_min at_max,
  Forall (of_type t) (coordinates sample_segment sample_window) /\ is_near sample_segment sample_window /\
  fit_for_filter t sample_window = Some true /\
  hold_order_bits t sample_segment sample_window at_min at_max 0 /\
  option_map fst (batch_lanes t filtered_side sample_segment sample_window) = Some true.
Proof.
  exists (match t with I32 => 0 | _ => 15 end)%Z, (match t with I32 => 4 | _ => 11 end)%Z.
  split; [apply sample_typed|]. split; [apply (far_right _ _ false); now vm_compute|].
  destruct t; repeat (split || apply Forall_cons || apply Forall_nil); vm_compute; reflexivity.
Qed.
