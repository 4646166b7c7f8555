(* The meaning of what proofs/coq/model/emit/paths.cpp prints, beside Machine.v. *)
Require Import Reals ZArith List.
From Flocq Require Import Raux.
Require Import Clipcheck.Machine.
Local Open Scope Z_scope.

Module Real.
  Definition sub := Rminus.
  Definition less := Rlt_bool.
  Definition at_most := Rle_bool.
  Definition equal := Req_bool.
End Real.

(* std::vector and std::span *)
Module Items.
  Definition count {A} (l : list A) := Z.of_nat (length l).
  Definition get {A} (l : list A) i := if 0 <=? i then nth_error l (Z.to_nat i) else None.
  Definition back {A} (l : list A) := get l (count l - 1).
  Definition range {A} (l : list A) first last :=
    if ((0 <=? first) && (first <=? last) && (last <=? count l))%bool
    then Some (skipn (Z.to_nat first) (firstn (Z.to_nat last) l)) else None.
End Items.

(* Paths<T>: the points, and where each piece ends. *)
Notation flat := (list (point R) * list Z)%type.

(* What the walks ask of the rest of the library. PathStatement.v says what is assumed of each. *)
Record library := {
  clip_edge : segment R -> window R -> option (segment R);
  side_of : point R -> point R -> point R -> sign;
  surely_turns : point R -> point R -> point R -> bool;
  run_within : list (point R) -> window R -> Z;
  distinct_run_within : list (point R) -> window R -> Z;
  finite_plane : window R }.
