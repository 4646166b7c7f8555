(* The meaning of the operations that emit_exact.cpp prints. *)
Require Import Reals ZArith.
From Flocq Require Import Core.
Require Import Clipcheck.Rounding.

(* std::uint64_t, which wraps. A shift is by less than 64. *)
Module Word.
  Local Open Scope Z_scope.
  Definition add a b := (a + b) mod 2 ^ 64.
  Definition sub a b := (a - b) mod 2 ^ 64.
  Definition mul a b := (a * b) mod 2 ^ 64.
  Definition rem a b := a mod b.
  Definition left a b := (a * 2 ^ b) mod 2 ^ 64.
  Definition right a b := a / 2 ^ b.
  Definition equal := Z.eqb.
End Word.

(* std::int64_t. The search's results lie between its bounds, so nothing overflows. *)
Module Integer.
  Local Open Scope Z_scope.
  Definition add := Z.add.
  Definition rem := Z.rem.
  Definition right a b := a / 2 ^ b.
  Definition less := Z.ltb.
  Definition equal := Z.eqb.
End Integer.

(* Doubles within the range of float, which are far from overflow. *)
Module Double.
  Definition add a b := rnd (a + b).
  Definition sub a b := rnd (a - b).
  Definition less := Rlt_bool.
  Definition equal := Req_bool.
End Double.
