(* `narrowed` of src/clipcheck/detail/staged.hpp rounds once, though it starts from a rounded double. *)
Require Import Reals ZArith Lra Lia.
From Flocq Require Import Core.
Require Import Clipcheck.Rounding Clipcheck.Grid Clipcheck.Machine Clipcheck.EmittedExact.

Section Narrow.
  Variables (format : Z -> Z) (x : R) (side : R -> R -> Z).
  Context {valid : Valid_exp format}.
  Let narrow := round radix2 format ZnearestE.
  Let e := cexp radix2 format x.

  (* Near x, the format's step is at least four of a double's. *)
  Definition is_narrower := (-1073 <= e)%Z /\ Rabs x <= two_to (50 + e).
  Definition compares := forall a b, ((0 < side a b)%Z <-> (a + b) / 2 < x) /\ ((side a b < 0)%Z <-> x < (a + b) / 2).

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
    replace (two_to e) with (2 * two_to (e - 1)) by (change 2 with (two_to 1); rewrite <- bpow_plus; f_equal; lia).
    repeat split; apply (steps_exact (e - 1) 52); try lia;
      [exists (2 * Zfloor m)%Z | exists (2 * Zceil m)%Z | exists (Zfloor m + Zceil m)%Z | exists (Zceil m - Zfloor m)%Z];
      rewrite ?mult_IZR, ?plus_IZR, ?minus_IZR; (split; [field | lia]).
  Qed.

  Lemma to_a_neighbour y : down <= y <= up ->
    (narrow y = down /\ y <= (down + up) / 2) \/ (narrow y = up /\ (down + up) / 2 <= y).
  Proof.
    intros Between. destruct Down as (Fd & Ld & Md), Up as (Fu & Lu & Mu).
    destruct (round_N_pt radix2 format (fun z => negb (Z.even z)) y) as (F & Nearest). fold (narrow y) in *.
    pose proof (Nearest _ Fd) as D. pose proof (Nearest _ Fu) as U.
    destruct (Rle_or_lt (narrow y) x) as [C | C]; [apply (Md _ F) in C; left | apply Rlt_le, (Mu _ F) in C; right];
      clear - Between C D U; split_Rabs; lra.
  Qed.

  Theorem narrowed_rounds_once : narrowed narrow side (rnd x) = narrow x.
  Proof.
    destruct neighbours_are_doubles as (Rd & Ru & Rm & Rh). destruct Down as (Fd & Ld & _), Up as (Fu & Lu & _).
    assert (V : down <= rnd x <= up) by (rewrite <- Rd, <- Ru; split; now apply rnd_le).
    unfold narrowed, Double.equal, Double.less, Double.add, Double.sub, Integer.less.
    destruct (Req_dec (narrow (rnd x)) (narrow x)) as [Same | Differs].
    - (* No value of the format is nearer to x, so it does not move. *)
      rewrite Same. set (o := rnd (_ + _)). case Req_bool_spec; [easy | intros _].
      case Req_bool_spec; [intros O | easy].
      assert (Fo : generic_format radix2 format o) by (rewrite <- O; apply generic_format_round; auto with typeclass_instances).
      pose proof (proj2 (round_N_pt radix2 format (fun z => negb (Z.even z)) x) o Fo) as N. fold (narrow x) in N.
      destruct (side_is_exact (narrow x) o) as (Above & Below).
      case Rlt_bool_spec; intros Order; case Z.ltb_spec; try easy; [intros S%Above | intros S%Below];
        clear - N Order S; split_Rabs; lra.
    - (* Then the double is the mean of the neighbours, and x is on the other side of it. *)
      assert (Low : x <= (down + up) / 2 -> rnd x <= (down + up) / 2) by (intros; rewrite <- Rm; now apply rnd_le).
      assert (High : (down + up) / 2 <= x -> (down + up) / 2 <= rnd x) by (intros; rewrite <- Rm; now apply rnd_le).
      assert (Moved : rnd x <> x) by congruence.
      assert (Nd : narrow down = down) by (apply round_generic; auto with typeclass_instances).
      assert (Nu : narrow up = up) by (apply round_generic; auto with typeclass_instances).
      destruct (to_a_neighbour _ V) as [(A & Va) | (A & Va)], (to_a_neighbour x (conj Ld Lu)) as [(B & Xb) | (B & Xb)];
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

(* Every number is narrower as a float, and every one in the range of int32 as an integer. *)
Example narrow_assumptions_hold x :
  is_narrower (FLT_exp (-149) 24) x /\ (Rabs x <= two_to 31 -> is_narrower (FIX_exp 0) x) /\
  exists side, compares x side.
Proof.
  unfold is_narrower, cexp, FLT_exp, FIX_exp. repeat split; try lia.
  - eapply Rle_trans; [apply Rlt_le, (bpow_mag_gt radix2) | apply bpow_le; lia].
  - eapply Rle_trans; [eassumption | now apply bpow_le].
  - exists (fun a b => match Rcompare x ((a + b) / 2) with Gt => 1 | Eq => 0 | Lt => -1 end%Z).
    intros a b. case Rcompare_spec; repeat split; intros; (lia || lra).
Qed.
