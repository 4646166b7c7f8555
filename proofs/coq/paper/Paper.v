(* How far rounding can mislead the paper's Clip, as fixed in src/clipcheck/paper.hpp. The inputs are
   x1 y1 x2 y2 xL yB xR yT. *)
Require Import Reals ZArith Lra Lia List.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Expression Clipcheck.Emitted Clipcheck.Guard
  Clipcheck.Filter Clipcheck.CutError Clipcheck.RoughCut Clipcheck.Grid.
Import ListNotations.

(* The value without rounding. *)
Fixpoint ideal (input : Z -> R) (e : expr) : R :=
  match e with
  | Input i => input i
  | Sub a b => ideal input a - ideal input b
  | Mul a b => ideal input a * ideal input b
  | _ => 0
  end.

(* Which inputs play the parts of p + (k - a)(q - p) / (b - a) at a side, its cut, and its predicates
   with the corner that each tests. *)
Record side := { k : Z; a : Z; b : Z; p : Z; q : Z; cut : expr; predicates : list (condition * Z) }.

Definition sides :=
  [Build_side 4 0 2 1 3 left_cut [(left_first, 7); (left_second, 5)];
   Build_side 6 0 2 1 3 right_cut [(right_first, 7); (right_second, 5)];
   Build_side 5 1 3 0 2 bottom_cut [(bottom_first, 4); (bottom_second, 6)];
   Build_side 7 1 3 0 2 top_cut [(top_first, 4); (top_second, 6)]]%Z.

Definition ordinary x := x = 0 \/ two_to (-30) <= Rabs x.

Lemma ordinary_apart x y : is_double x -> is_double y -> ordinary x -> ordinary y -> x <> y ->
  two_to (-82) <= Rabs (x - y).
Proof.
  assert (M : forall z, is_double z -> ordinary z -> exists m, z = IZR m * two_to (-82)).
  { intros z D [-> | L]; [exists 0%Z; ring | now apply large_is_multiple]. }
  intros Dx Dy Ox Oy. destruct (M x Dx Ox) as (m & ->), (M y Dy Oy) as (n & ->). apply multiples_apart.
Qed.

Lemma one_cut k a b p q M : is_double k -> is_double a -> is_double b ->
  two_to (-82) <= Rabs (rnd (b - a)) -> a <= k <= b \/ b <= k <= a ->
  two_to (-30) <= M -> Rabs p <= M -> Rabs q <= M ->
  Rabs (rnd (p + rnd (rnd (rnd (q - p) * rnd (k - a)) / rnd (b - a))) - (p + (k - a) / (b - a) * (q - p)))
    <= 12 * u * M.
Proof.
  intros Dk Da Db Run Between Large Hp Hq. assert (Positive : 0 < M) by numbers.
  assert (Z : rnd (b - a) <> 0) by (intros Z; rewrite Z, Rabs_R0 in Run; numbers).
  destruct (share_of_rounded k a b Dk Da Db Z Between) as (g & Share & Bg & Range).
  revert Share Range Run Z. generalize ((k - a) / (b - a)) (rnd (k - a)) (rnd (b - a)).
  intros t reach run Share Range Run Z. assert (Bt : Rabs t <= 1) by (apply Rabs_le; lra).
  replace reach with ((t + t * g) * run) by (rewrite <- Share; now field).
  destruct (as_fraction p M 1) as (p' & -> & Bp), (as_fraction q M 1) as (q' & -> & Bq); try lra.
  assert (Unit : two_to (-900) <= Rabs M) by (rewrite Rabs_pos_eq; numbers).
  assert (Area : two_to (-900) <= Rabs (M * run)).
  { rewrite Rabs_mult, (Rabs_pos_eq M) by lra. apply Rle_trans with (two_to (-30) * two_to (-82)).
    - rewrite <- bpow_plus. now apply bpow_le.
    - apply Rmult_le_compat; auto using bpow_ge_0. }
  assert (Bx : Rabs (p' + t * (q' - p')) <= 1).
  { apply Rabs_le_inv in Bp, Bq. apply Rabs_le. clear - Bp Bq Range. split; nra. }
  round_step Unit (q' * M - p' * M) (q' - p') 2 err1 H1. { ring. } rewrite H1.
  set (y := (q' - p' + err1) * (t + t * g)).
  assert (By : Rabs y <= 2.001) by (unfold y; bound).
  round_step Area ((q' - p' + err1) * M * ((t + t * g) * run)) y 2.001 err2 H2. { unfold y; ring. } rewrite H2.
  round_step Unit ((y + err2) * (M * run) / run) (y + err2) 2.002 err3 H3. { now field. } rewrite H3.
  set (slip := err1 * (t + t * g) + (q' - p') * t * g + err2 + err3).
  assert (Bs : Rabs slip <= 10.5 * u) by (unfold slip; bound).
  round_step Unit (p' * M + (y + err2 + err3) * M) (p' + t * (q' - p') + slip) 1.001 err4 H4.
  { unfold slip, y; ring. }
  rewrite H4. replace (_ - _) with ((slip + err4) * M) by ring.
  rewrite Rabs_mult, (Rabs_pos_eq M) by lra. apply Rmult_le_compat_r; [lra | bound].
Qed.

(* Two products of differences compare rightly, unless they are close. *)
Lemma one_comparison a b c d e f g h S :
  Forall (fun x => is_double x) [a; b; c; d; e; f; g; h] -> two_to (-112) <= S ->
  let l := (a - b) * (c - d) in let r := (e - f) * (g - h) in
  Rabs l + Rabs r <= 2 * S ->
  (rnd (rnd (a - b) * rnd (c - d)) < rnd (rnd (e - f) * rnd (g - h)) <-> l < r) \/ Rabs (l - r) <= 7 * u * S.
Proof.
  intros D Large l r Sum. rewrite !Forall_cons_iff in D.
  assert (L := product_error a b c d ltac:(tauto) ltac:(tauto) ltac:(tauto) ltac:(tauto)).
  assert (R := product_error e f g h ltac:(tauto) ltac:(tauto) ltac:(tauto) ltac:(tauto)).
  assert (Tiny : two_to (-1074) <= u * u * S).
  { apply Rle_trans with (u * u * two_to (-112)); [|unfold u; lra].
    replace (u * u) with (two_to (-106)) by (clear; numbers). rewrite <- bpow_plus. now apply bpow_le. }
  pose proof (bpow_gt_0 radix2 (-112)) as Positive. cbv zeta in L, R. fold l in L. fold r in R.
  revert L R Tiny Large Positive Sum. clearbody l r. clear.
  generalize (rnd (rnd (a - b) * rnd (c - d))) (rnd (rnd (e - f) * rnd (g - h))) (two_to (-1074)) (two_to (-112)).
  intros l' r' tiny floor L R Tiny Large Positive Sum.
  pose proof (Rabs_triang_inv l' l) as L'. pose proof (Rabs_triang_inv r' r) as R'.
  rewrite Rabs_minus_sym in L', R'.
  assert (E : Rabs (l - l') + Rabs (r - r') <= 7 * u * S) by (unfold u in *; lra).
  destruct (Rle_or_lt (Rabs (l - r)) (7 * u * S)) as [Close | Far]; [now right | left].
  clear - E Far. split_Rabs; split; lra.
Qed.

Section Paper.
  Variables (input : Z -> double) (s : side) (M : R).
  Let real i := B2R (input i).
  Definition crossing_at := real (p s) + (real (k s) - real (a s)) / (real (b s) - real (a s)) * (real (q s) - real (p s)).

  (* Clip has found the first end beyond the side, and the second not. *)
  Definition reaches := real (a s) < real (k s) <= real (b s) \/ real (b s) <= real (k s) < real (a s).

  Hypothesis a_side : In s sides.
  Hypothesis guard : guarded input.
  Hypothesis in_range : forall i, ordinary (real i).
  Hypothesis crosses : reaches.
  Hypothesis M_bounds : two_to (-30) <= M /\ Rabs (real (p s)) <= M /\ Rabs (real (q s)) <= M.

  Let D i : is_double (real i) := input_is_double _.

  Lemma run_is_ordinary : two_to (-82) <= Rabs (real (b s) - real (a s)).
  Proof. apply ordinary_apart; auto. unfold reaches in crosses. lra. Qed.

  Theorem paper_cut_error :
    is_finite (run input (cut s)) = true /\ Rabs (B2R (run input (cut s)) - crossing_at) <= 12 * u * M.
  Proof.
    pose proof (rnd_at_least (-82) _ ltac:(lia) run_is_ordinary) as Run.
    pose proof (Rle_trans _ _ _ (bpow_le radix2 (-200) (-82) ltac:(lia)) Run) as Safe.
    assert (E := one_cut _ _ _ (real (p s)) (real (q s)) M (D (k s)) (D (a s)) (D (b s)) Run
                   ltac:(unfold reaches in crosses; lra) ltac:(tauto) ltac:(tauto) ltac:(tauto)).
    unfold crossing_at. revert Safe E.
    destruct a_side as [<- | [<- | [<- | [<- | []]]]]; intros Safe E;
      match goal with |- context [run input ?e] =>
        destruct (run_is_model _ (guarded_bounded _ guard) e) as (F & -> & _); [safety..|]
      end; exact (conj F E).
  Qed.

  (* The predicate has its exact value, unless the line crosses the side that near the corner. *)
  Theorem paper_predicate_error l r corner :
    In (Less l r, corner) (predicates s) -> Rabs (real corner) <= M ->
    (holds input (Less l r) = true <-> ideal real l < ideal real r) \/
    Rabs (real corner - crossing_at) <= 7 * u * M.
  Proof.
    intros Listed Corner. pose proof run_is_ordinary as Run. destruct M_bounds as (Large & Bp & Bq).
    set (w := Rabs (real (b s) - real (a s))) in *.
    assert (Area : two_to (-112) <= M * w).
    { change (-112)%Z with (-30 + -82)%Z. rewrite bpow_plus. apply Rmult_le_compat; auto using bpow_ge_0. }
    set (x := (real (k s) - real (b s)) * (real (p s) - real corner)).
    set (y := (real (a s) - real (k s)) * (real corner - real (q s))).
    assert (Sum : Rabs x + Rabs y <= 2 * (M * w)).
    { pose proof (abs_mult _ _ _ _ (Rle_refl (Rabs (real (k s) - real (b s)))) (abs_minus _ _ _ _ Bp Corner)) as X.
      pose proof (abs_mult _ _ _ _ (Rle_refl (Rabs (real (a s) - real (k s)))) (abs_minus _ _ _ _ Corner Bq)) as Y.
      replace w with (Rabs (real (k s) - real (b s)) + Rabs (real (a s) - real (k s))); [unfold x, y; lra|].
      unfold w, reaches in *. clear - crosses. split_Rabs; lra. }
    assert (Near : Rabs (x - y) <= 7 * u * (M * w) -> Rabs (real corner - crossing_at) <= 7 * u * M).
    { intros H. apply Rmult_le_reg_r with w; [pose proof (bpow_gt_0 radix2 (-82)); lra|].
      unfold w at 1. rewrite <- Rabs_mult. replace (_ * (_ - _)) with (x - y); [lra|].
      unfold x, y, crossing_at. field. unfold reaches in crosses. lra. }
    assert (Products : exists i j m n i' j' m' n',
      l = Mul (Sub (Input i) (Input j)) (Sub (Input m) (Input n)) /\
      r = Mul (Sub (Input i') (Input j')) (Sub (Input m') (Input n')) /\
      (ideal real l = x /\ ideal real r = y \/ ideal real l = y /\ ideal real r = x)).
    { unfold x, y. clear - a_side Listed.
      destruct a_side as [<- | [<- | [<- | [<- | []]]]]; destruct Listed as [[= <- <- <-] | [[= <- <- <-] | []]];
        do 8 eexists; (split; [reflexivity | split; [reflexivity|]]);
        cbv - [real Rmult Rminus]; solve [left; split; ring | right; split; ring]. }
    destruct Products as (i & j & m & n & i' & j' & m' & n' & -> & -> & Which). cbn [ideal] in *.
    destruct (one_comparison (real i) (real j) (real m) (real n) (real i') (real j') (real m') (real n') (M * w))
      as [Right | Close]; [repeat constructor; apply D | assumption | | |].
    - destruct Which as [(-> & ->) | (-> & ->)]; lra.
    - left. rewrite <- Right. apply (less_in_model _ (guarded_bounded _ guard)). safety.
    - right. apply Near. destruct Which as [(<- & <-) | (<- & <-)]; [|rewrite Rabs_minus_sym]; exact Close.
  Qed.
End Paper.

(* From (1, 1) to (2, 2), against a window whose bounds are all 2. *)
Example paper_assumptions_hold : exists input M, forall s, In s sides ->
  guarded input /\ (forall i, ordinary (B2R (input i))) /\ reaches input s /\
  two_to (-30) <= M /\ (forall i, Rabs (B2R (input i)) <= M) /\
  exists l r corner, In (Less l r, corner) (predicates s).
Proof.
  destruct (power_value 0) as (_ & One & _), (power_value 1) as (_ & Two & _); try lia.
  exists (fun i => if (i <? 2)%Z then power 0 else power 1), 2. intros s S. repeat split.
  - intros i. destruct (i <? 2)%Z; vm_compute; reflexivity.
  - intros i. right. destruct (i <? 2)%Z; rewrite ?One, ?Two, Rabs_pos_eq; numbers.
  - destruct S as [<- | [<- | [<- | [<- | []]]]]; left; cbn - [power]; rewrite One, Two; numbers.
  - numbers.
  - intros i. destruct (i <? 2)%Z; rewrite ?One, ?Two, Rabs_pos_eq; numbers.
  - destruct S as [<- | [<- | [<- | [<- | []]]]]; do 3 eexists; left; reflexivity.
Qed.
