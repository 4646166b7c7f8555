(* FineSide of src/clipcheck/detail/filter-inl.hpp claims a sign only if it is the exact one. *)
Require Import Reals ZArith Lra List.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Expression Clipcheck.Emitted Clipcheck.Guard
  Clipcheck.Filter.
Import ListNotations.

(* The least subnormal. Written out, it would make each step of arithmetic slow. *)
Definition tiny := two_to (-1074).

Lemma tiny_positive : 0 < tiny.
Proof. apply bpow_gt_0. Qed.

Lemma rounding_error x : Rabs (rnd x - x) <= u * Rabs x + tiny.
Proof. apply rnd_error. Qed.

Definition product_high a b c d := rnd (rnd (a - b) * rnd (c - d)).

Definition product_low a b c d :=
  rnd (difference_low a b * rnd (c - d) +
       rnd (rnd (a - b) * difference_low c d +
            rnd (rnd (a - b) * rnd (c - d) + - product_high a b c d))).

Lemma rounding_within x c : - c <= x <= c ->
  - (u * c + tiny) <= rnd x - x <= u * c + tiny.
Proof.
  intros H%Rabs_le. pose proof (rounding_error x) as R. apply Rabs_le_inv in R. unfold u in *. lra.
Qed.

Lemma fine_product_error a b c d : is_double a -> is_double b -> is_double c -> is_double d ->
  let high := product_high a b c d in
  let low := product_low a b c d in
  Rabs low <= 4 * u * Rabs high + 9 * tiny /\
  Rabs ((a - b) * (c - d) - (high + low)) <= 9 * u * u * Rabs high + 9 * tiny.
Proof.
  intros Ha Hb Hc Hd. unfold product_low, product_high.
  destruct (two_difference a b Ha Hb) as (e & He & E & ->), (two_difference c d Hc Hd) as (f & Hf & F & ->).
  set (x := rnd (a - b)) in *. set (y := rnd (c - d)) in *. rewrite E, F.
  replace (x * (1 + e) * (y * (1 + f))) with (x * y + e * (x * y) + f * (x * y) + e * f * (x * y)) by ring.
  replace (e * x * y) with (e * (x * y)) by ring. replace (x * (f * y)) with (f * (x * y)) by ring.
  generalize (x * y). clear - He Hf. intros m.
  pose proof (Rabs_le_inv _ _ (abs_mult _ _ _ _ He (Rle_refl (Rabs m)))) as Em.
  pose proof (Rabs_le_inv _ _ (abs_mult _ _ _ _ Hf (Rle_refl (Rabs m)))) as Fm.
  pose proof (Rabs_le_inv _ _ (abs_mult _ _ _ _ (abs_mult _ _ _ _ He Hf) (Rle_refl (Rabs m)))) as EFm.
  revert Em Fm EFm. generalize (e * f * m) (e * m) (f * m). clear. intros efm em fm Em Fm EFm.
  pose proof (rounding_error m) as H. pose proof (Rabs_triang_inv m (rnd m)) as I. rewrite Rabs_minus_sym in I.
  assert (Size : Rabs m - Rabs (rnd m) <= u * Rabs m + tiny) by lra. clear I.
  apply Rabs_le_inv in H. pose proof tiny_positive. pose proof (Rabs_pos m).
  pose proof (rounding_within (m + - rnd m) (u * Rabs m + tiny) ltac:(lra)) as R1.
  set (r1 := rnd (m + - rnd m)) in *.
  pose proof (rounding_within (fm + r1) (2.1 * u * Rabs m + 3 * tiny) ltac:(unfold u in *; lra)) as R2.
  set (r2 := rnd (fm + r1)) in *.
  pose proof (rounding_within (em + r2) (3.2 * u * Rabs m + 5 * tiny) ltac:(unfold u in *; lra)) as R3.
  split; apply Rabs_le; unfold u in *; lra.
Qed.

Section FineFilter.
  Variable input : Z -> double.
  Hypothesis guard : guarded input.
  Let real i := B2R (input i).
  Let px := real 0. Let py := real 1. Let qx := real 2. Let qy := real 3.
  Let cx := real 4. Let cy := real 5.

  Let l := product_high cx px qy py.
  Let r := product_high cy py qx px.
  Let l' := product_low cx px qy py.
  Let r' := product_low cy py qx px.
  Let sum := rnd (l - r) + rnd (l' - r').
  Let limit := rnd (two_to (-99) * rnd (Rabs l + Rabs r) + two_to (-900)).

  Lemma sum_has_the_sign :
    (limit < sum -> 0 < determinant input) /\ (sum < - limit -> determinant input < 0).
  Proof.
    assert (D : forall i, is_double (real i)) by (intros; apply input_is_double).
    destruct (fine_product_error cx px qy py (D _) (D _) (D _) (D _)) as (L1%Rabs_le_inv & L2%Rabs_le_inv).
    destruct (fine_product_error cy py qx px (D _) (D _) (D _) (D _)) as (R1%Rabs_le_inv & R2%Rabs_le_inv).
    fold l l' in L1, L2. fold r r' in R1, R2.
    pose proof (Rabs_pos l). pose proof (Rabs_pos r). pose proof tiny_positive.
    pose proof (rounding_within (Rabs l + Rabs r) (Rabs l + Rabs r) ltac:(lra)) as S.
    set (s := rnd (Rabs l + Rabs r)) in *.
    assert (Limit : 100 * u * u * (Rabs l + Rabs r) + 100 * tiny <= limit).
    { pose proof (rounding_error (two_to (-99) * s + two_to (-900))) as B. fold limit in B.
      assert (Floor : 1024 * tiny <= two_to (-900)).
      { change 1024 with (two_to 10). unfold tiny. rewrite <- bpow_plus. now apply bpow_le. }
      replace (two_to (-99)) with (128 * u * u) in B by (clear; numbers).
      revert B Floor. generalize (two_to (-900)). clear L1 L2 R1 R2. intros floor B Floor.
      clearbody limit s l r. rewrite (Rabs_pos_eq (_ + floor)) in B by (unfold u in *; lra).
      apply Rabs_le_inv in B. unfold u in *. lra. }
    pose proof (rounding_within (l' - r') (4 * u * (Rabs l + Rabs r) + 18 * tiny) ltac:(lra)) as Low.
    pose proof (Rabs_le_inv _ _ (rounding_error (l - r))) as High.
    change (determinant input) with ((cx - px) * (qy - py) - (cy - py) * (qx - px)). unfold sum.
    destruct (Rle_or_lt 0 (l - r)); [rewrite Rabs_pos_eq in High | rewrite Rabs_left in High];
      try assumption; unfold u in *; split; intros; lra.
  Qed.

  (* Both sides are written out before they are compared, which would otherwise take minutes. *)
  Lemma as_emitted :
    model_holds input fine_positive = (limit < rnd sum) /\
    model_holds input fine_negative = (rnd sum < - limit).
  Proof. cbv - [rnd Rabs Rplus Rminus Rmult Ropp Rlt bpow B2R radix2]. split; reflexivity. Qed.

  Theorem fine_filter_sound :
    (holds input fine_positive = true -> 0 < determinant input) /\
    (holds input fine_negative = true -> determinant input < 0).
  Proof.
    assert (F : rnd limit = limit) by (apply round_generic; [auto with typeclass_instances | apply rnd_is_double]).
    split; intros H; apply (holds_in_model _ (guarded_bounded _ guard)) in H; try solve [safety];
      apply sum_has_the_sign.
    - rewrite (proj1 as_emitted) in H.
      destruct (Rle_or_lt sum limit) as [C|C]; [apply rnd_le in C|]; lra.
    - rewrite (proj2 as_emitted) in H.
      destruct (Rle_or_lt (- limit) sum) as [C|C]; [apply rnd_le in C; rewrite rnd_opp in C|]; lra.
  Qed.
End FineFilter.

(* The determinants are 1 and -1, beside products of 2^60, so the first filter cannot tell. *)
Example fine_filter_assumptions_hold :
  (exists input, guarded input /\ holds input filter_positive = false /\ holds input fine_positive = true) /\
  (exists input, guarded input /\ holds input filter_negative = false /\ holds input fine_negative = true).
Proof.
  split; [exists (integers [0; 0; 2 ^ 30 + 1; 2 ^ 30; 2 ^ 30; 2 ^ 30 - 1]%Z)
         | exists (integers [0; 0; 2 ^ 30; 2 ^ 30 + 1; 2 ^ 30 - 1; 2 ^ 30]%Z)];
    (split; [guarded_integers | split; vm_compute; reflexivity]).
Qed.
