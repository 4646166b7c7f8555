(* From end to end: for every input, `clip` returns the exact answer, correctly rounded. Statement.v says
   what that means. *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Reasoning Clipcheck.Values Clipcheck.Types Clipcheck.EmittedStaged Clipcheck.Analysis
  Clipcheck.Assemble Clipcheck.Staged Clipcheck.EmittedLanes Clipcheck.Lanes Clipcheck.BitTests.
Import ListNotations.

(* vector.cpp chooses between the two paths by the processor. *)
Definition clip t (has_vectors : bool) := triaged_clip (if has_vectors then clip_one t else staged_clip t).
Definition intersects t (has_vectors : bool) := triaged_intersects (if has_vectors then hit_one t else staged_intersects).

Definition seems_inside p w :=
  negb (Double.less (x_of p) (xmin w) || Double.less (xmax w) (x_of p) || Double.less (y_of p) (ymin w) || Double.less (ymax w) (y_of p)).

Lemma triage_as_written s w : exists far, apart (start s) (finish s) w = Some far /\
  (forall in_full, triaged_clip in_full s w =
     if seems_inside (start s) w && seems_inside (finish s) w && all_finite s w then Some (Some s)
     else if far then Some None
     else do found <- in_full s w; match found with Some v => Some (Some v) | None => Some None end) /\
  (forall in_full, triaged_intersects in_full s w =
     if far then Some false
     else if seems_inside (start s) w || seems_inside (finish s) w then if all_finite s w then Some true else Some false
     else do hit <- in_full s w; if hit : bool then Some true else Some false).
Proof.
  eexists. split; [reflexivity|]. unfold triaged_clip, triaged_intersects, seems_inside.
  repeat match goal with |- context [Double.less ?a ?b] => generalize (Double.less a b) end.
  intros [|] [|] [|] [|] [|] [|] [|] [|]; split; exact (fun _ => eq_refl).
Qed.

Lemma all_finite_iff s w : all_finite s w = true <-> Forall finite (coordinates s w).
Proof. unfold all_finite. now rewrite forallb_forall, Forall_forall. Qed.

Lemma seems_inside_right p w : point_is finite p -> window_is finite w -> seems_inside p w = true ->
  in_window (exact_window w) (exact_point p) /\ is_ordered (exact_window w).
Proof. intros [] (? & ? & ? & ?). unfold seems_inside, in_window, is_ordered. by_value. cbn. compare_reals; (easy || lra). Qed.

Lemma far_right s w far : apart (start s) (finish s) w = Some far -> if far then misses s w else is_near s w.
Proof.
  intros E. generalize (apart_right (start s) (finish s) w). rewrite E.
  destruct far; intros Far ((? & ? & ?)%each_coordinate & _); [now apply apart_misses, Far | now intros ?%Far].
Qed.

Theorem clip_right t has_vectors s w : Forall (of_type t) (coordinates s w) ->
  ensures (clip t has_vectors s w) (right_piece t s w).
Proof.
  intros Typed. unfold clip. destruct (triage_as_written s w) as (far & Far%far_right & -> & _). branch.
  - rewrite !andb_true_iff, all_finite_iff in Way. destruct Way as ((A & B) & Finite).
    pose proof Finite as (Fa & Fb & Fw)%each_coordinate. apply each_coordinate in Typed.
    apply both_ends; [split; [assumption | now apply (seems_inside_right (start s))]|..];
      (apply end_inside; [assumption | apply Typed | now apply seems_inside_right]).
  - branch; [exact Far|]. apply passed_on. destruct has_vectors; [now apply clip_one_right | now apply staged_clip_right].
Qed.

Theorem intersects_right t has_vectors s w : Forall (of_type t) (coordinates s w) ->
  ensures (intersects t has_vectors s w) (right_hit s w).
Proof.
  intros Typed. unfold intersects. destruct (triage_as_written s w) as (far & Far%far_right & _ & ->).
  branch; [exact Far|]. branch.
  - generalize (all_finite_iff s w). destruct (all_finite s w); intros Finite; [|now intros (?%Finite & _)].
    apply proj1 in Finite. specialize (Finite eq_refl). pose proof Finite as (Fa & Fb & Fw)%each_coordinate.
    apply orb_prop in Way. destruct Way as [(In & ?)%seems_inside_right | (In & ?)%seems_inside_right]; try assumption;
      (split; [easy|]); [|apply meets_back]; exists 0; now apply first_inside.
  - destruct has_vectors; [call hit_one_right as hit Hit | call staged_intersects_right as hit Hit]; now destruct hit.
Qed.

(* The first pass of clip_batch, for the segment whose bits start at i. It copies one that is inside, and leaves
   one that is open to batch_lanes_right. *)
Theorem batch_triage_right t s w at_min at_max i : Forall (of_type t) (coordinates s w) -> In i [0; 4; 8; 12; 16; 20; 24; 28]%Z ->
  fit_for_filter t w = Some true ->
  Forall (fun '(k, v, low, high) => order_bit t low v = Some (Z.testbit at_min (i + k)) /\ order_bit t v high = Some (Z.testbit at_max (i + k)))
    [(0%Z, x_of (start s), xmin w, xmax w); (1%Z, y_of (start s), ymin w, ymax w);
     (2%Z, x_of (finish s), xmin w, xmax w); (3%Z, y_of (finish s), ymin w, ymax w)] ->
  ensures (sort_segments t at_min at_max) (fun '(inside, open) =>
    if Z.testbit open i then is_near s w else right_piece t s w (if Z.testbit inside i then Some s else None)).
Proof.
  intros (Ta & Tb & Tw)%each_coordinate Place Fit Bits. generalize (fit_for_filter_right t w Tw). rewrite Fit.
  intros Window. destruct (Window eq_refl) as (Fw%moderate_window & Ordered). clear Window Fit.
  eapply ensures_weaken; [exact (sort_segments_right t at_min at_max i Place)|]. intros (inside & open). cbn [fst snd existsb Z.add Pos.add Pos.succ].
  set (off bits k := match t with I32 => Z.testbit bits (i + k) | _ => negb (Z.testbit bits (i + k)) end).
  assert (Bit : forall k v low high, of_type t v -> finite low -> finite high ->
            order_bit t low v = Some (Z.testbit at_min (i + k)) /\ order_bit t v high = Some (Z.testbit at_max (i + k)) ->
            (off at_min k || off at_max k = false -> finite v) /\
            (finite v -> (off at_min k = true <-> B2R v < B2R low) /\ (off at_max k = true <-> B2R high < B2R v))).
  { clear. intros k v low high Typed Low High. unfold off, order_bit. destruct t; intros ([= <-] & [= <-]); split;
      try (intros Finite; by_value; solve [compare_reals; cbn [negb]; split; split; (easy || lra)]); [..| intros _; apply Typed];
      now destruct v as [|[|]| |], low as [|[|]| |], high as [|[|]| |]. }
  rewrite !Forall_cons_iff in Bits. destruct Bits as (X1 & Y1 & X2 & Y2 & _). pose proof Fw as (? & ? & ? & ?).
  apply Bit in X1, Y1, X2, Y2; try (assumption || apply Ta || apply Tb). clear Bit.
  fold (off at_min 0%Z) (off at_min 1%Z) (off at_min 2%Z) (off at_min 3%Z) (off at_max 0%Z) (off at_max 1%Z) (off at_max 2%Z) (off at_max 3%Z).
  clearbody off. intros (-> & ->). set (beyond := _ && _ || _ && _ || _).
  assert (Far : valid s w -> beyond = true <-> exactly is_apart (start s) (finish s) w).
  { intros (((Fx1 & Fy1) & (Fx2 & Fy2) & _)%each_coordinate & _). unfold beyond, is_apart, apart_on. cbn [exact_point exact_window x_of y_of xmin ymin xmax ymax].
    destruct (proj2 X1 Fx1) as (<- & <-), (proj2 Y1 Fy1) as (<- & <-), (proj2 X2 Fx2) as (<- & <-), (proj2 Y2 Fy2) as (<- & <-). clear. lia. }
  clearbody beyond. destruct (_ || (_ || (_ || (_ || false)))) eqn:Off; cbn [negb orb].
  - destruct beyond; intros Valid; [now apply apart_misses, Far | now intros ?%Far].
  - assert (Within : forall k v low high,
              (off at_min k || off at_max k = false -> finite v) /\
              (finite v -> (off at_min k = true <-> B2R v < low) /\ (off at_max k = true <-> high < B2R v)) ->
              off at_min k || off at_max k = false -> finite v /\ low <= B2R v <= high).
    { clear. intros k v low high (F & V) Off. destruct (V (F Off)) as (L & H). split; [auto|].
      split; apply Rnot_lt_le; [rewrite <- L | rewrite <- H]; clear - Off; lia. }
    apply Within in X1, Y1, X2, Y2; [|clear - Off; lia..].
    apply both_ends; [split; [apply each_coordinate | assumption] | apply end_inside..]; unfold point_is, in_window in *; cbn; tauto.
Qed.

(* For each type, there is such an input with a cut end. *)
Example clip_assumptions_hold t : exists s w piece,
  Forall (of_type t) (coordinates s w) /\ is_near s w /\ clip t true s w = Some (Some piece) /\ piece <> s.
Proof.
  destruct (unit_of_type t). set (O := Double.zero). set (I := power 0).
  exists {| start := {| x_of := O; y_of := O |}; finish := {| x_of := I; y_of := O |} |}, {| xmin := O; ymin := O; xmax := O; ymax := I |}.
  exists {| start := {| x_of := O; y_of := O |}; finish := {| x_of := O; y_of := O |} |}.
  split; [now repeat apply Forall_cons|]. split; [apply (far_right _ _ false); now vm_compute|].
  split; [destruct t; vm_compute; reflexivity|]. intros E%(f_equal (fun s => bits_of (x_of (finish s)))). now vm_compute in E.
Qed.
