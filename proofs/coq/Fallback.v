(* The bisection of src/clipcheck/detail/fallback.hpp ends at the nearest value, ties to an even rank. *)
Require Import Reals ZArith Lra Lia.
Require Import Clipcheck.Machine Clipcheck.EmittedExact.
Open Scope R_scope.

Ltac Zify.zify_post_hook ::= Z.to_euclidean_division_equations.

Section Search.
  Variables (value : Z -> R) (x : R) (side : Z -> Z).
  Let mean r := (value r + value (r + 1)) / 2.

  Definition is_side := forall r, ((0 < side r)%Z <-> mean r < x) /\ (side r = 0%Z <-> mean r = x).
  Hypothesis side_is_exact : is_side.

  (* x rounds to a higher rank than r. *)
  Definition rounds_above r := mean r < x \/ mean r = x /\ (r mod 2 = 1)%Z.

  (* With low = high, this says that x rounds to that rank. *)
  Definition encloses '(low, high) := (low <= high)%Z /\ rounds_above (low - 1) /\ ~ rounds_above high.

  Lemma search_starts low high : (forall r, value r < value (r + 1)) ->
    (low <= high)%Z -> value low <= x <= value high -> encloses (low, high).
  Proof.
    intros Up Order Between. pose proof (Up (low - 1)%Z). pose proof (Up high).
    unfold encloses, rounds_above, mean. rewrite Z.sub_add in *. repeat split; [assumption | lra | lra].
  Qed.

  Ltac each_way :=
    unfold probe, Integer.less, Integer.equal, Integer.add, Integer.rem;
    repeat match goal with
           | |- context [(?a <? ?b)%Z] => destruct (Z.ltb_spec a b)
           | |- context [(?a =? ?b)%Z] => destruct (Z.eqb_spec a b)
           end.

  Theorem search_keeps_answer low high rank : encloses (low, high) -> encloses (probe side low high rank).
  Proof.
    intros (Order & Low & High).
    assert (Above : rounds_above rank <-> (0 < side rank \/ side rank = 0 /\ rank mod 2 = 1)%Z).
    { unfold rounds_above. destruct (side_is_exact rank). tauto. }
    each_way; unfold encloses; rewrite ?Z.add_simpl_r, ?Above; repeat split; try assumption; lia.
  Qed.

  Theorem search_ends low high : (low < high)%Z ->
    let '(l, h) := probe side low high (middle low high) in (low <= l /\ h <= high /\ h - l < high - low)%Z.
  Proof.
    intros Order. assert (M : (low <= middle low high < high)%Z).
    { unfold middle, Integer.add, Integer.right. change (2 ^ 1)%Z with 2%Z. lia. }
    each_way; lia.
  Qed.
End Search.

Example search_assumptions_hold : exists value x side,
  is_side value x side /\ (forall r, value r < value (r + 1)%Z) /\ encloses value x (0, 5)%Z.
Proof.
  exists IZR, 2.5, (fun r => (2 - r)%Z).
  assert (Up : forall r, IZR r < IZR (r + 1)) by (intros; apply IZR_lt; lia).
  split; [|split; [exact Up | apply search_starts; [exact Up | lia | lra]]].
  intros r. rewrite plus_IZR. repeat split; intros H.
  - assert (IZR r < 2) by (apply IZR_lt; lia). lra.
  - assert (r < 2)%Z by (apply lt_IZR; lra). lia.
  - replace r with 2%Z by lia. lra.
  - assert (r = 2%Z) by (apply eq_IZR; lra). lia.
Qed.
