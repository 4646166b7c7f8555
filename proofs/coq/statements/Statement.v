(* What clip.hpp promises. Clip.v proves it of the code. *)
Require Import Reals ZArith List.
From Flocq Require Import Core BinarySingleNaN.
Require Export Clipcheck.Shapes.
Local Open Scope R_scope.

Definition format t := match t with F64 => FLT_exp (-1074) 53 | F32 => FLT_exp (-149) 24
  | I32 => FIX_exp 0 end.

(* To nearest, ties to even. *)
Definition nearest t := round radix2 (format t) ZnearestE.

Definition finite (v : double) := is_finite v = true.
Definition has_value v x := finite v /\ B2R v = x.

(* The double holds a value of that type. For float and double, that may be NaN or infinite. *)
Definition of_type t (v : double) :=
  generic_format radix2 (format t) (B2R v) /\
  match t with
  | F64 => True
  | F32 => Rabs (B2R v) < bpow radix2 128
  | I32 => finite v /\ Rabs (B2R v) <= bpow radix2 31
  end.

Definition exact_point (p : point double) := {| x_of := B2R (x_of p); y_of := B2R (y_of p) |}.
Definition exact_window (w : window double) :=
  {| xmin := B2R (xmin w); ymin := B2R (ymin w); xmax := B2R (xmax w); ymax := B2R (ymax w) |}.

Definition rounds t (result : point double) (exact : point R) :=
  has_value (x_of result) (nearest t (x_of exact)) /\ has_value (y_of result) (nearest t (y_of exact)).

Definition not_minus_zero (v : double) := v <> B754_zero true.

(* An end inside the window is untouched, and a zero in a cut end is +0. *)
Definition keeps_zeros t (w : window R) (given result : point double) :=
  (in_window w (exact_point given) -> result = given) /\
  (~ in_window w (exact_point given) -> t <> I32 ->
   not_minus_zero (x_of result) /\ not_minus_zero (y_of result)).

Section Answers.
  Variables (t : scalar) (s : segment double) (w : window double).
  Let p := exact_point (start s).
  Let q := exact_point (finish s).

  Definition valid := Forall finite (coordinates s w) /\ is_ordered (exact_window w).
  Definition misses := valid -> nothing_visible p q (exact_window w).
  Definition shows enter leave := valid /\ visible_part p q (exact_window w) enter leave.

  Definition right_piece (answer : option (segment double)) :=
    match answer with
    | None => misses
    | Some piece => exists enter leave, shows enter leave /\
        rounds t (start piece) (along p q enter) /\
        keeps_zeros t (exact_window w) (start s) (start piece) /\
        rounds t (finish piece) (along p q leave) /\
        keeps_zeros t (exact_window w) (finish s) (finish piece)
    end.

  Definition right_hit (answer : bool) :=
    if answer then valid /\ exists share, visible p q (exact_window w) share else misses.

  Definition right_interval (answer : option (double * double)) :=
    match answer with
    | None => misses
    | Some (first, last) => exists enter leave, shows enter leave /\
        has_value first (nearest t enter) /\ has_value last (nearest t leave)
    end.
End Answers.
