(* The meaning of what proofs/coq/model/emit/recorder.hpp prints. A computation is an option, and None
   stands for undefined behaviour, or for a loop that does not end. *)
Require Import Reals ZArith List.
From Flocq Require Import Core BinarySingleNaN Bits.
Require Export Clipcheck.Shapes.
Require Clipcheck.Expression.
Local Open Scope Z_scope.

Definition bind {A B} (first : option A) (rest : A -> option B) :=
  match first with Some a => rest a | None => None end.

Notation "'do' x <- first ; rest" := (bind first (fun x => rest))
  (at level 200, x binder, first at level 100, rest at level 200).

(* The computation ends, does nothing undefined, and its result has the property. *)
Definition ensures {A} (run : option A) (property : A -> Prop) :=
  match run with Some result => property result | None => False end.

(* Up to 2^n turns of a loop, and whether it has ended. *)
Fixpoint turns {S} n (test : S -> option bool) step (state : S) : option (bool * S) :=
  match n with
  | O => do go <- test state; if go then do next <- step state; Some (false, next) else Some (true, state)
  | S n => do half <- turns n test step state; if fst half then Some half else turns n test step (snd half)
  end.

Definition repeat_while {S} (state : S) test step :=
  do last <- turns 64 test step state; if fst last then Some (snd last) else None.

(* std::uint64_t, which wraps. Each shift in the code is by less than 64. *)
Module Word.
  Definition add a b := (a + b) mod 2 ^ 64.
  Definition sub a b := (a - b) mod 2 ^ 64.
  Definition mul a b := (a * b) mod 2 ^ 64.
  Definition rem a b := a mod b.
  Definition left a b := (a * 2 ^ b) mod 2 ^ 64.
  Definition right a b := a / 2 ^ b.
  Definition and := Z.land.
  Definition equal := Z.eqb.
End Word.

(* unsigned, as 32 bits. *)
Module Flags.
  Definition and := Z.land.
  Definition or := Z.lor.
  Definition xor := Z.lxor.
  Definition not a := Z.lxor a (Z.ones 32).
  Definition right := Z.shiftr.
End Flags.

Definition within low high n := if ((low <=? n) && (n <? high))%bool then Some n else None.

(* std::int64_t *)
Module Integer.
  Definition of := within (- 2 ^ 63) (2 ^ 63).
  Definition add a b := of (a + b).
  Definition sub a b := of (a - b).
  Definition mul a b := of (a * b).
  Definition rem := Z.rem.
  Definition right a b := a / 2 ^ b.
  Definition less := Z.ltb.
  Definition at_most := Z.leb.
  Definition equal := Z.eqb.
End Integer.

(* std::size_t. To wrap would be a fault. *)
Module Index.
  Definition of := within 0 (2 ^ 64).
  Definition add a b := of (a + b).
  Definition sub a b := of (a - b).
  Definition less := Z.ltb.
  Definition at_most := Z.leb.
  Definition equal := Z.eqb.
End Index.

(* The code sets only an element that it has just read. *)
Module Array.
  Definition zeros (i : Z) := 0.
  Definition get count (array : Z -> Z) i := do i <- within 0 count i; Some (array i).
  Definition set (array : Z -> Z) i value j := if j =? i then value else array j.
End Array.

Notation power := Expression.power.

#[export] Existing Instances Rounding.precision_positive Expression.exponent_wide.

(* A float or an int32 is held as the double of the same value. *)
Module Double.
  Definition zero : double := B754_zero false.
  Definition largest : double := Bmax_float.
  Definition add : double -> double -> double := Bplus mode_NE.
  Definition sub : double -> double -> double := Bminus mode_NE.
  Definition mul : double -> double -> double := Bmult mode_NE.
  Definition div : double -> double -> double := Bdiv mode_NE.
  Definition fused : double -> double -> double -> double := Bfma mode_NE.
  Definition negated : double -> double := Bopp.
  Definition magnitude : double -> double := Babs.
  Definition scaled : double -> Z -> double := Bldexp mode_NE.
  Definition less : double -> double -> bool := Bltb.
  Definition at_most : double -> double -> bool := Bleb.
  Definition equal : double -> double -> bool := Beqb.
  Definition of_integer n : double := binary_normalize 53 1024 _ _ mode_NE n 0 false.

  Definition convert {p e} prec emax P E (v : binary_float p e) : binary_float prec emax :=
    match v with
    | B754_finite s m n _ => binary_normalize prec emax P E mode_NE (cond_Zopp s (Zpos m)) n s
    | B754_zero s => B754_zero s
    | B754_infinity s => B754_infinity s
    | B754_nan => B754_nan
    end.

  Definition round_to t (v : double) : double :=
    match t with
    | F64 => v
    | F32 => convert 53 1024 _ _ (convert 24 128 eq_refl eq_refl v)
    | I32 => Bnearbyint mode_NE v
    end.
End Double.

Definition bits_of (v : double) := bits_of_b64 (Binary.BSN2B 53 1024 default_nan_pl64 v).
Definition from_bits bits : double := Binary.B2BSN 53 1024 (b64_of_bits bits).

(* What triage.hpp tells from the bits (theorem finite_tests_right). *)
Definition all_finite (s : segment double) (w : window double) := forallb is_finite (coordinates s w).

(* A vector of two lanes is a function of the lane, which is true for the first. *)
Definition each_lane {A} (run : bool -> option A) :=
  do first <- run true; do second <- run false; Some (fun lane : bool => if lane then first else second).
Definition all_lanes (mask : bool -> bool) := (mask true && mask false)%bool.
Definition no_lane (mask : bool -> bool) := negb (mask true || mask false).
Definition end_of {V} (s : segment V) (lane : bool) := if lane then start s else finish s.
Definition ends {V} (p : bool -> point V) := {| start := p true; finish := p false |}.

(* The structs of src/clipcheck/detail/. *)
Record sign := { is_positive : bool; is_negative : bool }.
Record crossing_of := { c_k : double; c_a : double; c_b : double; c_p : double; c_q : double }.
Record cut_of := { rounded : double; certain : bool }.
Record approach_of := { passes : bool; outside : bool; vertical : bool; strict : bool; boundary : double }.
Record parts := { significand : Z; place : Z; sign_bit : Z }.
Record exact_sum := { digits : Z -> Z; lowest : Z; highest : Z }.
