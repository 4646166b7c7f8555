(* enclose_cut of src/clipcheck/detail/cut-inl.hpp gives a double on each side of the exact crossing.
   So if both round to one float or integer, the crossing does too. *)
Require Import Reals ZArith Lra List.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Expression Clipcheck.Emitted Clipcheck.Guard
  Clipcheck.Cut.
Import ListNotations.

Lemma small_error x c : Rabs x <= c -> exists d, rnd x = x + d /\ Rabs d <= u * c + two_to (-1074).
Proof.
  intros H. exists (rnd x - x). split; [ring|]. pose proof (rnd_error x). unfold u in *. lra.
Qed.

(* The quotient of two rounded differences, beside the exact t. *)
Lemma share_of_rounded k a b : is_double k -> is_double a -> is_double b -> rnd (b - a) <> 0 ->
  a <= k <= b \/ b <= k <= a ->
  let t := (k - a) / (b - a) in
  exists g, rnd (k - a) / rnd (b - a) = t + t * g /\ Rabs g <= 2.1 * u /\ 0 <= t <= 1.
Proof.
  intros Hk Ha Hb Z Between t.
  destruct (difference_error k a Hk Ha) as (e & He & E), (difference_error b a Hb Ha) as (f & Hf & F).
  apply Rabs_le_inv in He, Hf.
  assert (N : b - a <> 0) by (rewrite F; apply Rmult_integral_contrapositive_currified; unfold u in *; lra).
  set (g := (f - e) / (1 + e)). exists g. split; [|split].
  - unfold t, g. set (x := rnd (k - a)) in *. set (y := rnd (b - a)) in *. rewrite E, F.
    field. unfold u in *. repeat split; lra.
  - assert (g * (1 + e) = f - e) by (unfold g; field; unfold u in *; lra).
    clearbody g. clear - H He Hf. apply Rabs_le. unfold u in *. split; nra.
  - assert (t * (b - a) = k - a) by (unfold t; now field).
    clearbody t. clear - H N Between. destruct (Rdichotomy _ _ N), Between; split; nra.
Qed.

Lemma share_error k a b : is_double k -> is_double a -> is_double b -> rnd (b - a) <> 0 ->
  a <= k <= b \/ b <= k <= a ->
  exists d, rnd (rnd (k - a) / rnd (b - a)) = (k - a) / (b - a) + d /\ Rabs d <= 4 * u /\
            Rabs ((k - a) / (b - a)) <= 1.
Proof.
  intros Hk Ha Hb Z Between. destruct (share_of_rounded k a b Hk Ha Hb Z Between) as (g & -> & G & Range).
  set (t := (k - a) / (b - a)) in *. assert (T : Rabs t <= 1) by (apply Rabs_le; lra).
  destruct (small_error (t + t * g) 1.5) as (d & -> & D); [bound|].
  assert (Rabs d <= 1.6 * u) by (clear - D; numbers).
  exists (t * g + d). repeat split; [ring | clear D; bound | assumption].
Qed.

Section RoughCut.
  Variable input : Z -> double.
  Let real i := B2R (input i).
  Let k := real 0. Let a := real 1. Let b := real 2. Let p := real 3. Let q := real 4.

  Hypothesis guard : guarded input.
  Hypothesis k_between : between input.
  Hypothesis run_is_large : two_to (-200) <= Rabs (rnd (b - a)).

  Lemma model_encloses : model real rough_below <= crossing input <= model real rough_above.
  Proof.
    assert (D : forall i, is_double (real i)) by (intros; apply input_is_double).
    assert (Z : rnd (b - a) <> 0).
    { intros Z. rewrite Z, Rabs_R0 in run_is_large. pose proof (bpow_gt_0 radix2 (-200)). lra. }
    destruct (share_error k a b (D _) (D _) (D _) Z k_between) as (d & T & Bd & Bt).
    destruct (difference_error q p (D _) (D _)) as (e & Be & E).
    set (rise := rnd (q - p)) in *.
    set (value := rnd (rnd (rnd (k - a) / rnd (b - a)) * rise + p)).
    set (radius := rnd (two_to (-49) * rnd (Rabs p + Rabs rise) + two_to (-600))).
    change (rnd (value - radius) <= p + (k - a) / (b - a) * (q - p) <= rnd (value + radius)).
    unfold value, radius. rewrite T, E. generalize dependent ((k - a) / (b - a)). intros t _ Bt.
    clearbody rise p. clear - Bd Bt Be.
    assert (Floor : 1024 * two_to (-1074) <= two_to (-600)).
    { change 1024 with (two_to 10). rewrite <- bpow_plus. now apply bpow_le. }
    replace (two_to (-49)) with (16 * u) by (clear; numbers).
    pose proof small_error as Round. pose proof (bpow_gt_0 radix2 (-1074)) as Tiny.
    revert Floor Round Tiny. generalize (two_to (-1074)) (two_to (-600)). intros tiny floor Floor Round Tiny.
    replace (t * (rise * (1 + e))) with (t * rise + t * e * rise) by ring.
    rewrite (Rmult_plus_distr_r t d rise).
    pose proof (Rabs_le_inv _ _ (abs_mult _ _ _ _ Bt (Rle_refl (Rabs rise)))) as X.
    pose proof (Rabs_le_inv _ _ (abs_mult _ _ _ _ Bd (Rle_refl (Rabs rise)))) as Y.
    pose proof (Rabs_le_inv _ _ (abs_mult _ _ _ _ (abs_mult _ _ _ _ Bt Be) (Rle_refl (Rabs rise)))) as W.
    pose proof (Rabs_le_inv _ _ (Rle_refl (Rabs p))) as P.
    revert X Y W P. generalize (t * e * rise) (t * rise) (d * rise) (Rabs rise) (Rabs p).
    intros w x y R S X Y W P. clear Bd Bt Be.
    destruct (Round (x + y + p) (1.1 * (S + R))) as (d1 & -> & D1%Rabs_le_inv); [apply Rabs_le; unfold u in *; lra|].
    destruct (Round (S + R) (S + R)) as (d2 & -> & D2%Rabs_le_inv); [apply Rabs_le; lra|].
    destruct (Round (16 * u * (S + R + d2) + floor) (17 * u * (S + R) + 2 * floor)) as (d3 & -> & D3%Rabs_le_inv);
      [apply Rabs_le; unfold u in *; lra|].
    split;
      match goal with |- context [rnd ?v] =>
        destruct (Round v (1.2 * (S + R) + 3 * floor)) as (d4 & -> & D4%Rabs_le_inv); [apply Rabs_le|]
      end; unfold u in *; lra.
  Qed.

  Theorem rough_cut_encloses :
    is_finite (run input rough_below) = true /\ is_finite (run input rough_above) = true /\
    B2R (run input rough_below) <= crossing input <= B2R (run input rough_above).
  Proof.
    pose proof (run_is_model _ (guarded_bounded _ guard)) as M.
    destruct (M rough_below) as (F1 & -> & _); [safety..|].
    destruct (M rough_above) as (F2 & -> & _); [safety..|].
    exact (conj F1 (conj F2 model_encloses)).
  Qed.

  (* FLT_exp (-149) 24 is float, and FIX_exp 0 the integers. *)
  Theorem rough_cut_rounds_once format {valid : Valid_exp format} :
    let narrow := round radix2 format ZnearestE in
    narrow (B2R (run input rough_below)) = narrow (B2R (run input rough_above)) ->
    narrow (B2R (run input rough_below)) = narrow (crossing input).
  Proof.
    intros narrow Same. destruct rough_cut_encloses as (_ & _ & Low & High).
    apply Rle_antisym; [|rewrite Same]; apply round_le; auto with typeclass_instances.
  Qed.
End RoughCut.

Example rough_cut_assumptions_hold : exists input,
  guarded input /\ between input /\ two_to (-200) <= Rabs (rnd (B2R (input 2%Z) - B2R (input 1%Z))).
Proof.
  destruct cut_assumptions_hold as (input & G & B & L & _). exists input.
  exact (conj G (conj B (run_is_large input G L))).
Qed.
