(* The steps of src/clipcheck/detail/exact_sum.hpp, and the sums that fallback.hpp gives it. *)
Require Import Reals ZArith Lra Lia List.
From Flocq Require Import Core Binary Bits.
Require Import Clipcheck.Rounding Clipcheck.Expression Clipcheck.Emitted Clipcheck.Grid
  Clipcheck.Machine Clipcheck.EmittedExact.
Import ListNotations.

Ltac Zify.zify_post_hook ::= Z.div_mod_to_equations.

Theorem terms_exact :
  (forall px py qx qy cx cy,
     determinant_terms px py qx qy cx cy = (cx - px) * (qy - py) - (cy - py) * (qx - px)) /\
  (forall k a b p q low high, a <> b ->
     excess_terms k a b p q low high = (2 * (p + (k - a) / (b - a) * (q - p)) - low - high) * (b - a)).
Proof. unfold determinant_terms, excess_terms. split; intros; field. lra. Qed.

Local Open Scope Z_scope.

Definition finite_bits bits := 0 <= bits < 2 ^ 64 /\ bits / 2 ^ 52 mod 2048 <> 2047.

Theorem split_exact bits : finite_bits bits ->
  let '(significand, place, negative) := split_of bits in
  0 <= significand < 2 ^ 53 /\ 0 <= place <= 2045 /\ 0 <= negative <= 1 /\
  Binary.B2R 53 1024 (b64_of_bits bits) =
    (IZR (cond_Zopp (negative =? 1) significand) * two_to (place - 1074))%R.
Proof.
  intros (Range & Finite). unfold b64_of_bits, binary_float_of_bits. rewrite B2R_FF2B.
  unfold binary_float_of_bits_aux, split_bits, split_of, Word.equal, Word.rem, Word.right, Word.add, Word.sub.
  change (2 ^ 11) with 2048. change 4503599627370496 with (2 ^ 52).
  replace (2 ^ 52 * 2048 <=? bits) with (bits / 2 ^ 63 =? 1) by (apply Bool.eq_true_iff_eq; lia).
  assert (F : 0 <= bits mod 2 ^ 52 < 2 ^ 52) by lia. assert (B : 0 <= bits / 2 ^ 52 mod 2048 < 2048) by lia.
  assert (N : 0 <= bits / 2 ^ 63 <= 1) by lia. revert Finite F B N.
  generalize (bits mod 2 ^ 52) (bits / 2 ^ 52 mod 2048) (bits / 2 ^ 63). clear. intros f b n Finite F B N.
  destruct (Z.eqb_spec b 0) as [-> | Normal].
  - repeat split; try lia. destruct f; [destruct (n =? 1); symmetry; apply Rmult_0_l | reflexivity | lia].
  - rewrite !Zeq_bool_false, !Z.mod_small by lia. repeat split; try lia.
    destruct (f + 2 ^ 52) eqn:E; try lia. unfold FF2R, F2R, Fnum, Fexp. do 2 f_equal.
    unfold SpecFloat.emin. lia.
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
  value_of (product_digits x y shift) = x * 2 ^ shift * y /\
  Forall (fun d => 0 <= d < 2 ^ 34) (product_digits x y shift).
Proof.
  intros X Y S. destruct (shifted_digits x shift X S) as (U & ->). unfold product_digits.
  revert U. generalize (Word.right x (Word.sub 32 shift)) (Word.left x shift). clear - Y. intros upper low U.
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
  split; [cbn [value_of fold_right] | repeat constructor]; lia.
Qed.

Local Open Scope R_scope.

(* The loop of ExactSum::approximate, on digits from the top down. Nothing passes 2^123. *)
Definition on (leading digit : R) (i : Z) := if (i =? 0)%Z then leading else digit.

Fixpoint read (leading : R) (digits : list Z) : R :=
  match digits, wants_digit with
  | d :: rest, Less a b =>
      if Rlt_dec (model (on leading 0) a) (model (on leading 0) b)
      then read (model (on leading (IZR d)) with_digit) rest else leading
  | _, _ => leading
  end.

Definition whole (leading : Z) (digits : list Z) := fold_left (fun v d => v * 2 ^ 32 + d)%Z digits leading.
Definition small := Forall (fun d => Z.abs d < 2 ^ 40)%Z.

(* Either it is still exact, or both are too large for any digit to change their sign. *)
Definition tracks (r : R) (z : Z) :=
  r = IZR z \/ (two_to 10 <= r /\ (2 ^ 10 <= z)%Z) \/ (r <= - two_to 10 /\ (z <= - 2 ^ 10)%Z).

Lemma stays_large digits : small digits -> forall z,
  (2 ^ 10 <= z -> 2 ^ 10 <= whole z digits)%Z /\ (z <= - 2 ^ 10 -> whole z digits <= - 2 ^ 10)%Z.
Proof. induction 1 as [|d rest D _ IH]; intros z; [easy|]. split; intros; apply IH; lia. Qed.

Lemma rnd_from e x : (0 <= e)%Z -> (two_to e <= x -> two_to e <= rnd x) /\ (x <= - two_to e -> rnd x <= - two_to e).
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
  assert (Cases : r = IZR z /\ (Z.abs z < 2 ^ 10)%Z \/ (two_to 10 <= r /\ (2 ^ 10 <= z)%Z) \/ (r <= - two_to 10 /\ (z <= - 2 ^ 10)%Z)).
  { destruct T as [-> | T]; [|now right]. destruct (Z_lt_le_dec (Z.abs z) (2 ^ 10)); [now left | right].
    change (- two_to 10) with (IZR (- 2 ^ 10)). change (two_to 10) with (IZR (2 ^ 10)).
    destruct (Z_le_gt_dec 0 z); [left | right]; (split; [apply IZR_le|]); lia. }
  destruct (rnd_from 42 (r * two_to 32)) as (Up & Down); [lia|].
  destruct Cases as [(-> & Z) | [(R & Z) | (R & Z)]]; [left | right; left | right; right].
  - assert (Exact : forall n, (Z.abs n <= 2 ^ 52)%Z -> rnd (IZR n) = IZR n).
    { intros n N. apply (steps_exact 0 52); try lia. exists n. split; [simpl; ring | assumption]. }
    change (two_to 32) with (IZR (2 ^ 32)). rewrite <- mult_IZR, Exact, <- plus_IZR, Exact by lia. reflexivity.
  - split; [apply rnd_from; [lia|] | lia]. specialize (Up ltac:(numbers)). numbers.
  - split; [apply rnd_from; [lia|] | lia]. specialize (Down ltac:(numbers)). numbers.
Qed.

Theorem leading_has_the_sign digits : small digits ->
  (0 < read 0 digits <-> (0 < whole 0 digits)%Z) /\ (read 0 digits < 0 <-> (whole 0 digits < 0)%Z).
Proof.
  intros Small. assert (T : forall r z, tracks r z -> tracks (read r digits) (whole z digits)).
  { induction Small as [|d rest D Rest IH]; intros r z T; [exact T|].
    change (read r (d :: rest)) with
      (if Rlt_dec (Rabs r) (two_to 90) then read (rnd (rnd (r * two_to 32) + IZR d)) rest else r).
    destruct Rlt_dec as [_ | Large%Rnot_lt_le]; [now apply IH, step_tracks | right].
    destruct (stays_large (d :: rest) ltac:(now constructor) z) as (Up & Down).
    destruct T as [-> | T]; [|tauto]. apply Rabs_ge_inv in Large.
    destruct Large; [right | left]; (split; [numbers|]); [apply Down | apply Up]; apply le_IZR; simpl; numbers. }
  destruct (T 0 0%Z (or_introl eq_refl)) as [-> | [(R & Z) | (R & Z)]].
  - repeat split; (apply lt_IZR || apply IZR_lt).
  - repeat split; intros; (lia || numbers).
  - repeat split; intros; (lia || numbers).
Qed.

Example exact_sum_assumptions_hold :
  finite_bits 4607182418800017408 /\ split_of 4607182418800017408 = (2 ^ 52, 1022, 0)%Z /\
  value_of (product_digits 3 5 31) = (15 * 2 ^ 31)%Z /\ small [1; - 2 ^ 33]%Z.
Proof. repeat constructor; easy. Qed.
