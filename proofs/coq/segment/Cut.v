(* The cut of src/clipcheck/detail/cut-inl.hpp is within its radius of the exact crossing, and when
   it says `certain`, its value is that crossing correctly rounded. *)
Require Import Reals ZArith Lra List.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Expression Clipcheck.Emitted Clipcheck.Guard
  Clipcheck.CutError.
Import ListNotations.

Lemma minus_zero_sum (a b : double) : is_finite a = true -> is_finite b = true ->
  Bplus mode_NE a b = B754_zero true -> B2R a = 0 /\ B2R b = 0.
Proof.
  intros Fa Fb E. generalize (Bplus_correct _ _ _ _ mode_NE a b Fa Fb). rewrite E.
  case Rlt_bool; [|now intros []].
  intros (Value & _ & Sign). symmetry in Value.
  apply (Plus_error.round_plus_eq_0 radix2 (FLT_exp (-1074) 53) ZnearestE) in Value;
    try apply input_is_double.
  rewrite Rcompare_Eq in Sign by assumption. apply Bool.andb_true_eq in Sign. destruct Sign as (A & B).
  assert (Negative : forall v : double, true = Bsign v -> B2R v <= 0).
  { intros [| | |s m e ?]; cbn [B2R Bsign]; try lra. intros <-. now apply F2R_le_0. }
  apply Negative in A, B. lra.
Qed.

Section Cut.
  Variable input : Z -> double.
  Let real i := B2R (input i).
  Let k := real 0. Let a := real 1. Let b := real 2. Let p := real 3. Let q := real 4.

  Definition crossing := p + (k - a) / (b - a) * (q - p).
  Definition between := a <= k <= b \/ b <= k <= a.

  Hypothesis guard : guarded input.
  Hypothesis k_between : between.

  Let high := model real cut_high.
  Let low := model real cut_low.
  Let radius := model real cut_radius.

  Lemma in_units : two_to (-200) <= Rabs (rnd (b - a)) ->
    exists E l x r, two_to (-900) <= E /\ low = l * E /\ radius = r * E /\
      crossing = high + (l + x) * E /\
      Rabs l <= 9 * u /\ Rabs x <= 50 * u * u /\ 120 * u * u <= r <= 130 * u * u.
  Proof.
    intros Run. assert (D : forall i, is_double (real i)) by (intros; apply input_is_double).
    destruct (two_difference k a (D _) (D _)) as (en & Ben & Reach & ReachLow).
    destruct (two_difference b a (D _) (D _)) as (ed & Bed & ExactRun & RunLow).
    destruct (two_difference q p (D _) (D _)) as (ee & Bee & Rise & RiseLow).
    assert (Large : Rabs (rnd (b - a)) <= two_to 201).
    { apply (run_is_model _ (guarded_bounded _ guard) (Sub (Input 2) (Input 1))); safety. }
    assert (Shorter : Rabs (rnd (k - a)) <= Rabs (rnd (b - a))).
    { rewrite <- !rnd_abs. apply rnd_le. unfold between in k_between. split_Rabs; lra. }
    set (run := rnd (b - a)) in *.
    assert (Z : run <> 0) by (intros Z; rewrite Z, Rabs_R0 in Run; numbers).
    assert (exists n, rnd (k - a) = n * run /\ Rabs n <= 1) as (n & En & Bn).
    { exists (rnd (k - a) / run). split; [now field|].
      apply Rmult_le_reg_r with (Rabs run); [now apply Rabs_pos_lt|]. rewrite <- Rabs_mult.
      replace (_ / run * run) with (rnd (k - a)) by now field. lra. }

    pose proof (Rabs_pos p). pose proof (Rabs_pos (rnd (q - p))).
    destruct (radius_size (Rabs p + Rabs (rnd (q - p)))) as (r & Er & Br); [lra|].
    set (E := Rabs p + Rabs (rnd (q - p)) + two_to (-501)) in *.
    assert (HE : two_to (-900) <= E) by (unfold E; numbers).
    destruct (as_fraction p E 1) as (p' & Ep & Bp); [unfold E; numbers..|].
    destruct (as_fraction (rnd (q - p)) E 1) as (e & Ee & Be); [unfold E; numbers..|].

    destruct (quotient_error run n en ed (conj Run Large) Bn Ben Bed) as (Bt & Btl & Bdt).
    assert (Dp : is_double (p' * E)) by (rewrite <- Ep; apply D).
    destruct (result_error E p' e ee _ _ _ HE Dp Bp Be Bee Bt Btl Bdt) as (l & x & El & Bl & Bx & Ex).
    rewrite <- En, <- Ee, <- Ep, <- ReachLow, <- RunLow in El, Ex. rewrite <- RiseLow in El.
    exists E, l, x, r. repeat split; try assumption; try apply Br.
    etransitivity; [|exact Ex]. unfold crossing. rewrite <- Rise. f_equal. f_equal.
    rewrite ExactRun, Reach at 1. rewrite En at 1. apply Rabs_le_inv in Bed. field.
    split; [numbers | assumption].
  Qed.

  Lemma run_is_large : holds input cut_bounded = true -> two_to (-200) <= Rabs (rnd (b - a)).
  Proof. apply (holds_in_model _ (guarded_bounded _ guard) cut_bounded). safety. Qed.

  Theorem cut_within_radius : holds input cut_bounded = true ->
    let value e := B2R (run input e) in
    Forall (fun e => is_finite (run input e) = true) [cut_high; cut_low; cut_radius] /\
    Rabs (crossing - (value cut_high + value cut_low)) <= value cut_radius.
  Proof.
    intros H%run_is_large value. unfold value.
    pose proof (run_is_model _ (guarded_bounded _ guard)) as M.
    destruct (M cut_high) as (F1 & -> & _); [safety..|].
    destruct (M cut_low) as (F2 & -> & _); [safety..|].
    destruct (M cut_radius) as (F3 & -> & _); [safety..|].
    split; [now repeat apply Forall_cons|].
    change (Rabs (crossing - (high + low)) <= radius).
    destruct (in_units H) as (E & l & x & r & HE & -> & -> & -> & _ & Bx%Rabs_le_inv & Br).
    assert (0 < E) by numbers. apply Rabs_le. clear - Bx Br H0. unfold u in *. nra.
  Qed.

  Lemma ends_of_the_interval : holds input cut_bounded = true ->
    rnd (low - radius) < rnd (low + radius) /\
    high + rnd (low - radius) <= crossing <= high + rnd (low + radius).
  Proof.
    intros H%run_is_large.
    destruct (in_units H) as (E & l & x & r & HE & El & Er & Ex & Bl & Bx%Rabs_le_inv & Br).
    assert (Unit : two_to (-900) <= Rabs E) by (eapply Rle_trans; [exact HE | apply Rle_abs]).
    assert (Ar : Rabs r <= 130 * u * u) by (apply Rabs_le; clear - Br; numbers).
    round_step Unit (low - radius) (l - r) (10 * u) err1 Below. { rewrite El, Er; ring. }
    round_step Unit (low + radius) (l + r) (10 * u) err2 Above. { rewrite El, Er; ring. }
    apply Rabs_le_inv in Berr1, Berr2. rewrite Ex, Below, Above. clear - HE Bx Br Berr1 Berr2.
    split; [apply Rmult_lt_compat_r | split; apply Rplus_le_compat_l, Rmult_le_compat_r]; numbers.
  Qed.

  Theorem cut_correctly_rounded : holds input cut_certain = true ->
    is_finite (run input cut_value) = true /\ B2R (run input cut_value) = rnd crossing /\
    run input cut_value <> B754_zero true.
  Proof.
    intros C. pose proof (proj1 (andb_prop _ _ C)) as Bounded. pose proof (run_is_large Bounded) as H.
    destruct (ends_of_the_interval Bounded) as (Apart & Low & High).
    apply (holds_in_model _ (guarded_bounded _ guard)) in C; [|safety]. destruct C as (_ & C).
    change (rnd (high + rnd (low - radius)) = rnd (high + rnd (low + radius))) in C.
    pose proof (run_is_model _ (guarded_bounded _ guard)) as M.
    destruct (M cut_value) as (F & -> & _); [safety..|]. split; [assumption|]. split.
    - change (rnd (high + rnd (low - radius)) = rnd crossing).
      apply Rle_antisym; [|rewrite C]; now apply rnd_le.
    - destruct (M cut_high) as (F1 & V1 & _); [safety..|].
      destruct (M (Sub cut_low cut_radius)) as (F2 & V2 & _); [safety..|].
      intros (A & B)%(minus_zero_sum _ _ F1 F2). rewrite V1 in A. rewrite V2 in B.
      change (high = 0) in A. change (rnd (low - radius) = 0) in B. rewrite A, B, !Rplus_0_l in C.
      unfold rnd at 1 2 in C.
      rewrite round_0, round_generic in C by (apply rnd_is_double || auto with typeclass_instances). lra.
  Qed.
End Cut.

Example cut_assumptions_hold : exists input,
  guarded input /\ between input /\ holds input cut_bounded = true /\ holds input cut_certain = true.
Proof.
  set (input := integers [1; 0; 3; 1; 2]%Z). exists input.
  assert (G : guarded input) by (unfold input; guarded_integers).
  split; [exact G|]. split; [left | split; vm_compute; reflexivity].
  apply (holds_in_model _ (guarded_bounded _ G)
    (Both (AtMost (Input 1) (Input 0)) (AtMost (Input 0) (Input 2))));
    [safety | vm_compute; reflexivity].
Qed.
