(* On the grid of src/clipcheck/detail/grid.hpp, plain doubles make no error before the division. *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Core Plus_error BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Expression Clipcheck.Emitted Clipcheck.Guard
  Clipcheck.Filter Clipcheck.Cut.
Import ListNotations.

(* x is at most 2^bits steps of 2^e. *)
Definition steps e bits x := exists m, x = IZR m * two_to e /\ (Z.abs m <= 2 ^ bits)%Z.

Lemma steps_exact e bits x : (-1074 <= e)%Z -> (bits <= 52)%Z -> steps e bits x -> rnd x = x.
Proof.
  intros He Hb (m & -> & Hm). apply round_generic; [auto with typeclass_instances|].
  apply generic_format_FLT. exists (Float radix2 m e); [reflexivity | | assumption].
  pose proof (Z.pow_le_mono_r 2 _ _ eq_refl Hb). change (Z.abs m < 2 ^ 53)%Z. lia.
Qed.

Lemma steps_minus e x y : steps e 25 x -> steps e 25 y -> steps e 26 (x - y).
Proof. intros (m & -> & ?) (n & -> & ?). exists (m - n)%Z. rewrite minus_IZR. split; [ring | lia]. Qed.

Lemma steps_plus e x y : steps e 51 x -> steps e 51 y -> steps e 52 (x + y).
Proof. intros (m & -> & ?) (n & -> & ?). exists (m + n)%Z. rewrite plus_IZR. split; [ring | lia]. Qed.

Lemma steps_times e i j x y : (0 <= i)%Z -> (0 <= j)%Z ->
  steps e i x -> steps e j y -> steps (e + e) (i + j) (x * y).
Proof.
  intros Hi Hj (m & -> & ?) (n & -> & ?). exists (m * n)%Z.
  rewrite mult_IZR, bpow_plus, Z.abs_mul, Z.pow_add_r by assumption. split; [ring | nia].
Qed.

(* A double of at least 2^(e + 52) is a multiple of 2^e. *)
Lemma large_is_multiple e x : is_double x -> two_to (e + 52) <= Rabs x -> exists m, x = IZR m * two_to e.
Proof.
  intros D L. apply (ex_shift radix2 _ _ _ D). pose proof (mag_gt_bpow radix2 _ _ L).
  unfold cexp, FLT_exp. lia.
Qed.

Lemma multiples_apart e m n : IZR m * two_to e <> IZR n * two_to e ->
  two_to e <= Rabs (IZR m * two_to e - IZR n * two_to e).
Proof.
  intros H. pose proof (bpow_gt_0 radix2 e). assert (m <> n) by congruence.
  rewrite <- Rmult_minus_distr_r, Rabs_mult, <- minus_IZR, <- abs_IZR, Rabs_pos_eq by lra.
  assert (1 <= IZR (Z.abs (m - n))) by (apply IZR_le; lia). nra.
Qed.

Lemma power_is_double e : (-1074 <= e)%Z -> is_double (two_to e).
Proof. apply generic_format_FLT_bpow. exact eq_refl. Qed.

Lemma rnd_at_least e x : (-1074 <= e)%Z -> two_to e <= Rabs x -> two_to e <= Rabs (rnd x).
Proof. intros He. apply abs_round_ge_generic; auto using power_is_double with typeclass_instances. Qed.

(* The C++ function `fits_grid` accepts v. *)
Definition fits (power v : double) :=
  let pair i := if Z.eqb i 0 then v else power in guarded pair /\ holds pair grid_fits = true.

Lemma fits_steps n power v : B2R power = two_to n -> fits power v ->
  (-176 <= n)%Z /\ steps (n - 24) 25 (B2R v).
Proof.
  intros P (G & H). apply (holds_in_model _ (guarded_bounded _ G)) in H; [|safety].
  set (x := B2R v). set (s := rnd (rnd (B2R power * two_to 28) + rnd (B2R power * two_to 27))).
  change ((two_to (-176) <= B2R power /\ Rabs x < rnd (B2R power + B2R power)) /\
          rnd (rnd (x + s) - s) = x) in H.
  unfold s in H. rewrite P in H. destruct H as ((N%le_bpow & Small) & Same). split; [assumption|].
  set (e := (n - 24)%Z). set (g := two_to e). assert (0 < g) by apply bpow_gt_0.
  assert (Step : forall k, two_to (e + k) = two_to k * g) by (intros; rewrite bpow_plus; apply Rmult_comm).
  assert (Exact : forall k, (0 <= k)%Z -> rnd (two_to k * g) = two_to k * g).
  { intros k K. rewrite <- Step. apply round_generic; [auto with typeclass_instances | apply power_is_double; lia]. }
  replace n with (e + 24)%Z in Small, Same by lia. rewrite Step in Small, Same.
  replace (_ + _) with (two_to 25 * g) in Small by numbers. rewrite Exact in Small by lia.
  replace (two_to 24 * g * two_to 28) with (two_to 52 * g) in Same by numbers.
  replace (two_to 24 * g * two_to 27) with (two_to 51 * g) in Same by numbers.
  rewrite !Exact in Same by lia.
  assert (S : rnd (two_to 52 * g + two_to 51 * g) = IZR 6755399441055744 * g).
  { replace (_ + _) with (3 * two_to (e + 51)) by (rewrite Step; numbers).
    rewrite (steps_exact (e + 51) 2); [rewrite Step; numbers | lia.. | now exists 3%Z]. }
  rewrite S in Same. apply Rabs_lt_inv in Small.
  destruct (large_is_multiple e (rnd (x + 6755399441055744 * g))) as (j & J); [apply rnd_is_double | |].
  { apply rnd_at_least; [lia|]. rewrite Step, Rabs_pos_eq; numbers. }
  rewrite J in Same. fold g in Same. rewrite <- Rmult_minus_distr_r, <- minus_IZR in Same.
  destruct (round_repr_same_exp radix2 (FLT_exp (-1074) 53) ZnearestE (j - 6755399441055744) e) as (m & M).
  assert (X : x = IZR m * g) by (rewrite <- Same; exact M).
  exists m. split; [exact X|]. apply le_IZR. rewrite abs_IZR. apply Rabs_le.
  change (IZR (2 ^ 25)) with (two_to 25). rewrite X in Small. clear - Small H. split; nra.
Qed.

Section Grid.
  Variables (input : Z -> double) (power : double) (n : Z).
  Let real i := B2R (input i).

  Hypothesis is_power : B2R power = two_to n.
  Hypothesis all_fit : forall i, fits power (input i).

  Lemma guard : guarded input.
  Proof. intros i. exact (proj1 (all_fit i) 0%Z). Qed.

  Let N := proj1 (fits_steps n _ _ is_power (all_fit 0)).
  Let On i : steps (n - 24) 25 (real i) := proj2 (fits_steps n _ _ is_power (all_fit i)).

  Lemma difference_exact i j : rnd (real i - real j) = real i - real j.
  Proof. pose proof N. apply (steps_exact (n - 24) 26), steps_minus; auto; lia. Qed.

  Lemma product_exact i j k l :
    rnd (rnd (real i - real j) * rnd (real k - real l)) = (real i - real j) * (real k - real l).
  Proof.
    pose proof N. rewrite !difference_exact.
    apply (steps_exact (n - 24 + (n - 24)) (26 + 26)), steps_times; auto using steps_minus; lia.
  Qed.

  Theorem grid_side_exact :
    (holds input grid_positive = true <-> 0 < determinant input) /\
    (holds input grid_negative = true <-> determinant input < 0).
  Proof.
    pose proof (less_in_model _ (guarded_bounded _ guard)) as L.
    pose proof (product_exact 4 0 3 1) as Left. pose proof (product_exact 5 1 2 0) as Right.
    split; (etransitivity; [apply L; safety|]); cbv - [rnd Rplus Rminus Rmult Rlt B2R iff];
      unfold real in Left, Right; rewrite Left, Right; split; lra.
  Qed.

  Theorem grid_cut_rounded : real 1 <> real 2 ->
    is_finite (run input grid_cut) = true /\ B2R (run input grid_cut) = rnd (crossing input).
  Proof.
    intros Apart. pose proof N.
    assert (Run : two_to (-200) <= Rabs (rnd (real 2 - real 1))).
    { rewrite difference_exact. destruct (On 1) as (a & A & _), (On 2) as (b & B & _). rewrite A, B in *.
      eapply Rle_trans; [|apply multiples_apart; congruence]. apply bpow_le. lia. }
    destruct (run_is_model _ (guarded_bounded _ guard) grid_cut) as (F & -> & _); [safety..|].
    split; [assumption|].
    change (rnd (rnd (rnd (real 3 * rnd (real 2 - real 0)) + rnd (real 4 * rnd (real 0 - real 1))) / rnd (real 2 - real 1))
            = rnd (real 3 + (real 0 - real 1) / (real 2 - real 1) * (real 4 - real 3))).
    assert (T : forall i j k, steps (n - 24 + (n - 24)) 51 (real i * (real j - real k))).
    { intros. apply (steps_times _ 25 26); auto using steps_minus; lia. }
    rewrite !difference_exact, !(steps_exact (n - 24 + (n - 24)) 51 (real _ * _)) by (auto; lia).
    rewrite (steps_exact (n - 24 + (n - 24)) 52 (_ + _)) by (auto using steps_plus; lia).
    f_equal. field. lra.
  Qed.
End Grid.

Example grid_assumptions_hold : exists input power n,
  B2R power = two_to n /\ (forall i, fits power (input i)) /\ B2R (input 1%Z) <> B2R (input 2%Z).
Proof.
  set (input i := integer (if Z.eqb i 2 then 3 else 1)). exists input, (power 1), 1%Z.
  assert (F : forall i, fits (power 1) (input i)).
  { intros i. unfold input. destruct (Z.eqb i 2);
      (split; [intros j; destruct (Z.eqb j 0)|]; vm_compute; reflexivity). }
  split; [apply power_value; lia|]. split; [exact F|]. apply Rlt_not_eq.
  apply (holds_in_model _ (guarded_bounded _ (guard _ _ F)) (Less (Input 1) (Input 2)));
    [safety | vm_compute; reflexivity].
Qed.
