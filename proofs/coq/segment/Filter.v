(* The filter of src/clipcheck/detail/filter-inl.hpp claims a sign only if it is the exact one. *)
Require Import Reals ZArith Lra List.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Expression Clipcheck.Emitted Clipcheck.Guard.
Import ListNotations.

Lemma product_error a b c d : is_double a -> is_double b -> is_double c -> is_double d ->
  let p := rnd (rnd (a - b) * rnd (c - d)) in
  Rabs ((a - b) * (c - d) - p) <= 3.1 * u * Rabs p + 2 * two_to (-1074).
Proof.
  intros Ha Hb Hc Hd p.
  destruct (difference_error a b Ha Hb) as (e & He & E), (difference_error c d Hc Hd) as (f & Hf & F).
  set (m := rnd (a - b) * rnd (c - d)) in *. pose proof (rnd_error m) as R. fold p in R.
  replace ((a - b) * (c - d) - p) with ((e + f + e * f) * m - (p - m))
    by (rewrite E, F at 1; unfold m; ring).
  assert (B : Rabs (e + f + e * f) <= 2.01 * u) by bound.
  pose proof (abs_minus _ _ _ _ (abs_mult _ _ _ _ B (Rle_refl (Rabs m))) R) as T.
  pose proof (Rabs_triang_inv m p) as I. rewrite Rabs_minus_sym in I.
  pose proof (bpow_gt_0 radix2 (-1074)). pose proof (Rabs_pos p). unfold u in *. lra.
Qed.

Section Filter.
  Variable input : Z -> double.
  Hypothesis guard : guarded input.
  Let real i := B2R (input i).
  Let px := real 0. Let py := real 1. Let qx := real 2. Let qy := real 3.
  Let cx := real 4. Let cy := real 5.

  Definition determinant := (cx - px) * (qy - py) - (cy - py) * (qx - px).

  Let l := rnd (rnd (cx - px) * rnd (qy - py)).
  Let r := rnd (rnd (cy - py) * rnd (qx - px)).
  Let limit := rnd (two_to (-51) * rnd (Rabs l + Rabs r) + two_to (-900)).

  Lemma limit_covers_error : Rabs (determinant - (l - r)) <= limit.
  Proof.
    assert (D : forall i, is_double (real i)) by (intros; apply input_is_double).
    pose proof (product_error cx px qy py (D _) (D _) (D _) (D _)) as L.
    pose proof (product_error cy py qx px (D _) (D _) (D _) (D _)) as R.
    cbv zeta in L, R. fold l in L. fold r in R.
    pose proof (Rabs_pos l). pose proof (Rabs_pos r).
    pose proof (rnd_error (Rabs l + Rabs r)) as S. rewrite (Rabs_pos_eq (Rabs l + Rabs r)) in S by lra.
    apply Rabs_le_inv in L, R, S. set (s := rnd (Rabs l + Rabs r)) in *.
    pose proof (rnd_error (two_to (-51) * s + two_to (-900))) as B. fold limit in B.
    rewrite (Rabs_pos_eq (_ + two_to (-900))) in B by numbers. apply Rabs_le_inv in B.
    apply Rabs_le. unfold determinant. numbers.
  Qed.

  Theorem filter_sound :
    (holds input filter_positive = true -> 0 < determinant) /\
    (holds input filter_negative = true -> determinant < 0).
  Proof.
    pose proof (Rabs_le_inv _ _ limit_covers_error) as E.
    assert (F : rnd limit = limit) by (apply round_generic; [auto with typeclass_instances | apply rnd_is_double]).
    split; intros H; apply (holds_in_model _ (guarded_bounded _ guard)) in H; try solve [safety].
    - change (limit < rnd (l - r)) in H.
      destruct (Rle_or_lt (l - r) limit) as [C|C]; [apply rnd_le in C|]; lra.
    - change (rnd (l - r) < - limit) in H.
      destruct (Rle_or_lt (- limit) (l - r)) as [C|C]; [apply rnd_le in C; rewrite rnd_opp in C|]; lra.
  Qed.
End Filter.

Example filter_assumptions_hold :
  (exists input, guarded input /\ holds input filter_positive = true) /\
  (exists input, guarded input /\ holds input filter_negative = true).
Proof.
  split; [exists (integers [0; 0; 4; 4; 3; 1]%Z) | exists (integers [0; 0; 4; 4; 1; 3]%Z)];
    (split; [guarded_integers | vm_compute; reflexivity]).
Qed.
