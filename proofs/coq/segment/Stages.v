(* The theorems on the filters, the cuts and the grid, for the functions that the stages call. *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Expression Clipcheck.Emitted Clipcheck.Guard Clipcheck.Filter
  Clipcheck.FineFilter Clipcheck.Cut Clipcheck.RoughCut Clipcheck.Grid Clipcheck.Reasoning Clipcheck.Values
  Clipcheck.Encoding Clipcheck.EmittedStaged.
Import ListNotations.

(* Both emitters wrote down the same operations, so Coq need never look inside one. *)
Strategy opaque [Bplus Bminus Bmult Bdiv Bfma Bopp Babs Bltb Bleb Beqb Expression.power B2R].

Definition inputs (values : list double) (i : Z) := nth (Z.to_nat i) values (hd Double.zero values).
Definition side_inputs p q c := inputs [x_of p; y_of p; x_of q; y_of q; x_of c; y_of c].
Definition cut_inputs c := inputs [c_k c; c_a c; c_b c; c_p c; c_q c].

Lemma inputs_are (Q : double -> Prop) v rest : Forall Q (v :: rest) -> forall i, Q (inputs (v :: rest) i).
Proof.
  intros H i. eapply Forall_forall; [exact H|]. unfold inputs.
  destruct (nth_in_or_default (Z.to_nat i) (v :: rest) (hd Double.zero (v :: rest))) as [? | ->];
    [assumption | now left].
Qed.

Lemma side_inputs_are Q p q c : point_is Q p -> point_is Q q -> point_is Q c ->
  forall i, Q (side_inputs p q c i).
Proof. intros [] [] []. apply inputs_are. now repeat apply Forall_cons. Qed.

Lemma cut_inputs_are Q c : crossing_is Q c -> forall i, Q (cut_inputs c i).
Proof. intros (? & ? & ? & ? & ?). apply inputs_are. now repeat apply Forall_cons. Qed.

Lemma moderate_test v : Double.at_most (Double.magnitude v) (power 200) = true <-> is_moderate v.
Proof. apply within_limit, power_has_value. lia. Qed.

Lemma moderate_guarded input : (forall i, is_moderate (input i)) -> guarded input.
Proof. intros H i. exact (proj2 (moderate_test _) (H i)). Qed.

Definition is_filter side := forall p q c, ensures (side p q c) (fun s =>
  point_is is_moderate p -> point_is is_moderate q -> point_is is_moderate c ->
  may_be_sign_of (det_of p q c) s).

Lemma filtered_side_right : is_filter filtered_side.
Proof. intros p q c P Q C. exact (filter_sound _ (moderate_guarded _ (side_inputs_are _ _ _ _ P Q C))). Qed.

Lemma fine_side_right : is_filter fine_side.
Proof.
  intros p q c P Q C. exact (fine_filter_sound _ (moderate_guarded _ (side_inputs_are _ _ _ _ P Q C))).
Qed.

Lemma estimate_cut_right c : ensures (estimate_cut c) (fun cut =>
  crosses c -> crossing_is is_moderate c -> certain cut = true ->
  has_value (rounded cut) (rnd (exact_value c)) /\ not_minus_zero (rounded cut)).
Proof.
  intros (_ & _ & Between) M Certain. apply and_assoc.
  exact (cut_correctly_rounded _ (moderate_guarded _ (cut_inputs_are _ _ M)) Between Certain).
Qed.

Lemma enclose_cut_right c : ensures (enclose_cut c) (fun bounds =>
  crosses c -> crossing_is is_moderate c -> two_to (-200) <= Rabs (rnd (B2R (c_b c) - B2R (c_a c))) ->
  finite (fst bounds) /\ finite (snd bounds) /\ B2R (fst bounds) <= exact_value c <= B2R (snd bounds)).
Proof.
  intros (_ & _ & Between) M.
  exact (rough_cut_encloses _ (moderate_guarded _ (cut_inputs_are _ _ M)) Between).
Qed.

Section OnGrid.
  Variables (step : double) (n : Z).
  Hypothesis is_power : B2R step = two_to n.

  Lemma plain_side_right p q c : point_is (fits step) p -> point_is (fits step) q ->
    point_is (fits step) c ->
    ensures (plain_side p q c) (is_sign_of (det_of p q c)).
  Proof. intros P Q C. exact (grid_side_exact _ _ _ is_power (side_inputs_are _ _ _ _ P Q C)). Qed.

  Lemma plain_cross_right c : crosses c -> crossing_is (fits step) c ->
    has_value (run (cut_inputs c) grid_cut) (rnd (exact_value c)).
  Proof. intros (_ & Apart & _) C. exact (grid_cut_rounded _ _ _ is_power (cut_inputs_are _ _ C) Apart).
  Qed.
End OnGrid.

Lemma power_below_right v : finite v -> two_to (-176) <= B2R v ->
  ensures (power_below v) (fun p => exists n, has_value p (two_to n) /\ two_to n <= B2R v).
Proof.
  intros F Large. destruct (bits_of_value v) as (Range & Value). destruct (Value F) as (Small & V).
  clear Value.
  unfold power_below, ensures, Word.left, Word.right. rewrite V in *. clear V F. set (n := bits_of v) in *.
  clearbody n.
  pose proof (bpow_gt_0 radix2 (-176)) as Positive. destruct (Z.ltb_spec n (2 ^ 63)).
  2: { pose proof (size_at_positive (n mod 2 ^ 63) ltac:(lia)). lra. }
  rewrite !Z.mod_small in * by lia.
  assert (Normal : (2 ^ 52 <= n)%Z).
  { destruct (Z_le_gt_dec (2 ^ 52) n); [assumption|].
    pose proof (value_at_le n (2 ^ 52) ltac:(lia)) as Below.
    rewrite !value_at_size in Below by lia.
    change (size_at (2 ^ 52)) with (two_to 52 * two_to (-1074)) in Below.
    rewrite <- bpow_plus in Below. pose proof (bpow_lt radix2 (52 + -1074) (-176) eq_refl). lra. }
  set (m := (n / 2 ^ 52 * 2 ^ 52)%Z). exists (52 + exponent_at m)%Z.
  replace (two_to _) with (size_at m).
  2: { rewrite bpow_plus. unfold size_at.
  now replace (significand_at m) with (2 ^ 52)%Z by (unfold significand_at, m; case Z.ltb_spec; lia). }
  split; [|rewrite <- !value_at_size by (unfold m; lia); apply value_at_le; unfold m; lia].
  assert (M : (0 <= m <= n)%Z) by (unfold m; lia). clearbody m.
  destruct (from_bits_value m) as (F & V); [lia|]. unfold has_value, finite.
  rewrite F, V, Z.mod_small by lia.
  now replace (m <? 2 ^ 63)%Z with true by lia; split; [lia|].
Qed.

Theorem on_grid_right s w : Forall is_moderate (coordinates s w) ->
  ensures (on_grid s w) (fun yes => yes = true ->
    exists step n, B2R step = two_to n /\ Forall (fits step) (coordinates s w)).
Proof.
  intros All. set (Good v := finite v /\ two_to (-176) <= B2R v <= two_to 200).
  assert (Larger : forall a v, Good a -> is_moderate v -> ensures (larger a (Double.magnitude v)) Good).
  { intros a v (Fa & A) (Fv & V). unfold larger, ensures. by_value. case Rlt_bool_spec; [|easy].
    unfold Good. destruct (magnitude_value v _ (value_of_finite _ Fv)) as (? & ->). intros.
    split; [assumption | lra]. }
  assert (Start : Good (power (-176))).
  { unfold Good. destruct (power_has_value (-176)) as (? & ->); [lia|].
    split; [assumption | split; [lra | now apply bpow_le]]. }
  unfold coordinates in *. rewrite !Forall_cons_iff in All. decompose [and] All. clear All. unfold on_grid.
  do 8 (call Larger as ? Next; clear Start; rename Next into Start). destruct Start as (F & Least & Most).
  call power_below_right as step (n & (Finite & Power) & Below). unfold ensures.
  assert (Fits : forall v, is_moderate v ->
    holds (fun i => if (i =? 0)%Z then v else step) grid_fits = true -> fits step v).
  { intros v V Yes. split; [|exact Yes]. apply moderate_guarded. intros i.
    destruct (i =? 0)%Z; [assumption|].
    split; [assumption|]. rewrite Power, Rabs_pos_eq by apply bpow_ge_0. lra. }
  intros Yes. exists step, n. split; [assumption|].
  do 8 (apply andb_prop in Yes; destruct Yes as (Yes & ?)).
  repeat apply Forall_cons; try apply Forall_nil; apply Fits; assumption.
Qed.
