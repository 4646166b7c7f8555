(* Rounding to binary64 with gradual underflow, and the facts about it that both proofs use.
   Overflow is Expression.v's concern. *)
Require Import Reals Lra Lia.
From Flocq Require Import Core Relative Plus_error Pff2Flocq.
Open Scope R_scope.

Notation two_to := (bpow radix2).
Notation is_double := (generic_format radix2 (FLT_exp (-1074) 53)).
Definition rnd (x : R) : R := round radix2 (FLT_exp (-1074) 53) ZnearestE x.

#[export] Instance precision_positive : Prec_gt_0 53 := eq_refl.

(* The unit roundoff, 2^-53. *)
Definition u := / 9007199254740992.

Ltac numbers := unfold u in *; simpl bpow in *; lra.

Lemma rnd_is_double x : is_double (rnd x).
Proof. apply generic_format_round; auto with typeclass_instances. Qed.

Lemma rnd_le x y : x <= y -> rnd x <= rnd y.
Proof. apply round_le; auto with typeclass_instances. Qed.

Lemma rnd_opp x : rnd (- x) = - rnd x.
Proof. apply round_NE_opp. Qed.

Lemma rnd_abs x : rnd (Rabs x) = Rabs (rnd x).
Proof. apply round_NE_abs; auto with typeclass_instances. Qed.

Lemma u_is_roundoff : u_ro radix2 53 = u.
Proof. unfold u_ro; numbers. Qed.

Lemma rnd_error x : Rabs (rnd x - x) <= u * Rabs x + two_to (-1074).
Proof.
  destruct (error_N_FLT radix2 (-1074) 53 eq_refl (fun z => negb (Z.even z)) x)
    as (e & h & He & Hh & _ & H).
  unfold rnd; rewrite H. replace (x * (1 + e) + h - x) with (e * x + h) by ring.
  eapply Rle_trans; [apply Rabs_triang|]. rewrite Rabs_mult.
  apply Rplus_le_compat.
  - apply Rmult_le_compat_r; [apply Rabs_pos|]. now rewrite <- u_is_roundoff.
  - pose proof (bpow_gt_0 radix2 (-1074)). lra.
Qed.

(* A sum of doubles does not underflow inexactly. *)
Lemma sum_error x y : is_double x -> is_double y ->
  exists e, Rabs e <= u /\ x + y = rnd (x + y) * (1 + e).
Proof. rewrite <- u_is_roundoff. apply FLT_plus_error_N_round_ex; exact eq_refl. Qed.

Lemma difference_error x y : is_double x -> is_double y ->
  exists e, Rabs e <= u /\ x - y = rnd (x - y) * (1 + e).
Proof. intros; apply sum_error; [|apply generic_format_opp]; assumption. Qed.

(* Measured in any unit S that is far above the subnormals, underflow costs less than u^3. *)
Lemma rnd_in_units S x y c : two_to (-900) <= Rabs S -> x = y * S -> Rabs y <= c ->
  exists d, rnd x = (y + d) * S /\ Rabs d <= u * c + u * u * u.
Proof.
  intros HS -> Hy. pose proof (bpow_gt_0 radix2 (-900)) as Hp.
  assert (S <> 0) by (intros ->; rewrite Rabs_R0 in HS; lra).
  exists ((rnd (y * S) - y * S) / S). split; [now field|].
  apply Rmult_le_reg_r with (Rabs S); [lra|]. rewrite <- Rabs_mult.
  replace (_ / S * S) with (rnd (y * S) - y * S) by now field.
  eapply Rle_trans; [apply rnd_error|]. rewrite Rabs_mult.
  assert (Rabs y * Rabs S <= c * Rabs S) by (apply Rmult_le_compat_r; lra).
  numbers.
Qed.

Definition sum_low a b :=
  let high := rnd (a + b) in
  let b_part := rnd (high - a) in
  rnd (rnd (a - rnd (high - b_part)) + rnd (b - b_part)).

Definition difference_low a b :=
  let high := rnd (a - b) in
  let b_part := rnd (high - a) in
  rnd (rnd (a - rnd (high - b_part)) - rnd (b + b_part)).

Lemma two_sum a b : is_double a -> is_double b -> rnd (a + b) + sum_low a b = a + b.
Proof.
  apply (TwoSum_correct (-1074) 53); try easy.
  intros x. rewrite Z.even_opp, Z.even_add. now destruct (Z.even x).
Qed.

Lemma two_difference a b : is_double a -> is_double b ->
  exists e, Rabs e <= u /\ a - b = rnd (a - b) * (1 + e) /\ difference_low a b = e * rnd (a - b).
Proof.
  intros Ha Hb. destruct (difference_error a b Ha Hb) as (e & He & H).
  exists e. repeat split; try assumption.
  pose proof (two_sum a (- b) Ha (generic_format_opp _ _ _ Hb)) as T.
  replace (sum_low a (- b)) with (difference_low a b) in T.
  - change (a + - b) with (a - b) in T. lra.
  - unfold sum_low, difference_low, Rminus. cbv zeta. now rewrite <- Ropp_plus_distr, rnd_opp.
Qed.

(* [bound] proves Rabs e <= c by the triangle inequality, from such bounds on the variables of e. *)
Lemma abs_plus x y a b : Rabs x <= a -> Rabs y <= b -> Rabs (x + y) <= a + b.
Proof. pose proof (Rabs_triang x y). lra. Qed.

Lemma abs_opp x a : Rabs x <= a -> Rabs (- x) <= a.
Proof. now rewrite Rabs_Ropp. Qed.

Lemma abs_minus x y a b : Rabs x <= a -> Rabs y <= b -> Rabs (x - y) <= a + b.
Proof. intros. now apply abs_plus, abs_opp. Qed.

Lemma abs_mult x y a b : Rabs x <= a -> Rabs y <= b -> Rabs (x * y) <= a * b.
Proof. intros. rewrite Rabs_mult. apply Rmult_le_compat; auto using Rabs_pos. Qed.

Ltac triangle :=
  first [ eassumption
        | lazymatch goal with
          | |- Rabs (_ + _) <= _ => eapply abs_plus; triangle
          | |- Rabs (_ - _) <= _ => eapply abs_minus; triangle
          | |- Rabs (_ * _) <= _ => eapply abs_mult; triangle
          | |- Rabs (- _) <= _ => eapply abs_opp; triangle
          | |- Rabs 1 <= _ => exact (Req_le _ _ Rabs_R1)
          end ].

Ltac bound := eapply Rle_trans; [triangle | clear; unfold u; lra].

Lemma as_fraction x S c : 0 < S -> Rabs x <= c * S -> exists y, x = y * S /\ Rabs y <= c.
Proof.
  intros HS H. exists (x / S). split; [field; lra|].
  apply Rmult_le_reg_r with S; [assumption|].
  rewrite <- (Rabs_pos_eq S) at 2 by lra. rewrite <- Rabs_mult.
  now replace (x / S * S) with x by (field; lra).
Qed.
