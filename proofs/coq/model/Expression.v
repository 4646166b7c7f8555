(* The language that emit.cpp prints, and its two meanings: [run], by Flocq's IEEE 754 operations with
   their infinities and NaN, and [model], over the reals with rounding. They agree wherever a
   computed bound on the magnitudes shows that nothing overflows. *)
Require Import Reals ZArith Lra Lia Bool.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding.

Inductive expr :=
  | Input (i : Z) | Pow2 (e : Z) | Neg (a : expr) | Abs (a : expr)
  | Add (a b : expr) | Sub (a b : expr) | Mul (a b : expr) | Div (a b : expr) | Fma (a b c : expr).

Inductive condition :=
  | Less (a b : expr) | AtMost (a b : expr) | Equal (a b : expr) | Both (p q : condition).

Notation double := (binary_float 53 1024).
#[export] Instance exponent_wide : Prec_lt_emax 53 1024 := eq_refl.

Definition power (e : Z) : double := binary_normalize 53 1024 _ _ mode_NE 1 e false.

Fixpoint run (input : Z -> double) (e : expr) : double :=
  match e with
  | Input i => input i
  | Pow2 n => power n
  | Neg a => Bopp (run input a)
  | Abs a => Babs (run input a)
  | Add a b => Bplus mode_NE (run input a) (run input b)
  | Sub a b => Bminus mode_NE (run input a) (run input b)
  | Mul a b => Bmult mode_NE (run input a) (run input b)
  | Div a b => Bdiv mode_NE (run input a) (run input b)
  | Fma a b c => Bfma mode_NE (run input a) (run input b) (run input c)
  end.

Fixpoint holds (input : Z -> double) (p : condition) : bool :=
  match p with
  | Less a b => Bltb (run input a) (run input b)
  | AtMost a b => Bleb (run input a) (run input b)
  | Equal a b => Beqb (run input a) (run input b)
  | Both p q => holds input p && holds input q
  end.

Fixpoint model (input : Z -> R) (e : expr) : R :=
  match e with
  | Input i => input i
  | Pow2 n => two_to n
  | Neg a => - model input a
  | Abs a => Rabs (model input a)
  | Add a b => rnd (model input a + model input b)
  | Sub a b => rnd (model input a - model input b)
  | Mul a b => rnd (model input a * model input b)
  | Div a b => rnd (model input a / model input b)
  | Fma a b c => rnd (model input a * model input b + model input c)
  end.

(* A bound on the exponent, for inputs up to 2^200 and divisors of at least 2^-200. *)
Fixpoint size (e : expr) : Z :=
  match e with
  | Input _ => 200
  | Pow2 n => n
  | Neg a | Abs a => size a
  | Add a b | Sub a b => Z.max (size a) (size b) + 1
  | Mul a b => size a + size b
  | Div a _ => size a + 200
  | Fma a b c => Z.max (size a + size b) (size c) + 1
  end%Z.

Fixpoint in_range (e : expr) : bool :=
  ((-1074 <=? size e) && (size e <? 1024))%Z &&
  match e with
  | Input _ | Pow2 _ => true
  | Neg a | Abs a => in_range a
  | Add a b | Sub a b | Mul a b | Div a b => in_range a && in_range b
  | Fma a b c => in_range a && in_range b && in_range c
  end.

Fixpoint divisors (P : expr -> Prop) (e : expr) : Prop :=
  match e with
  | Input _ | Pow2 _ => True
  | Neg a | Abs a => divisors P a
  | Add a b | Sub a b | Mul a b => divisors P a /\ divisors P b
  | Div a b => divisors P a /\ divisors P b /\ P b
  | Fma a b c => divisors P a /\ divisors P b /\ divisors P c
  end.

Definition bounded_by (n : Z) (x : double) (v : R) :=
  is_finite x = true /\ B2R x = v /\ Rabs v <= two_to n.

Lemma no_overflow n x : (-1074 <= n < 1024)%Z -> Rabs x <= two_to n ->
  Rabs (rnd x) <= two_to n /\
  Rlt_bool (Rabs (round radix2 (SpecFloat.fexp 53 1024) (round_mode mode_NE) x)) (two_to 1024) = true.
Proof.
  intros Hn H. assert (B : Rabs (rnd x) <= two_to n).
  { apply abs_round_le_generic; auto with typeclass_instances.
    apply generic_format_FLT_bpow; auto with typeclass_instances; lia. }
  split; [assumption|]. apply Rlt_bool_true. eapply Rle_lt_trans; [exact B | apply bpow_lt; lia].
Qed.

Lemma size_of_sum x y m n :
  Rabs x <= two_to m -> Rabs y <= two_to n -> Rabs (x + y) <= two_to (Z.max m n + 1).
Proof.
  intros. pose proof (Rabs_triang x y). rewrite bpow_plus.
  pose proof (bpow_le radix2 _ _ (Z.le_max_l m n)). pose proof (bpow_le radix2 _ _ (Z.le_max_r m n)).
  change (two_to 1) with 2. lra.
Qed.

Lemma size_of_product x y m n :
  Rabs x <= two_to m -> Rabs y <= two_to n -> Rabs (x * y) <= two_to (m + n).
Proof. rewrite bpow_plus. apply abs_mult. Qed.

Lemma power_value n : (-1074 <= n < 1024)%Z -> bounded_by n (power n) (two_to n).
Proof.
  intros Hn. assert (B : Rabs (two_to n) <= two_to n) by (rewrite Rabs_pos_eq; [lra | apply bpow_ge_0]).
  generalize (binary_normalize_correct 53 1024 _ _ mode_NE 1 n false). cbv zeta.
  rewrite F2R_bpow, (proj2 (no_overflow n _ Hn B)). intros (V & F & _).
  repeat split; try assumption. unfold power; rewrite V.
  apply round_generic; auto with typeclass_instances.
  apply (generic_format_FLT_bpow radix2 (-1074) 53); lia.
Qed.

Section Agreement.
  Variable input : Z -> double.
  Let real i := B2R (input i).
  Hypothesis inputs_bounded : forall i, bounded_by 200 (input i) (real i).

  Theorem run_is_model e :
    in_range e = true -> divisors (fun d => two_to (-200) <= Rabs (model real d)) e ->
    bounded_by (size e) (run input e) (model real e).
  Proof.
    induction e as [i|n|a IHa|a IHa|a IHa b IHb|a IHa b IHb|a IHa b IHb|a IHa b IHb|a IHa b IHb c IHc];
      cbn [in_range divisors run model]; rewrite !andb_true_iff, Z.leb_le, Z.ltb_lt;
      intros (Hn & Hr) Hd; cbn [size] in *;
      try (destruct IHa as (Fa & <- & Ba); [tauto..|]);
      try (destruct IHb as (Fb & Vb & Bb); [tauto..|rewrite <- Vb in *]);
      try (destruct IHc as (Fc & <- & Bc); [tauto..|]).
    - apply inputs_bounded.
    - now apply power_value.
    - unfold bounded_by. now rewrite is_finite_Bopp, B2R_Bopp, Rabs_Ropp.
    - unfold bounded_by. now rewrite is_finite_Babs, B2R_Babs, Rabs_Rabsolu.
    - destruct (no_overflow _ _ Hn (size_of_sum _ _ _ _ Ba Bb)) as (B & Fits).
      generalize (Bplus_correct _ _ _ _ mode_NE _ _ Fa Fb). now rewrite Fits.
    - destruct (no_overflow _ _ Hn (size_of_sum _ _ _ _ Ba (abs_opp _ _ Bb))) as (B & Fits).
      generalize (Bminus_correct _ _ _ _ mode_NE _ _ Fa Fb). unfold Rminus. now rewrite Fits.
    - destruct (no_overflow _ _ Hn (size_of_product _ _ _ _ Ba Bb)) as (B & Fits).
      generalize (Bmult_correct _ _ _ _ mode_NE (run input a) (run input b)). now rewrite Fits, Fa, Fb.
    - destruct Hd as (_ & _ & Hd). pose proof (bpow_gt_0 radix2 (-200)) as Hp.
      assert (Z : B2R (run input b) <> 0) by (intros Z; rewrite Z, Rabs_R0 in Hd; lra).
      assert (Bi : Rabs (/ B2R (run input b)) <= two_to 200).
      { rewrite Rabs_inv. change 200%Z with (- -200)%Z. rewrite bpow_opp. now apply Rinv_le. }
      destruct (no_overflow _ _ Hn (size_of_product _ _ _ _ Ba Bi)) as (B & Fits).
      generalize (Bdiv_correct _ _ _ _ mode_NE (run input a) _ Z). unfold Rdiv. now rewrite Fits, Fa.
    - destruct (no_overflow _ _ Hn (size_of_sum _ _ _ _ (size_of_product _ _ _ _ Ba Bb) Bc)) as (B & Fits).
      generalize (Bfma_correct _ _ _ _ mode_NE _ _ _ Fa Fb Fc). cbv zeta. now rewrite Fits.
  Qed.

  Fixpoint model_holds (p : condition) : Prop :=
    match p with
    | Less a b => model real a < model real b
    | AtMost a b => model real a <= model real b
    | Equal a b => model real a = model real b
    | Both p q => model_holds p /\ model_holds q
    end.

  Definition safe e :=
    in_range e = true /\ divisors (fun d => two_to (-200) <= Rabs (model real d)) e.

  Fixpoint safe_condition (p : condition) : Prop :=
    match p with
    | Less a b | AtMost a b | Equal a b => safe a /\ safe b
    | Both p q => safe_condition p /\ safe_condition q
    end.

  Theorem holds_in_model p : safe_condition p -> holds input p = true -> model_holds p.
  Proof.
    induction p as [a b|a b|a b|p IHp q IHq]; cbn;
      try (intros ((Ra & Da) & Rb & Db);
           destruct (run_is_model a Ra Da) as (Fa & <- & _), (run_is_model b Rb Db) as (Fb & <- & _)).
    - rewrite Bltb_correct by assumption. now case Rlt_bool_spec.
    - rewrite Bleb_correct by assumption. now case Rle_bool_spec.
    - rewrite Beqb_correct by assumption. now case Req_bool_spec.
    - rewrite andb_true_iff. tauto.
  Qed.

  Theorem less_in_model a b : safe_condition (Less a b) ->
    holds input (Less a b) = true <-> model real a < model real b.
  Proof.
    intros ((Ra & Da) & Rb & Db). cbn.
    destruct (run_is_model a Ra Da) as (Fa & <- & _), (run_is_model b Rb Db) as (Fb & <- & _).
    rewrite Bltb_correct by assumption. case Rlt_bool_spec; split; (easy || lra).
  Qed.
End Agreement.

(* Proves [safe] and [safe_condition] for a given expression, from bounds on its divisors. *)
Ltac safety :=
  repeat lazymatch goal with
         | |- in_range _ = true => vm_compute; reflexivity
         | |- _ <= _ => assumption
         | |- _ => split
         end.
