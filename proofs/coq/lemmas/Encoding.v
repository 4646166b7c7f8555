(* The bits of a double, and the order that they put the doubles in. *)
Require Import Reals ZArith Lra Lia Bool.
From Flocq Require Import Core BinarySingleNaN Bits.
Require Import Clipcheck.Rounding Clipcheck.Reasoning Clipcheck.Values.
Local Open Scope Z_scope.

(* Of the 63 bits below the sign. *)
Definition significand_at n := if n <? 2 ^ 52 then n else n mod 2 ^ 52 + 2 ^ 52.
Definition exponent_at n := Z.max (n / 2 ^ 52) 1 - 1075.
Definition size_at n := (IZR (significand_at n) * two_to (exponent_at n))%R.
Notation infinite := (2047 * 2 ^ 52).

Lemma from_bits_value bits : 0 <= bits < 2 ^ 64 -> let n := bits mod 2 ^ 63 in
  is_finite (from_bits bits) = (n <? infinite) /\
  (n < infinite -> B2R (from_bits bits) = if bits <? 2 ^ 63 then size_at n else (- size_at n)%R).
Proof.
  intros Range n. unfold from_bits, b64_of_bits, binary_float_of_bits.
  rewrite Binary.is_finite_B2BSN, Binary.B2R_B2BSN, Binary.is_finite_FF2B, Binary.B2R_FF2B.
  unfold binary_float_of_bits_aux, split_bits, size_at, significand_at, exponent_at.
  change (2 ^ 11) with 2048.
  replace (bits mod 2 ^ 52) with (n mod 2 ^ 52) by (unfold n; lia).
  replace (bits / 2 ^ 52 mod 2048) with (n / 2 ^ 52) by (unfold n; lia).
  replace (2 ^ 52 * 2048 <=? bits) with (negb (bits <? 2 ^ 63)) by lia.
  assert (N : 0 <= n < 2 ^ 63) by (unfold n; lia). generalize (bits <? 2 ^ 63). clearbody n. clear - N.
  intros plus.
  assert (Value : forall m e e', e = e' -> Binary.FF2R radix2 (Binary.F754_finite (negb plus) m e) =
            if plus then (IZR (Zpos m) * two_to e')%R else (- (IZR (Zpos m) * two_to e'))%R).
  { intros m e ? <-. destruct plus; [reflexivity | exact (F2R_Zopp radix2 (Zpos m) e)]. }
  case Zeq_bool_spec; [|case Zeq_bool_spec]; intros.
  - replace (n <? 2 ^ 52) with true by lia. rewrite Z.mod_small by lia.
    destruct n; [|split; [cbn [Binary.is_finite_FF]|intros; apply Value; unfold SpecFloat.emin]|]; try lia.
    split; [reflexivity | destruct plus; cbn [Binary.FF2R]; intros; ring].
  - split; [|lia]. destruct (n mod 2 ^ 52); cbn [Binary.is_finite_FF]; lia.
  - replace (n <? 2 ^ 52) with false by lia.
    destruct (n mod 2 ^ 52 + 2 ^ 52) eqn:E;
      [|split; [cbn [Binary.is_finite_FF]|intros; apply Value; unfold SpecFloat.emin]|]; lia.
Qed.

Lemma bits_of_value v : let n := bits_of v mod 2 ^ 63 in
  0 <= bits_of v < 2 ^ 64 /\
  (finite v -> n < infinite /\ B2R v = if bits_of v <? 2 ^ 63 then size_at n else (- size_at n)%R).
Proof.
  assert (Range : 0 <= bits_of v < 2 ^ 64) by now apply (bits_of_binary_float_range 52 11).
  assert (Back : from_bits (bits_of v) = v).
  { unfold from_bits, bits_of, b64_of_bits, bits_of_b64.
    rewrite (binary_float_of_bits_of_binary_float 52 11). apply Binary.B2BSN_BSN2B. }
  destruct (from_bits_value _ Range) as (F & V). rewrite Back in F, V.
  split; [assumption|]. unfold finite. rewrite F. intros Small%Z.ltb_lt. auto.
Qed.

Lemma significand_range n : 0 <= n -> 0 <= significand_at n < 2 ^ 53 /\ significand_at n mod 2 = n mod 2.
Proof. unfold significand_at. case Z.ltb_spec; lia. Qed.

Lemma size_at_next n : 0 <= n -> size_at (n + 1) = (IZR (significand_at n + 1) * two_to (exponent_at n))%R.
Proof.
  intros N. unfold size_at.
  assert (Cases : significand_at (n + 1) = significand_at n + 1 /\ exponent_at (n + 1) = exponent_at n \/
                  significand_at n + 1 = 2 * significand_at (n + 1) /\
                  exponent_at (n + 1) = exponent_at n + 1).
  { unfold significand_at, exponent_at. do 2 case Z.ltb_spec; lia. }
  destruct Cases as [(-> & ->) | (-> & ->)]; [reflexivity|]. rewrite mult_IZR, bpow_plus.
  change (two_to 1) with 2%R. ring.
Qed.

Local Open Scope R_scope.

Lemma size_at_positive n : (0 <= n)%Z -> 0 <= size_at n < size_at (n + 1).
Proof.
  intros N. rewrite size_at_next, plus_IZR by assumption. unfold size_at.
  pose proof (IZR_le _ _ (proj1 (proj1 (significand_range n N)))).
  pose proof (bpow_gt_0 radix2 (exponent_at n)). nra.
Qed.

(* Up to the next double, rounding keeps one exponent. *)
Lemma rnd_after n x : (0 <= n)%Z -> size_at n <= x < size_at (n + 1) ->
  rnd x = IZR (ZnearestE (x * two_to (- exponent_at n))) * two_to (exponent_at n).
Proof.
  intros N Between. destruct (Req_dec x 0) as [-> | Nonzero].
  { unfold rnd. rewrite round_0, Rmult_0_l, (Zrnd_IZR _ 0) by auto with typeclass_instances. ring. }
  enough (E : cexp radix2 (FLT_exp (-1074) 53) x = exponent_at n) by now rewrite <- E.
  pose proof (size_at_positive n N) as (Positive & _). rewrite size_at_next in Between by assumption.
  unfold size_at in *. pose proof (bpow_gt_0 radix2 (exponent_at n)).
  assert (Below : (mag radix2 x <= 53 + exponent_at n)%Z).
  { apply mag_le_bpow; [assumption|]. rewrite Rabs_pos_eq, bpow_plus by lra.
    assert (IZR (significand_at n + 1) <= two_to 53) by (apply IZR_le; pose proof (significand_range n N);
      simpl; lia). nra. }
  unfold cexp, FLT_exp. destruct (Z_lt_le_dec n (2 ^ 52)); [unfold exponent_at in *; lia|].
  enough (52 + exponent_at n < mag radix2 x)%Z by (unfold exponent_at in *; lia).
  apply mag_gt_bpow. rewrite Rabs_pos_eq, bpow_plus by lra.
  assert (two_to 52 <= IZR (significand_at n)) by (apply IZR_le; unfold significand_at; case Z.ltb_spec;
    simpl; lia). nra.
Qed.

(* Both zeros have rank 0. *)
Definition value_at rank := if (rank <? 0)%Z then - size_at (- rank) else size_at rank.

Lemma value_at_opposite rank : value_at (- rank) = - value_at rank.
Proof.
  destruct rank; unfold value_at; cbn [Z.opp Z.ltb Z.compare];
    [unfold size_at; change (significand_at 0) with 0%Z|..]; ring.
Qed.

Lemma value_at_size n : (0 <= n)%Z -> value_at n = size_at n.
Proof. unfold value_at. case Z.ltb_spec; (lia || easy). Qed.

Lemma value_at_next rank : value_at rank < value_at (rank + 1).
Proof.
  assert (Up : forall n, (0 <= n)%Z -> value_at n < value_at (n + 1)).
  { intros n N. rewrite !value_at_size by lia. now apply size_at_positive. }
  destruct (Z_le_gt_dec 0 rank); [auto|]. specialize (Up (- (rank + 1))%Z ltac:(lia)).
  replace (- (rank + 1) + 1)%Z with (- rank)%Z in Up by lia. rewrite !value_at_opposite in Up. lra.
Qed.

Lemma value_at_le low high : (low <= high)%Z -> value_at low <= value_at high.
Proof.
  revert high. apply Z.le_ind; [now intros ? ? -> | lra|]. intros m _ H. pose proof (value_at_next m).
  unfold Z.succ. lra.
Qed.

Definition mean_after rank := (value_at rank + value_at (rank + 1)) / 2.
Definition rounds_above x rank := mean_after rank < x \/ mean_after rank = x /\ (rank mod 2 = 1)%Z.

Lemma rounds_in_step n x : (0 <= n)%Z -> value_at n <= x < value_at (n + 1) ->
  (rounds_above x n -> rnd x = value_at (n + 1)) /\ (~ rounds_above x n -> rnd x = value_at n).
Proof.
  intros N. unfold rounds_above, mean_after. rewrite !value_at_size by lia. intros Between.
  rewrite (rnd_after n x N Between). rewrite size_at_next in * by assumption. unfold size_at in *.
  destruct (significand_range n N) as (_ & <-). set (m := significand_at n) in *. rewrite bpow_opp.
  pose proof (bpow_gt_0 radix2 (exponent_at n)) as Step. set (step := two_to _) in *. clearbody m step.
  assert (E : x = x * / step * step) by (field; lra). set (y := x * / step) in *. clearbody y. subst x.
  rewrite plus_IZR in Between. assert (Y : IZR m <= y < IZR m + 1) by (split; nra).
  assert (Floor : Zfloor y = m) by (apply Zfloor_imp; now rewrite plus_IZR).
  assert (Ceil : IZR m < y -> Zceil y = (m + 1)%Z)
    by (intros; rewrite Zceil_floor_neq, Floor by (rewrite Floor; lra); easy).
  unfold Znearest. rewrite Floor, Zmod_even. clear Between Floor.
  case Rcompare_spec; intros C; [|destruct (Z.even m); cbn [negb]|]; rewrite ?Ceil, ?plus_IZR by lra;
    split; try reflexivity; try (intros [? | (? & ?)]; exfalso; (lia || nra)); intros [];
    [right; split; [nra | reflexivity] | left; nra].
Qed.

Lemma rounds_to_rank rank x : rounds_above x (rank - 1) -> ~ rounds_above x rank -> rnd x = value_at rank.
Proof.
  assert (Positive : forall r y, 0 <= y -> rounds_above y (r - 1) -> ~ rounds_above y r ->
    rnd y = value_at r).
  { intros r y Y Low High. pose proof (value_at_next r). pose proof (value_at_next (r - 1)).
    assert (Near : mean_after (r - 1) <= y <= mean_after r) by (unfold rounds_above in *; lra).
    unfold mean_after in Near. rewrite Z.sub_add in *.
    assert (Zero : value_at 0 = 0) by apply Rmult_0_l.
    destruct (Rle_or_lt (value_at r) y).
    - apply rounds_in_step; [|lra | assumption].
      destruct (Z_le_gt_dec 0 r); [assumption|]. pose proof (value_at_le (r + 1) 0 ltac:(lia)). lra.
    - rewrite <- (Z.sub_add 1 r). refine (proj1 (rounds_in_step _ _ _ _) Low); [|rewrite Z.sub_add; lra].
      destruct (Z_le_gt_dec r 0); [|lia]. pose proof (value_at_le r 0 ltac:(lia)). lra. }
  destruct (Rle_or_lt 0 x); [auto|]. intros Low High.
  assert (Mirror : forall r, rounds_above (- x) (- (r + 1)) <-> ~ rounds_above x r).
  { intros r. unfold rounds_above, mean_after. replace (- (r + 1) + 1)%Z with (- r)%Z by lia.
    rewrite !value_at_opposite.
    assert (Parity : (r mod 2 = 1 /\ - (r + 1) mod 2 <> 1 \/ r mod 2 <> 1 /\ - (r + 1) mod 2 = 1)%Z) by lia.
    destruct (Rtotal_order ((value_at r + value_at (r + 1)) / 2) x) as [? | [? | ?]]; intuition lra. }
  enough (E : rnd (- x) = value_at (- rank)) by (rewrite rnd_opp, value_at_opposite in E; lra).
  apply Positive; [lra | replace (- rank - 1)%Z with (- (rank + 1))%Z by lia; now apply Mirror|].
  rewrite <- (Z.sub_add 1 rank), Mirror. tauto.
Qed.
