(* src/clipcheck/detail/exact_sum.hpp takes a double apart, and multiplies in 32-bit digits, exactly. *)
Require Import Reals ZArith Lra Lia List.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Reasoning Clipcheck.Values Clipcheck.Encoding
  Clipcheck.EmittedFallback.
Import ListNotations.
Local Open Scope Z_scope.

Theorem split_exact v : finite v -> ensures (EmittedFallback.split (bits_of v)) (fun x =>
  0 <= significand x < 2 ^ 53 /\ 0 <= place x <= 2045 /\ 0 <= sign_bit x <= 1 /\
  (B2R v * two_to 1074)%R = IZR ((1 - 2 * sign_bit x) * significand x * 2 ^ place x)).
Proof.
  intros F. destruct (bits_of_value v) as (Range & H). destruct (H F) as (Small & ->). clear H.
  generalize dependent (bits_of v). clear. intros bits Range Small. set (n := bits mod 2 ^ 63) in *.
  apply ensures_weaken with (P := fun x =>
    significand x = significand_at n /\ place x = exponent_at n + 1074 /\ sign_bit x = bits / 2 ^ 63).
  - unfold EmittedFallback.split, significand_at, exponent_at, Word.equal, Word.rem, Word.right, Word.add,
      Word.sub, n.
    branch; cbn [ensures significand place sign_bit]; case Z.ltb_spec; lia.
  - intros x (-> & -> & ->). pose proof (significand_range n ltac:(unfold n; lia)) as (S & _).
    assert (P : 0 <= exponent_at n + 1074 <= 2045) by (unfold exponent_at; lia). repeat split; try lia.
    rewrite !mult_IZR, (IZR_Zpower radix2), bpow_plus by lia. unfold size_at. generalize (two_to 1074).
    intros.
    case Z.ltb_spec; intros; [replace (1 - _) with 1 by lia | replace (1 - _) with (-1) by lia]; ring.
Qed.

(* Lowest first. *)
Definition value_of (digits : list Z) := fold_right (fun d rest => d + 2 ^ 32 * rest) 0 digits.

Lemma shifted_digits x shift : 0 <= x < 2 ^ 53 -> 0 <= shift < 32 ->
  let upper := Word.right x (Word.sub 32 shift) in
  0 <= upper < 2 ^ 53 /\ x * 2 ^ shift = Word.left x shift mod 2 ^ 32 + 2 ^ 32 * upper.
Proof.
  intros X S. unfold Word.right, Word.sub, Word.left. rewrite (Z.mod_small (32 - shift)) by lia.
  assert (P : 0 < 2 ^ shift /\ 0 < 2 ^ (32 - shift)) by (split; apply Z.pow_pos_nonneg; lia).
  split; [split; [apply Z.div_pos | apply Z.div_lt_upper_bound]; nia|].
  rewrite <- (Z.div_mul_cancel_r x (2 ^ (32 - shift)) (2 ^ shift)), <- Z.pow_add_r, Z.sub_add by lia.
  generalize (x * 2 ^ shift). clear. lia.
Qed.

Lemma digit_product a b : 0 <= a < 2 ^ 32 -> 0 <= b < 2 ^ 32 -> exists low high,
  Word.rem (Word.mul a b) 4294967296 = low /\ Word.right (Word.mul a b) 32 = high /\
  a * b = low + 2 ^ 32 * high /\ 0 <= low < 2 ^ 32 /\ 0 <= high < 2 ^ 32.
Proof.
  intros A B. assert (0 <= a * b < 2 ^ 64) by nia. do 2 eexists. do 2 (split; [reflexivity|]).
  unfold Word.rem, Word.right, Word.mul. lia.
Qed.

Theorem product_digits_exact x y shift : 0 <= x < 2 ^ 53 -> 0 <= y < 2 ^ 53 -> 0 <= shift < 32 ->
  ensures (product_digits x y shift) (fun ds =>
    value_of ds = x * 2 ^ shift * y /\ Forall (fun d => 0 <= d < 2 ^ 34) ds /\ length ds = 5%nat).
Proof.
  intros X Y S. destruct (shifted_digits x shift X S) as (U & ->). unfold product_digits, ensures.
  revert U. generalize (Word.right x (Word.sub 32 shift)) (Word.left x shift). clear - Y.
  intros upper low U.
  set (x0 := Word.rem low _). set (x1 := Word.rem upper _). set (x2 := Word.right upper _).
  set (y0 := Word.rem y _). set (y1 := Word.right y _).
  replace (_ * y) with (x0 * y0 + 2 ^ 32 * (x0 * y1 + x1 * y0 + 2 ^ 32 * (x1 * y1 + x2 * y0 + 2 ^ 32 * (x2 * y1)))).
  2: { transitivity ((x0 + 2 ^ 32 * (x1 + 2 ^ 32 * x2)) * (y0 + 2 ^ 32 * y1)); [ring|].
       unfold x0, x1, x2, y0, y1, Word.rem, Word.right. f_equal; lia. }
  assert (R : Forall (fun d => 0 <= d < 2 ^ 32) [x0; x1; x2; y0; y1]).
  { unfold x0, x1, x2, y0, y1, Word.rem, Word.right. repeat constructor; lia. }
  rewrite !Forall_cons_iff in R. clearbody x0 x1 x2 y0 y1. clear - R.
  repeat match goal with |- context [Word.mul ?a ?b] =>
    destruct (digit_product a b) as (? & ? & -> & -> & -> & ? & ?); [tauto..|]
  end. clear R.
  assert (Add : forall a b, 0 <= a + b < 2 ^ 64 -> Word.add a b = a + b) by (intros; now apply Z.mod_small).
  repeat match goal with |- context [Word.add ?a ?b] => rewrite (Add a b) by lia end.
  split; [cbn [value_of fold_right] | split; [repeat constructor | reflexivity]]; lia.
Qed.

Example digits_assumptions_hold :
  finite (power 0) /\ EmittedFallback.split (bits_of (power 0)) = Some (Build_parts (2 ^ 52) 1022 0) /\
  option_map value_of (product_digits 3 5 31) = Some (15 * 2 ^ 31).
Proof. now vm_compute. Qed.
