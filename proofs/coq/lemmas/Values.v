(* What Machine.v's operations on doubles do to finite values. *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Expression Clipcheck.Reasoning.
Require Export Clipcheck.Statement.

Lemma value_of_finite v : finite v -> has_value v (B2R v).
Proof. easy. Qed.

Lemma less_value a b x y : has_value a x -> has_value b y -> Double.less a b = Rlt_bool x y.
Proof. intros (? & <-) (? & <-). now apply Bltb_correct. Qed.

Lemma at_most_value a b x y : has_value a x -> has_value b y -> Double.at_most a b = Rle_bool x y.
Proof. intros (? & <-) (? & <-). now apply Bleb_correct. Qed.

Lemma equal_value a b x y : has_value a x -> has_value b y -> Double.equal a b = Req_bool x y.
Proof. intros (? & <-) (? & <-). now apply Beqb_correct. Qed.

Lemma zero_value : has_value Double.zero 0.
Proof. easy. Qed.

Lemma power_has_value n : (-1074 <= n < 1024)%Z -> has_value (power n) (two_to n).
Proof. intros H%power_value. split; apply H. Qed.

Lemma negated_value a x : has_value a x -> has_value (Double.negated a) (- x).
Proof. intros (? & <-). unfold has_value, finite, Double.negated. now rewrite is_finite_Bopp, B2R_Bopp. Qed.

Lemma magnitude_value a x : has_value a x -> has_value (Double.magnitude a) (Rabs x).
Proof.
  intros (? & <-). unfold has_value, finite, Double.magnitude. now rewrite is_finite_Babs, B2R_Babs.
Qed.

Lemma add_zero_value a x : has_value a x -> has_value (Double.add a Double.zero) x.
Proof. now destruct a as [[|]| | |]. Qed.

Lemma add_zero_sign a : not_minus_zero (Double.add a Double.zero).
Proof. now destruct a as [[|]| | |]. Qed.

Section Arithmetic.
  Variables (n : Z) (a b : double) (x y : R).
  Hypotheses (N : (-1074 <= n < 1024)%Z) (A : has_value a x) (B : has_value b y).

  Lemma add_value : Rabs (x + y) <= two_to n -> has_value (Double.add a b) (rnd (x + y)).
  Proof.
    destruct A as (Fa & <-), B as (Fb & <-). intros (_ & Fits)%no_overflow; [|assumption].
    generalize (Bplus_correct _ _ _ _ mode_NE _ _ Fa Fb). now rewrite Fits.
  Qed.

  Lemma sub_value : Rabs (x - y) <= two_to n -> has_value (Double.sub a b) (rnd (x - y)).
  Proof.
    destruct A as (Fa & <-), B as (Fb & <-). intros (_ & Fits)%no_overflow; [|assumption].
    generalize (Bminus_correct _ _ _ _ mode_NE _ _ Fa Fb). now rewrite Fits.
  Qed.

  Lemma mul_value : Rabs (x * y) <= two_to n -> has_value (Double.mul a b) (rnd (x * y)).
  Proof.
    destruct A as (Fa & <-), B as (Fb & <-). intros (_ & Fits)%no_overflow; [|assumption].
    generalize (Bmult_correct _ _ _ _ mode_NE a b). now rewrite Fits, Fa, Fb.
  Qed.
End Arithmetic.

Lemma normalize_value m e s : is_double (F2R (Float radix2 m e)) ->
  Rabs (F2R (Float radix2 m e)) < two_to 1024 ->
  has_value (binary_normalize 53 1024 _ _ mode_NE m e s) (F2R (Float radix2 m e)).
Proof.
  intros D Small. generalize (binary_normalize_correct 53 1024 _ _ mode_NE m e s). cbv zeta.
  rewrite round_generic, Rlt_bool_true by auto with typeclass_instances. easy.
Qed.

Lemma of_integer_value n : (Z.abs n < 2 ^ 53)%Z -> has_value (Double.of_integer n) (IZR n).
Proof.
  intros H. assert (E : F2R (Float radix2 n 0) = IZR n) by apply Rmult_1_r. rewrite <- E.
  apply normalize_value.
  - apply generic_format_FLT. now exists (Float radix2 n 0).
  - rewrite E, <- abs_IZR. apply Rlt_trans with (two_to 53); [now apply IZR_lt | now apply bpow_lt].
Qed.

(* The test for NaN, infinity and size in one. *)
Lemma within_limit v limit x : has_value limit x ->
  Double.at_most (Double.magnitude v) limit = true <-> finite v /\ Rabs (B2R v) <= x.
Proof.
  intros L. destruct (is_finite v) eqn:F.
  - rewrite (at_most_value _ _ _ _ (magnitude_value _ _ (value_of_finite _ F)) L).
    case Rle_bool_spec; split; (easy || lra).
  - destruct L as (L & _). unfold finite. rewrite F. now destruct v, limit as [|[|]| |].
Qed.

Lemma largest_bounds (v : double) : has_value Double.largest (B2R Double.largest) /\
  Rabs (B2R v) <= B2R Double.largest.
Proof.
  split; [easy|]. eapply Rle_trans; [now apply abs_B2R_le_emax_minus_prec|].
  change (B2R Double.largest) with (9007199254740991 * two_to 971).
  change (two_to 1024) with (two_to (53 + 971)). rewrite bpow_plus. change (1024 - 53)%Z with 971%Z.
  generalize (two_to 971). intros. numbers.
Qed.

Lemma Rlt_bool_iff x y : Rlt_bool x y = true <-> x < y.
Proof. case Rlt_bool_spec; split; (easy || lra). Qed.

Lemma Rle_bool_iff x y : Rle_bool x y = true <-> x <= y.
Proof. case Rle_bool_spec; split; (easy || lra). Qed.

(* Splits at each comparison of reals in the goal. *)
Ltac compare_reals :=
  repeat match goal with
         | |- context [Rlt_bool ?x ?y] => destruct (Rlt_bool_spec x y)
         | |- context [Rle_bool ?x ?y] => destruct (Rle_bool_spec x y)
         | |- context [Req_bool ?x ?y] => destruct (Req_bool_spec x y)
         end.

(* Turns comparisons of doubles that are known to be finite into comparisons of their values. *)
#[export] Hint Resolve zero_value negated_value magnitude_value : values.
#[export] Hint Resolve value_of_finite | 9 : values.
Ltac by_value :=
  repeat match goal with
         | |- context [Double.less ?a ?b] => erewrite (less_value a b) by eauto with values
         | |- context [Double.at_most ?a ?b] => erewrite (at_most_value a b) by eauto with values
         | |- context [Double.equal ?a ?b] => erewrite (equal_value a b) by eauto with values
         end.

(* The stages that compute in doubles take these. *)
Definition is_moderate (v : double) := finite v /\ Rabs (B2R v) <= two_to 200.

Definition point_is (Q : double -> Prop) p := Q (x_of p) /\ Q (y_of p).
Definition window_is (Q : double -> Prop) w := Q (xmin w) /\ Q (ymin w) /\ Q (xmax w) /\ Q (ymax w).
Definition crossing_is (Q : double -> Prop) c :=
  Q (c_k c) /\ Q (c_a c) /\ Q (c_b c) /\ Q (c_p c) /\ Q (c_q c).

Lemma each_coordinate Q s w :
  Forall Q (coordinates s w) <-> point_is Q (start s) /\ point_is Q (finish s) /\ window_is Q w.
Proof. unfold coordinates, point_is, window_is. rewrite !Forall_cons_iff. intuition. Qed.

(* A Crossing that keeps its contract, and its exact value. *)
Definition crosses c :=
  crossing_is finite c /\ B2R (c_a c) <> B2R (c_b c) /\
  (B2R (c_a c) <= B2R (c_k c) <= B2R (c_b c) \/ B2R (c_b c) <= B2R (c_k c) <= B2R (c_a c)).
Definition share c := (B2R (c_k c) - B2R (c_a c)) / (B2R (c_b c) - B2R (c_a c)).
Definition exact_value c := B2R (c_p c) + share c * (B2R (c_q c) - B2R (c_p c)).

Lemma exact_value_between c : crosses c ->
  B2R (c_p c) <= exact_value c <= B2R (c_q c) \/ B2R (c_q c) <= exact_value c <= B2R (c_p c).
Proof.
  intros (_ & Apart & Between). unfold exact_value.
  assert (E : share c * (B2R (c_b c) - B2R (c_a c)) = B2R (c_k c) - B2R (c_a c))
    by (unfold share; field; lra).
  assert (T : 0 <= share c <= 1) by (destruct (Rdichotomy _ _ Apart), Between; split; nra).
  clear - T. destruct (Rle_or_lt (B2R (c_p c)) (B2R (c_q c))); [left | right]; split; nra.
Qed.

(* A sign that is exact, or only never wrong. *)
Definition is_sign_of x s := (is_positive s = true <-> 0 < x) /\ (is_negative s = true <-> x < 0).
Definition may_be_sign_of x s := (is_positive s = true -> 0 < x) /\ (is_negative s = true -> x < 0).
Definition det_of p q c := det (exact_point p) (exact_point q) (exact_point c).
