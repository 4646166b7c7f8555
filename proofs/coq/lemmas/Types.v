(* Doubles that hold a float or an int32, and rounding to those. *)
Require Import Reals ZArith Lra Lia.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Guard Clipcheck.Grid Clipcheck.Reasoning Clipcheck.Values.

#[export] Instance format_valid t : Valid_exp (format t).
Proof. destruct t; [now apply FLT_exp_valid.. | apply FIX_exp_valid]. Qed.

Lemma nearest_of_type t v : of_type t v -> nearest t (B2R v) = B2R v.
Proof. intros (F & _). apply round_generic; auto with typeclass_instances. Qed.

Lemma of_type_by_value t v v' : of_type t v -> has_value v' (B2R v) -> of_type t v'.
Proof. unfold of_type. intros H (F & ->). destruct t; tauto. Qed.

Lemma unit_of_type t : of_type t Double.zero /\ of_type t (power 0).
Proof.
  destruct (power_has_value 0) as (F & One); [lia|]. unfold of_type. rewrite One.
  change (B2R Double.zero) with 0.
  rewrite Rabs_R0, Rabs_pos_eq by apply bpow_ge_0.
  split; (split; [apply generic_format_0 || (apply generic_format_bpow; now destruct t)|]);
    destruct t; repeat split; (assumption || numbers).
Qed.

Lemma crossing_in_type t c : crosses c -> of_type t (c_p c) -> of_type t (c_q c) ->
  exists v, of_type t v /\ Rabs (exact_value c) <= Rabs (B2R v).
Proof.
  intros C%exact_value_between P Q.
  destruct (Rle_or_lt (Rabs (B2R (c_p c))) (Rabs (B2R (c_q c)))); [exists (c_q c) | exists (c_p c)];
    (split; [assumption | split_Rabs; lra]).
Qed.

(* So the rough cut's divisor is never too small. *)
Lemma narrow_values_apart t a b : t <> F64 -> of_type t a -> of_type t b -> B2R a <> B2R b ->
  two_to (-200) <= Rabs (rnd (B2R b - B2R a)).
Proof.
  intros Narrow (A & _) (B & _).
  assert (M : forall x, generic_format radix2 (format t) x -> exists m, x = IZR m * two_to (-200)).
  { intros x F. apply (Plus_error.ex_shift radix2 _ _ _ F). unfold cexp.
    destruct t; [easy|..]; cbn; unfold FLT_exp, FIX_exp; lia. }
  destruct (M _ A) as (m & ->), (M _ B) as (n & ->). intros.
  apply rnd_at_least, multiples_apart; [lia | congruence].
Qed.

Lemma convert_value {p e} prec emax P E (v : binary_float p e) : is_finite v = true ->
  let r := round radix2 (SpecFloat.fexp prec emax) ZnearestE (B2R v) in
  let result := Double.convert prec emax P E v in
  Rabs r < two_to emax /\ is_finite result = true /\ B2R result = r \/
  two_to emax <= Rabs r /\ result = B754_infinity (Rlt_bool (B2R v) 0).
Proof.
  destruct v as [s| | |s m n Bounded]; try discriminate; intros _; cbn [Double.convert B2R].
  - left. rewrite round_0, Rabs_R0 by auto with typeclass_instances. now split; [apply bpow_gt_0|].
  - generalize (binary_normalize_correct prec emax P E mode_NE (cond_Zopp s (Zpos m)) n s). cbv zeta.
    case Rlt_bool_spec; intros Size H; [now left | right]. split; [assumption|]. now apply B2SF_inj.
Qed.

Lemma round_to_value t v x : has_value v x ->
  has_value (Double.round_to t v) (nearest t x) \/
  t = F32 /\ two_to 128 <= Rabs (nearest t x) /\ Double.round_to t v = B754_infinity (Rlt_bool x 0).
Proof.
  intros (F & <-). destruct t; cbn [Double.round_to].
  - left. split; [assumption|]. symmetry.
    apply round_generic; [auto with typeclass_instances | apply input_is_double].
  - destruct (convert_value 24 128 eq_refl eq_refl v F) as [(Small & Single & Value) | (Large & ->)];
      [left | now right].
    change (round _ _ _ (B2R v)) with (nearest F32 (B2R v)) in *.
    assert (D : is_double (nearest F32 (B2R v))).
    { apply (generic_inclusion_mag radix2 (format F32)); [cbn; unfold FLT_exp; lia|].
      apply generic_format_round; auto with typeclass_instances. }
    pose proof (convert_value 53 1024 _ _ _ Single) as Back. cbv zeta in Back.
    rewrite Value, round_generic in Back by auto with typeclass_instances.
    destruct Back as [(_ & ?) | (Large & _)]; [assumption|]. pose proof (bpow_lt radix2 128 1024 eq_refl).
    lra.
  - left. destruct (Bnearbyint_correct 53 1024 _ mode_NE v) as (Value & Finite & _).
    unfold has_value, finite. now rewrite Finite.
Qed.

(* For examples: the segment from (0, 0) to (3, 1), which leaves its window at (1, 1/3). *)
Definition sample_segment :=
  {| start := {| x_of := Double.of_integer 0; y_of := Double.of_integer 0 |};
     finish := {| x_of := Double.of_integer 3; y_of := Double.of_integer 1 |} |}.
Definition sample_window :=
  {| xmin := Double.of_integer (-1); ymin := Double.of_integer (-2); xmax := Double.of_integer 1; ymax :=
    Double.of_integer 5 |}.

Lemma sample_typed t : List.Forall (of_type t) (coordinates sample_segment sample_window).
Proof.
  assert (Small : forall n, (Z.abs n < 2 ^ 24)%Z -> of_type t (Double.of_integer n)).
  { intros n N. unfold of_type. destruct (of_integer_value n) as (F & ->); [lia|]. rewrite <- abs_IZR.
    replace (IZR n) with (F2R (Float radix2 n 0)) by apply Rmult_1_r. split.
    - destruct t; [apply generic_format_FLT.. | apply generic_format_FIX]; exists (Float radix2 n 0); cbn;
        (reflexivity || lia).
    - destruct t; [exact I | apply IZR_lt | split; [assumption | apply IZR_le]]; cbn; lia. }
  repeat apply List.Forall_cons; [now apply Small.. | apply List.Forall_nil].
Qed.
