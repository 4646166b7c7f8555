(* `narrow` of src/clipcheck/detail/staged.hpp rounds once, though it starts from a rounded double. *)
Require Import Reals ZArith Lra Lia.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Expression Clipcheck.Guard Clipcheck.Grid Clipcheck.Reasoning
  Clipcheck.Values Clipcheck.Types Clipcheck.Fallback Clipcheck.EmittedStaged.

(* Its steps, where nothing overflows. *)
Definition narrowed (narrow : R -> R) (side : R -> R -> Z) value :=
  let near := narrow value in
  let opposite := rnd (value + rnd (value - near)) in
  if Req_bool near value then near
  else if Req_bool (narrow opposite) opposite then
    if Rlt_bool near opposite then if (0 <? side near opposite)%Z then opposite else near
    else if (side near opposite <? 0)%Z then opposite else near
  else near.

Section Narrow.
  Variables (format : Z -> Z) (x : R) (side : R -> R -> Z).
  Context {valid : Valid_exp format}.
  Let narrow := round radix2 format ZnearestE.
  Let e := cexp radix2 format x.

  (* Near x, the format's step is at least four of a double's. *)
  Definition is_narrower := (-1073 <= e)%Z /\ Rabs x <= two_to (50 + e).
  Definition compares := forall a b, ((0 < side a b)%Z <-> (a + b) / 2 < x) /\
    ((side a b < 0)%Z <-> x < (a + b) / 2).

  Hypothesis narrower : is_narrower.
  Hypothesis side_is_exact : compares.

  Let down := round radix2 format Zfloor x.
  Let up := round radix2 format Zceil x.
  Let Down : Rnd_DN_pt _ x down := round_DN_pt radix2 format x.
  Let Up : Rnd_UP_pt _ x up := round_UP_pt radix2 format x.

  Lemma neighbours_are_doubles :
    rnd down = down /\ rnd up = up /\ rnd ((down + up) / 2) = (down + up) / 2 /\
    rnd ((up - down) / 2) = (up - down) / 2.
  Proof.
    destruct narrower as (Least & Size). set (m := scaled_mantissa radix2 format x).
    assert (M : Rabs m <= IZR (2 ^ 50)).
    { unfold m, scaled_mantissa. fold e. rewrite Rabs_mult, (Rabs_pos_eq (two_to _)) by apply bpow_ge_0.
      change (IZR (2 ^ 50)) with (two_to 50). replace 50%Z with (50 + e + - e)%Z by lia.
      rewrite (bpow_plus _ _ (- e)). apply Rmult_le_compat_r; [apply bpow_ge_0 | assumption]. }
    apply Rabs_le_inv in M. rewrite <- opp_IZR in M.
    pose proof (Zfloor_lub _ _ (proj1 M)). pose proof (Zceil_glb _ _ (proj2 M)).
    assert (Zfloor m <= Zceil m)%Z by (apply le_IZR, Rle_trans with m; [apply Zfloor_lb | apply Zceil_ub]).
    change down with (IZR (Zfloor m) * two_to e). change up with (IZR (Zceil m) * two_to e).
    replace (two_to e) with (2 * two_to (e - 1)) by (change 2 with (two_to 1); rewrite <- bpow_plus;
      f_equal; lia).
    repeat split; apply (steps_exact (e - 1) 52); try lia;
      [exists (2 * Zfloor m)%Z | exists (2 * Zceil m)%Z | exists (Zfloor m + Zceil m)%Z
        | exists (Zceil m - Zfloor m)%Z];
      rewrite ?mult_IZR, ?plus_IZR, ?minus_IZR; (split; [field | lia]).
  Qed.

  Lemma to_a_neighbour y : down <= y <= up ->
    (narrow y = down /\ y <= (down + up) / 2) \/ (narrow y = up /\ (down + up) / 2 <= y).
  Proof.
    intros Between. destruct Down as (Fd & Ld & Md), Up as (Fu & Lu & Mu).
    destruct (round_N_pt radix2 format (fun z => negb (Z.even z)) y) as (F & Nearest). fold (narrow y) in *.
    pose proof (Nearest _ Fd) as D. pose proof (Nearest _ Fu) as U.
    destruct (Rle_or_lt (narrow y) x) as [C | C]; [apply (Md _ F) in C; left | apply Rlt_le, (Mu _ F) in C;
      right];
      clear - Between C D U; split_Rabs; lra.
  Qed.

  Lemma narrowed_rounds_once : narrowed narrow side (rnd x) = narrow x.
  Proof.
    destruct neighbours_are_doubles as (Rd & Ru & Rm & Rh).
    destruct Down as (Fd & Ld & _), Up as (Fu & Lu & _).
    assert (V : down <= rnd x <= up) by (rewrite <- Rd, <- Ru; split; now apply rnd_le).
    unfold narrowed. cbv zeta.
    destruct (Req_dec (narrow (rnd x)) (narrow x)) as [Same | Differs].
    - (* No value of the format is nearer to x, so it does not move. *)
      rewrite Same. set (o := rnd (_ + _)). case Req_bool_spec; [easy | intros _].
      case Req_bool_spec; [intros O | easy].
      assert (Fo : generic_format radix2 format o) by (rewrite <- O; apply generic_format_round;
        auto with typeclass_instances).
      pose proof (proj2 (round_N_pt radix2 format (fun z => negb (Z.even z)) x) o Fo) as N.
      fold (narrow x) in N.
      destruct (side_is_exact (narrow x) o) as (Above & Below).
      case Rlt_bool_spec; intros Order; case Z.ltb_spec; try easy; [intros S%Above | intros S%Below];
        clear - N Order S; split_Rabs; lra.
    - (* Then the double is the mean of the neighbours, and x is on the other side of it. *)
      assert (Low : x <= (down + up) / 2 -> rnd x <= (down + up) / 2)
        by (intros; rewrite <- Rm; now apply rnd_le).
      assert (High : (down + up) / 2 <= x -> (down + up) / 2 <= rnd x)
        by (intros; rewrite <- Rm; now apply rnd_le).
      assert (Moved : rnd x <> x) by congruence.
      assert (Nd : narrow down = down) by (apply round_generic; auto with typeclass_instances).
      assert (Nu : narrow up = up) by (apply round_generic; auto with typeclass_instances).
      destruct (to_a_neighbour _ V) as [(A & Va) | (A & Va)], (to_a_neighbour x (conj Ld Lu)) as [(B & Xb)
        | (B & Xb)];
        rewrite A, B in *; try congruence; assert (Mean : rnd x = (down + up) / 2) by lra; rewrite Mean.
      + replace (_ / 2 - down) with ((up - down) / 2) by field. rewrite Rh.
        replace (_ / 2 + _ / 2) with up by field.
        rewrite Ru, Req_bool_false, Req_bool_true, Rlt_bool_true by lra.
        now rewrite (proj2 (Z.ltb_lt _ _)) by (apply side_is_exact; lra).
      + replace (_ / 2 - up) with (- ((up - down) / 2)) by field. rewrite rnd_opp, Rh.
        replace (_ / 2 + - _) with down by field.
        rewrite Rd, Req_bool_false, Req_bool_true, Rlt_bool_false by lra.
        now rewrite (proj2 (Z.ltb_lt _ _)) by (apply side_is_exact; lra).
  Qed.
End Narrow.

Lemma narrow_as_written t c value : narrow t c value =
  let near := Double.round_to t value in
  let opposite := Double.add value (Double.sub value near) in
  if Double.equal near value then Some near
  else if Double.equal (Double.round_to t opposite) opposite then
    do sign <- EmittedFallback.compare_crossing c near opposite;
    if Double.less near opposite then if (0 <? sign)%Z then Some opposite else Some near
    else if (sign <? 0)%Z then Some opposite else Some near
  else Some near.
Proof. destruct t; cbv beta iota zeta delta [narrow Integer.less]; reflexivity. Qed.

Theorem narrow_right t c value : crosses c -> of_type t (c_p c) -> of_type t (c_q c) ->
  has_value value (rnd (exact_value c)) ->
  ensures (narrow t c value) (fun v => has_value v (nearest t (exact_value c))).
Proof.
  intros C P Q V. rewrite narrow_as_written. cbv zeta.
  assert (Wide : t = F64 \/ t <> F64) by (destruct t; auto; now right). destruct Wide as [-> | Narrow].
  { cbn [Double.round_to]. now rewrite (equal_value _ _ _ _ V V), Req_bool_true. }
  destruct (crossing_in_type t c C P Q) as (M & (Format & Range) & X). set (x := exact_value c) in *.
  assert (Size : Rabs (B2R M) < two_to 128 /\ is_narrower (format t) x).
  { unfold is_narrower, cexp.
    destruct t; [easy|..]; cbn [format]; unfold FLT_exp, FIX_exp; repeat split; try lia.
    - assumption.
    - eapply Rle_trans; [apply Rlt_le, (bpow_mag_gt radix2) | apply bpow_le; lia].
    - numbers.
    - numbers. }
  destruct Size as (Size & Narrower).
  assert (Within : forall y, Rabs y <= Rabs (B2R M) -> Rabs (rnd y) <= Rabs (B2R M) /\
    Rabs (nearest t y) <= Rabs (B2R M)).
  { split; apply abs_round_le_generic; auto using generic_format_abs, input_is_double with
      typeclass_instances. }
  destruct (Within x X) as (Rounded & Answer), (Within _ Rounded) as (_ & Near).
  set (side a b := match Rcompare x ((a + b) / 2) with Gt => 1 | Eq => 0 | Lt => -1 end%Z).
  assert (Once : narrowed (nearest t) side (rnd x) = nearest t x).
  { apply (narrowed_rounds_once (format t)); [exact _ | assumption|].
    intros a b. unfold side. clear. case Rcompare_spec; repeat split; intros; (lia || lra). }
  destruct (round_to_value t _ _ V) as [N | (_ & ? & _)]; [|lra].
  assert (Step : Rabs (rnd x - nearest t (rnd x)) <= two_to 129)
    by (apply (size_of_sum _ _ 128 128); rewrite ?Rabs_Ropp; lra).
  pose proof (sub_value 129 _ _ _ _ ltac:(lia) V N Step) as D.
  eapply (add_value 130 _ _ _ _ ltac:(lia) V) in D;
    [|apply (size_of_sum _ _ 128 129); [lra | now apply no_overflow]].
  revert Once. unfold narrowed. cbv zeta. rewrite (equal_value _ _ _ _ N V), (less_value _ _ _ _ N D).
  case Req_bool; [now intros <-|].
  destruct (round_to_value t _ _ D) as [O | (_ & Large & ->)].
  - rewrite (equal_value _ _ _ _ O D). case Req_bool; [intros <- | now intros <-].
    call compare_crossing_right as sign -> by apply C || apply N || apply D.
    rewrite (proj2 N), (proj2 D). fold x. unfold side. now case Rlt_bool; case Z.ltb.
  - (* No float is that large, so the crossing is not nearer to it. *)
    replace (Double.equal _ _) with false
      by (destruct D as (D & _); now destruct (Double.add _ _), Rlt_bool).
    case Req_bool_spec; [intros E | now intros _ <-]. rewrite E in Large.
    case Rlt_bool; case Z.ltb; intros Once; rewrite <- Once in *; (assumption || lra).
Qed.

Example narrow_assumptions_hold t : exists c value,
  crosses c /\ of_type t (c_p c) /\ of_type t (c_q c) /\ has_value value (rnd (exact_value c)).
Proof.
  destruct (unit_of_type t) as (Zero & _), (power_has_value 0) as (F & One); [lia|].
  exists (Build_crossing_of Double.zero Double.zero (power 0) Double.zero Double.zero), Double.zero.
  unfold crosses, crossing_is, exact_value. cbn [c_k c_a c_b c_p c_q]. rewrite One.
  change (B2R Double.zero) with 0.
  rewrite Rminus_0_r, Rmult_0_r, Rplus_0_r. unfold rnd. rewrite round_0 by auto with typeclass_instances.
  change (two_to 0) with 1. split; [repeat split; (easy || lra) | easy].
Qed.
