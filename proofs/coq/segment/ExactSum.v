(* The sum of src/clipcheck/detail/exact_sum.hpp is exact, and its leading part has its sign. *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Expression Clipcheck.Grid Clipcheck.Reasoning Clipcheck.Values
  Clipcheck.EmittedFallback Clipcheck.Digits.
Import ListNotations.
Local Open Scope Z_scope.

Fixpoint span (d : Z -> Z) i n := match n with O => 0 | S n => d i + 2 ^ 32 * span d (i + 1) n end.

(* The number that the digits from i up make. *)
Definition from d i := span d i (Z.to_nat (132 - i)).

Lemma from_next d i : i < 132 -> from d i = d i + 2 ^ 32 * from d (i + 1).
Proof.
  intros. unfold from. now replace (Z.to_nat (132 - i)) with (S (Z.to_nat (132 - (i + 1)))) by lia.
Qed.

Lemma from_zeros d i : (forall j, i <= j -> d j = 0) -> from d i = 0.
Proof.
  unfold from. generalize (Z.to_nat (132 - i)). intros n. revert i.
  induction n as [|n IH]; intros i Zero; cbn [span]; [easy|]. rewrite IH, Zero; intros; try apply Zero; lia.
Qed.

Lemma from_set d i v : 0 <= i < 132 -> from (Array.set d i (d i + v)) 0 = from d 0 + v * 2 ^ (32 * i).
Proof.
  assert (H : forall n j, span (Array.set d i (d i + v)) j n =
                span d j n + if (j <=? i) && (i <? j + Z.of_nat n) then v * 2 ^ (32 * (i - j)) else 0).
  { induction n as [|n IH]; intros j; cbn [span]; [destruct (_ && _) eqn:E; lia|].
    rewrite IH. unfold Array.set. destruct (Z.eqb_spec j i) as [-> | ?].
    - replace (_ && _) with false by lia. replace (_ && _) with true by lia. rewrite Z.sub_diag.
      simpl (2 ^ (32 * 0)). lia.
    - destruct (_ && _) eqn:E; [replace (_ && _) with true by lia | replace (_ && _) with false by lia;
        lia].
      replace (32 * (i - j)) with (32 + 32 * (i - (j + 1))) by lia. rewrite Z.pow_add_r by lia. ring. }
  intros I. unfold from. rewrite H. replace (_ && _) with true by lia. now rewrite (Z.sub_0_r i).
Qed.

(* The sum is x, after at most `count` products. *)
Definition sum_is sum count x :=
  IZR (from (digits sum) 0) = (x * two_to 2148)%R /\
  (forall i, Z.abs (digits sum i) <= count * 5 * 2 ^ 34) /\
  (forall i, i < lowest sum \/ highest sum < i -> digits sum i = 0) /\
  0 <= lowest sum /\ -1 <= highest sum < 132.

Lemma empty_sum : sum_is {| digits := Array.zeros; lowest := 132; highest := -1 |} 0 0.
Proof. split; [now rewrite Rmult_0_l, from_zeros | easy]. Qed.

Section OneProduct.
  Variables (before : Z -> Z) (first : Z).

  Definition grown d size total :=
    from d 0 = total /\ (forall i, Z.abs (d i) <= size * 2 ^ 34) /\ forall i, i < first \/ first + 4 < i ->
      d i = before i.

  Lemma add_to_digit {B} d size total i v (rest : Z -> option B) Q :
    grown d size total -> size < 64 -> 0 <= first <= i /\ i <= first + 4 < 132 -> - 2 ^ 34 <= v <= 2 ^ 34 ->
    (grown (Array.set d i (d i + v)) (size + 1) (total + v * 2 ^ (32 * i)) -> ensures (rest (d i + v)) Q) ->
    ensures (do old <- Array.get 132 d i; do new <- Integer.add old v; rest new) Q.
  Proof.
    intros (<- & Small & Same) Size I V Rest. pose proof (Small i).
    unfold Array.get, within at 1. replace (_ && _) with true by lia. cbn [bind]. fits. apply Rest.
    split; [apply from_set; lia|]. unfold Array.set.
    split; intros j; case Z.eqb_spec; intros; auto; specialize (Small j); lia.
  Qed.
End OneProduct.

Theorem add_product_right sum count x a b u v doublings :
  sum_is sum count x -> has_value a u -> has_value b v -> count < 12 -> 0 <= doublings <= 1 ->
  ensures (add_product sum a b doublings)
    (fun next => sum_is next (count + 1) (x + u * v * two_to doublings)).
Proof.
  intros (Total & Small & Zero & Low & High) (Fa & <-) (Fb & <-) Count Doublings. unfold add_product.
  call (split_exact a) as [m p s] (M & P & S & A). call (split_exact b) as [m' p' s'] (M' & P' & S' & B).
  cbn [significand place sign_bit] in *. compare_integers.
  set (sign := if s =? s' then 1 else -1).
  assert (Product : (IZR (from (digits sum) 0 + sign * (m * m') * 2 ^ (p + p' + doublings)) =
                     (x + B2R a * B2R b * two_to doublings) * two_to 2148)%R).
  { replace sign with ((1 - 2 * s) * (1 - 2 * s')) by (unfold sign; case Z.eqb_spec; nia).
    rewrite !Z.pow_add_r, plus_IZR, Total by lia.
    replace (_ * (2 ^ p * 2 ^ p' * _)) with
      ((1 - 2 * s) * m * 2 ^ p * ((1 - 2 * s') * m' * 2 ^ p') * 2 ^ doublings) by ring.
    rewrite 2 mult_IZR, <- A, <- B, (IZR_Zpower radix2) by lia.
    change 2148 with (1074 + 1074). rewrite bpow_plus. generalize (two_to 1074). intros. ring. }
  assert (Nothing : m * m' = 0 -> sum_is sum (count + 1) (x + B2R a * B2R b * two_to doublings)).
  { intros E. rewrite E, Z.mul_0_r, Z.add_0_r in Product. repeat split; try easy. intros i.
    specialize (Small i). lia. }
  do 2 (branch; [apply Nothing; nia|]). clear Nothing Way Way0 A B Total.
  replace (Word.add _ doublings) with (p + p' + doublings) by (unfold Word.add; lia).
  assert (Place : 0 <= p + p' + doublings <= 4091) by lia. set (at_bit := p + p' + doublings) in *.
  unfold Word.right, Word.rem. assert (E : at_bit = 32 * (at_bit / 2 ^ 5) + at_bit mod 32) by lia.
  assert (Shift : 0 <= at_bit mod 32 < 32) by lia. assert (First : 0 <= at_bit / 2 ^ 5 <= 127) by lia.
  revert E Shift First. generalize (at_bit / 2 ^ 5) (at_bit mod 32). clearbody at_bit.
  intros first shift -> Shift First.
  fits. call (product_digits_exact m m' shift) as ds (Value & Each & Length).
  destruct ds as [|d0 [|d1 [|d2 [|d3 [|d4 [|]]]]]]; try discriminate. rewrite !Forall_cons_iff in Each.
  cbn [nth value_of fold_right] in *. destruct Each as (? & ? & ? & ? & ? & _).
  assert (Signed : forall d, 0 <= d < 2 ^ 34 -> - 2 ^ 34 <= sign * d <= 2 ^ 34)
    by (unfold sign; case Z.eqb_spec; lia).
  assert (G : grown (digits sum) first (digits sum) (count * 5) (from (digits sum) 0)) by easy.
  assert (Sum : from (digits sum) 0 + sign * (m * m') * 2 ^ (32 * first + shift) =
                fold_left (fun total '(i, d) => total + sign * d * 2 ^ (32 * (first + i)))
                  [(0, d0); (1, d1); (2, d2); (3, d3); (4, d4)] (from (digits sum) 0)).
  { cbn [fold_left]. rewrite !Z.mul_add_distr_l, !Z.pow_add_r by (clear - First Shift; lia).
    transitivity (from (digits sum) 0 + sign * 2 ^ (32 * first) * (m * 2 ^ shift * m'));
      [ring | rewrite <- Value].
    generalize (2 ^ (32 * first)). intros. simpl (32 * _). ring. }
  rewrite Sum in Product. clearbody sign. clear Sum Value P P' S S' M M' Doublings Place Shift Length.
  do 5 (fits; lazymatch goal with |- ensures (bind (Integer.mul _ ?d) _) _ =>
        pose proof (Signed d ltac:(assumption)) as S end;
        fits; fits; eapply add_to_digit; [exact G | lia.. | clear G S; intros G]).
  fits. destruct G as (Sum & Size & Same). split; cbn [digits lowest highest]; [|split; [|split]].
  - now rewrite <- Product, Sum.
  - intros i. specialize (Size i). lia.
  - intros i. do 2 case Z.ltb_spec; intros; rewrite Same, Zero; lia.
  - do 2 case Z.ltb_spec; lia.
Qed.

Local Open Scope R_scope.

(* Either it is still exact, or both are too large for any digit to change their sign. *)
Definition tracks (r : R) (z : Z) :=
  r = IZR z \/ (two_to 10 <= r /\ (2 ^ 10 <= z)%Z) \/ (r <= - two_to 10 /\ (z <= - 2 ^ 10)%Z).

Lemma rnd_from e x : (0 <= e)%Z -> (two_to e <= x -> two_to e <= rnd x) /\
  (x <= - two_to e -> rnd x <= - two_to e).
Proof.
  intros E. assert (F : rnd (two_to e) = two_to e).
  { apply round_generic; [auto with typeclass_instances | apply power_is_double; lia]. }
  split; intros H%rnd_le; now rewrite ?rnd_opp, F in H.
Qed.

Lemma step_tracks r z d : (Z.abs d < 2 ^ 40)%Z -> tracks r z ->
  tracks (rnd (rnd (r * two_to 32) + IZR d)) (z * 2 ^ 32 + d).
Proof.
  intros D T. assert (- two_to 40 <= IZR d <= two_to 40).
  { change (IZR (- 2 ^ 40) <= IZR d <= IZR (2 ^ 40)). split; apply IZR_le; lia. }
  assert (Cases : r = IZR z /\ (Z.abs z < 2 ^ 10)%Z \/ (two_to 10 <= r /\ (2 ^ 10 <= z)%Z) \/
    (r <= - two_to 10 /\ (z <= - 2 ^ 10)%Z)).
  { destruct T as [-> | T]; [|now right]. destruct (Z_lt_le_dec (Z.abs z) (2 ^ 10)); [now left | right].
    change (- two_to 10) with (IZR (- 2 ^ 10)). change (two_to 10) with (IZR (2 ^ 10)).
    destruct (Z_le_gt_dec 0 z); [left | right]; (split; [apply IZR_le|]); lia. }
  destruct (rnd_from 42 (r * two_to 32)) as (Up & Down); [lia|].
  destruct Cases as [(-> & Z) | [(R & Z) | (R & Z)]]; [left | right; left | right; right].
  - assert (Exact : forall n, (Z.abs n <= 2 ^ 52)%Z -> rnd (IZR n) = IZR n).
    { intros n N. apply (steps_exact 0 52); try lia. exists n. split; [simpl; ring | assumption]. }
    change (two_to 32) with (IZR (2 ^ 32)). rewrite <- mult_IZR, Exact, <- plus_IZR, Exact by lia.
    reflexivity.
  - split; [apply rnd_from; [lia|] | lia]. specialize (Up ltac:(numbers)). numbers.
  - split; [apply rnd_from; [lia|] | lia]. specialize (Down ltac:(numbers)). numbers.
Qed.

Lemma sign_of_whole d : (forall i, Z.abs (d i) < 2 ^ 40)%Z -> forall i, (0 <= i -> i <= 132 ->
  (2 ^ 10 <= from d i -> 0 < from d 0) /\ (from d i <= - 2 ^ 10 -> from d 0 < 0) /\
  ((forall j, j < i -> d j = 0) -> Z.sgn (from d 0) = Z.sgn (from d i)))%Z.
Proof.
  intros Small. refine (natlike_ind _ _ _); [lia|]. unfold Z.succ. intros i I IH Top.
  rewrite (from_next d i) in IH by lia. destruct IH as (Up & Down & Same); [lia|]. specialize (Small i).
  repeat split; [lia..|]. intros Zero. rewrite Same, (Zero i); intros; try apply Zero; lia.
Qed.

Theorem approximate_right sum count x : sum_is sum count x -> (count <= 12)%Z ->
  ensures (approximate sum) (fun r =>
    finite (fst r) /\ (0 < B2R (fst r) <-> 0 < x) /\ (B2R (fst r) < 0 <-> x < 0) /\
    (Z.abs (snd r) <= 2148)%Z).
Proof.
  intros (Total & Size & Zero & Low & High) Count. unfold approximate. compare_integers.
  set (d := digits sum) in *.
  assert (Small : forall i, (Z.abs (d i) < 2 ^ 40)%Z) by (intros i; specialize (Size i); lia).
  eapply ensures_bind.
  - apply ensures_loop with (measure := fun s => (snd s + 1)%Z)
      (Invariant := fun '(leading, i) => finite leading /\ (-1 <= i < 132)%Z /\
      tracks (B2R leading) (from d (i + 1)))
      (Q := fun '(leading, i) => finite leading /\ (-1 <= i < 132)%Z /\
              (0 < B2R leading <-> (0 < from d 0)%Z) /\ (B2R leading < 0 <-> (from d 0 < 0)%Z)).
    { repeat split; try lia. left. rewrite from_zeros; [reflexivity | intros; apply Zero; lia]. }
    { cbn [snd]. lia. }
    intros (leading & i) (F & I & T). cbn [snd]. split; [lia|].
    destruct (sign_of_whole d Small (i + 1)%Z) as (Up & Down & Same); [lia..|].
    rewrite (less_value _ _ _ _ (magnitude_value _ _ (value_of_finite _ F))
      (power_has_value 90 ltac:(lia))).
    assert (Stop : (i < lowest sum)%Z \/ two_to 90 <= Rabs (B2R leading) ->
              (0 < B2R leading <-> (0 < from d 0)%Z) /\ (B2R leading < 0 <-> (from d 0 < 0)%Z)).
    { intros Why. destruct T as [E | [(? & ?) | (? & ?)]]; [|repeat split; intros; (lia || numbers)..].
      assert (Sign : Z.sgn (from d 0) = Z.sgn (from d (i + 1))).
      { destruct Why as [? | Large]; [apply Same; intros; apply Zero; lia|].
        rewrite E, <- abs_IZR in Large. apply (le_IZR (2 ^ 90)) in Large. lia. }
      rewrite E. clear - Sign. repeat split; intros H; try apply lt_IZR in H; try apply IZR_lt; lia. }
    branch; [case Rlt_bool_spec; intros Room|]; cbn [ensures];
      [|now repeat (split; [assumption|]); apply Stop; (now right) || (left; lia)..].
    unfold Array.get, within. replace (_ && _) with true by lia. cbn [bind]. fits. cbn [ensures snd].
    split; [|lia].
    assert (Shifted : Rabs (B2R leading * two_to 32) <= two_to 122).
    { apply (size_of_product _ _ 90 32); [lra | rewrite Rabs_pos_eq; numbers]. }
    assert (Digit : Rabs (IZR (d i)) <= two_to 40) by (rewrite <- abs_IZR; apply (IZR_le _ (2 ^ 40));
      specialize (Small i); lia).
    edestruct (add_value 123) as (Next & ->);
      [lia | eapply (mul_value 122); [lia | easy | apply power_has_value; lia | exact Shifted]
      | apply (of_integer_value (d i)); specialize (Small i); lia | |].
    { apply (size_of_sum _ _ 122 40); [now apply no_overflow | assumption]. }
    split; [exact Next|]. split; [lia|]. rewrite Z.sub_add, from_next, Z.add_comm, Z.mul_comm by lia.
    now apply step_tracks.
  - intros (leading & i) (F & I & Above & Below). do 3 fits. cbn [ensures fst snd].
    pose proof (bpow_gt_0 radix2 2148) as Unit. revert Total Unit. generalize (two_to 2148).
    intros unit Total Unit.
    rewrite Above, Below.
    repeat split; try assumption; try lia; intros H; try apply IZR_lt in H; try apply lt_IZR; nra.
Qed.

Example exact_sum_assumptions_hold : exists sum a, sum_is sum 0 0 /\ has_value a (two_to 3).
Proof. do 2 eexists. split; [exact empty_sum | now apply power_has_value]. Qed.
