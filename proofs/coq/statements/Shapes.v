(* The shapes of src/clipcheck/geometry.hpp, and the exact answer for a segment. *)
Require Import Reals List.
From Flocq Require Import BinarySingleNaN.
Import ListNotations.
Local Open Scope R_scope.

Notation double := (binary_float 53 1024).
Inductive scalar := F64 | F32 | I32.

Record point V := { x_of : V; y_of : V }.
Record segment V := { start : point V; finish : point V }.
Record window V := { xmin : V; ymin : V; xmax : V; ymax : V }.
Arguments x_of {V}. Arguments y_of {V}. Arguments start {V}. Arguments finish {V}.
Arguments xmin {V}. Arguments ymin {V}. Arguments xmax {V}. Arguments ymax {V}.

Definition coordinates {V} (s : segment V) (w : window V) :=
  [x_of (start s); y_of (start s); x_of (finish s); y_of (finish s); xmin w; ymin w; xmax w; ymax w].

Definition is_ordered w := xmin w <= xmax w /\ ymin w <= ymax w.
Definition in_window w p := xmin w <= x_of p <= xmax w /\ ymin w <= y_of p <= ymax w.

Definition along p q t :=
  {| x_of := x_of p + t * (x_of q - x_of p); y_of := y_of p + t * (y_of q - y_of p) |}.

Definition visible p q w t := 0 <= t <= 1 /\ in_window w (along p q t).
Definition nothing_visible p q w := forall t, ~ visible p q w t.
Definition visible_part p q w enter leave :=
  enter <= leave /\ forall t, visible p q w t <-> enter <= t <= leave.

(* Positive if c is to the right of the line from p to q. *)
Definition det p q c := (x_of c - x_of p) * (y_of q - y_of p) - (y_of c - y_of p) * (x_of q - x_of p).
