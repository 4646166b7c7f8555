(* The code's guard on its inputs is enough for Expression.v's argument against overflow. *)
Require Import Reals ZArith Lra Lia List.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Expression Clipcheck.Emitted.

(* Every input passes the C++ function `moderate`. *)
Definition guarded (input : Z -> double) := forall i, holds (fun _ => input i) moderate = true.

Lemma guarded_bounded input : guarded input -> forall i, bounded_by 200 (input i) (B2R (input i)).
Proof.
  intros G i. specialize (G i). change (Bleb (Babs (input i)) (power 200) = true) in G.
  destruct (power_value 200) as (F & V & _); [lia|].
  assert (Fi : is_finite (input i) = true).
  { destruct (input i); try reflexivity; now destruct (power 200). }
  repeat split; [assumption|].
  rewrite Bleb_correct, B2R_Babs, V in G by now rewrite ?is_finite_Babs.
  revert G. now case Rle_bool_spec.
Qed.

Lemma input_is_double (x : double) : is_double (B2R x).
Proof. apply (generic_format_B2R 53 1024). Qed.

(* For examples: input i is the i-th of a list of small integers. *)
Definition integer (n : Z) : double := binary_normalize 53 1024 _ _ mode_NE n 0 false.
Definition integers (values : list Z) (i : Z) : double := integer (nth (Z.to_nat i) values 0%Z).

Lemma integers_guarded values :
  forallb (fun n => holds (fun _ => integer n) moderate) (0%Z :: values) = true ->
  guarded (integers values).
Proof.
  intros H i. apply (proj1 (forallb_forall _ _) H).
  destruct (nth_in_or_default (Z.to_nat i) values 0%Z) as [I | ->]; [now right | now left].
Qed.

Ltac guarded_integers := apply integers_guarded; vm_compute; reflexivity.
