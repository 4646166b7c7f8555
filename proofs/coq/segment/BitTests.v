(* What src/clipcheck/triage.hpp and detail/sorting.hpp tell from bits. *)
Require Import ZArith Lia List Bool.
From Flocq Require Import Core BinarySingleNaN Bits.
Require Import Clipcheck.Reasoning Clipcheck.Encoding Clipcheck.EmittedLanes.
Import ListNotations.
Local Open Scope Z_scope.

Lemma float_is_finite bits : 0 <= bits ->
  Binary.is_finite 24 128 (b32_of_bits bits) = negb (bits / 2 ^ 23 mod 256 =? 255).
Proof.
  intros Range. unfold b32_of_bits, binary_float_of_bits. rewrite Binary.is_finite_FF2B.
  unfold binary_float_of_bits_aux, split_bits. change (2 ^ 8) with 256.
  case Zeq_bool_spec; [|case Zeq_bool_spec]; intros;
    [destruct (bits mod 2 ^ 23) eqn:E.. | destruct (bits mod 2 ^ 23 + 2 ^ 23) eqn:E];
    cbn [Binary.is_finite_FF]; lia.
Qed.

Lemma field_of word low width : 0 <= low -> 0 <= width ->
  Z.land word (Z.shiftl (Z.ones width) low) = word / 2 ^ low mod 2 ^ width * 2 ^ low.
Proof.
  intros L W. rewrite <- Z.shiftl_mul_pow2, <- Z.land_ones, <- Z.shiftr_div_pow2 by assumption.
  apply Z.bits_inj'. intros n N. rewrite Z.land_spec, !Z.shiftl_spec, Z.land_spec by assumption.
  destruct (Z_le_gt_dec low n); [now rewrite Z.shiftr_spec, Z.sub_add by lia|].
  now rewrite (Z.testbit_neg_r _ (n - low)), !andb_false_r by lia.
Qed.

(* The portable test, and then the one that SSE2 makes on each value's top 32 bits. *)
Theorem finite_tests_right :
  (forall bits, 0 <= bits < 2 ^ 64 ->
     ensures (not_finite_bit_F64 bits) (fun word => (word / 2 ^ 63 =? 0) = is_finite (from_bits bits)) /\
     negb (Z.land (bits / 2 ^ 32) exponent_bits_F64 =? exponent_bits_F64) = is_finite (from_bits bits)) /\
  (forall bits, 0 <= bits < 2 ^ 32 -> let finite := Binary.is_finite 24 128 (b32_of_bits bits) in
     ensures (not_finite_bit_F32 bits) (fun word => word < 2 ^ 32 /\ (word / 2 ^ 31 =? 0) = finite) /\
     negb (Z.land bits exponent_bits_F32 =? exponent_bits_F32) = finite).
Proof.
  split; intros bits Range; unfold not_finite_bit_F64, not_finite_bit_F32, ensures, Word.add, Word.and.
  - rewrite (proj1 (from_bits_value _ Range)), (Z.land_ones _ 63), (field_of _ 20 11) by lia.
    unfold exponent_bits_F64. lia.
  - rewrite float_is_finite, (Z.land_ones _ 31), (field_of _ 23 8) by lia. unfold exponent_bits_F32. lia.
Qed.

Ltac bit_by_bit :=
  unfold ensures, Flags.and, Flags.or, Flags.xor, Flags.not, Flags.right;
    cbv beta iota zeta delta [fst snd];
  repeat first [rewrite Z.land_spec | rewrite Z.lor_spec | rewrite Z.lxor_spec | rewrite Z.shiftr_spec
            by lia
               | rewrite (Z.ones_spec_low 32) by lia];
  rewrite <- ?Z.add_assoc; cbn [Z.add Pos.add Pos.succ].

(* For the segment whose bits for x1, y1, x2 and y2 start at i. *)
Lemma sort_segments_right t at_min at_max i : In i [0; 4; 8; 12; 16; 20; 24; 28] ->
  let off bits k := match t with I32 => Z.testbit bits (i + k) | _ => negb (Z.testbit bits (i + k)) end in
  let inside := negb (existsb (fun k => off at_min k || off at_max k) [0; 1; 2; 3]) in
  let beyond := existsb (fun k => off at_min k && off at_min (k + 2) || off at_max k &&
    off at_max (k + 2)) [0; 1] in
  ensures (sort_segments t at_min at_max) (fun sorted =>
    Z.testbit (fst sorted) i = inside /\ Z.testbit (snd sorted) i = negb (inside || beyond)).
Proof.
  intros Place.
  assert (I : 0 <= i <= 28 /\ Z.testbit 286331153 i = true)
    by (repeat (destruct Place as [<- | Place]; [easy|]); easy).
  destruct I as (I & Mask). clear Place. unfold sort_segments.
  destruct t; cbn [existsb]; bit_by_bit; rewrite Z.add_0_r, Mask;
    repeat match goal with |- context [Z.testbit ?word ?k] => generalize (Z.testbit word k) end;
    intros [|] [|] [|] [|] [|] [|] [|] [|]; split; reflexivity.
Qed.

(* For the segment whose ends have the bits i and i + 1. *)
Theorem sort_outcomes_right passing sure uncertain all i : 0 <= i < 31 -> Z.testbit all i = true ->
  let lanes bits (lane : bool) := Z.testbit bits (if lane then i else i + 1) in
  let visible := no_lane (lanes passing) in
  ensures (sort_outcomes passing sure uncertain all) (fun sorted =>
    Z.testbit (fst sorted) i = visible /\
    Z.testbit (snd sorted) i = negb (all_lanes (lanes sure)) || negb (no_lane (lanes uncertain)) &&
      visible).
Proof.
  intros I Mask. unfold sort_outcomes, no_lane, all_lanes. bit_by_bit. rewrite Mask.
  repeat match goal with |- context [Z.testbit ?word ?k] => destruct (Z.testbit word k) end; split;
    reflexivity.
Qed.

Example bit_tests_assumptions_hold : is_finite (from_bits (2047 * 2 ^ 52)) = false /\ Z.testbit 85 6 = true.
Proof. now vm_compute. Qed.
