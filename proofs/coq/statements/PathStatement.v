(* What paths.hpp promises, over the reals. Polyline.v and Ring.v prove it of the code. *)
Require Import Reals ZArith List Bool.
From Flocq Require Import Raux.
Require Export Clipcheck.Machine Clipcheck.Lists.
Import ListNotations.
Open Scope R_scope.

Definition strictly_inside w p := xmin w < x_of p < xmax w /\ ymin w < y_of p < ymax w.

Fixpoint no_repeats (p : point R) rest :=
  match rest with [] => True | q :: more => q <> p /\ no_repeats q more end.

(* The first n points are inside the box. A run need not be as long as it can be. *)
Definition is_run box points n := exists run rest,
  points = run ++ rest /\ n = Items.count run /\ Forall (strictly_inside box) run.
Definition is_distinct_run box p points n := exists run rest,
  points = run ++ rest /\ n = Items.count run /\ Forall (strictly_inside box) run /\ no_repeats p run.

(* What is assumed of the parts that the walks call. The first two are Clip.v's and Staged.v's theorems
   without the rounding. Runs.v proves the last two of the scan without vectors. *)
Record keeps_contracts given := {
  clips : forall p q w, is_ordered w ->
    match clip_edge given {| start := p; finish := q |} w with
    | None => nothing_visible p q w
    | Some piece => exists enter leave,
        visible_part p q w enter leave /\ start piece = along p q enter /\ finish piece = along p q leave
    end;
  sides : forall p q c,
    side_of given p q c =
    {| is_positive := Rlt_bool 0 (det p q c); is_negative := Rlt_bool (det p q c) 0 |};
  runs : forall points box, is_run box points (run_within given points box);
  distinct_runs : forall p points box,
    is_distinct_run box p points (distinct_run_within given (p :: points) box) }.

(* Everything is finite, min <= max, and the path fits in memory. *)
Definition is_fair given path w :=
  Forall (in_window (finite_plane given))
    ({| x_of := xmin w; y_of := ymin w |} :: {| x_of := xmax w; y_of := ymax w |} :: path) /\
  is_ordered w /\ (Items.count path < 2 ^ 60)%Z.

Definition is_inside w p :=
  Rle_bool (xmin w) (x_of p) && Rle_bool (x_of p) (xmax w) && Rle_bool (ymin w) (y_of p) &&
    Rle_bool (y_of p) (ymax w).
Definition is_same (p q : point R) := Req_bool (x_of p) (x_of q) && Req_bool (y_of p) (y_of q).

Section Pieces.
  Variables (given : library) (w : window R).

  Inductive mark := Vertex (p : point R) | Gap.

  (* Each edge's exact clip, in order, with a gap at each vertex outside the window. *)
  Fixpoint edges p rest :=
    match rest with
    | [] => []
    | q :: more =>
        match clip_edge given {| start := p; finish := q |} w with
        | Some piece => [Vertex (start piece); Vertex (finish piece)]
        | None => []
        end ++ (if is_inside w q then [] else [Gap]) ++ edges q more
    end.

  (* The first vertex has a mark too, which matters only if it is the whole path. *)
  Definition marks path :=
    match path with [] => [] | p :: rest => (if is_inside w p then Vertex p else Gap) :: edges p rest end.

  Definition closed (piece : list (point R)) := match piece with [] => [] | _ => [piece] end.
  Definition extended piece p :=
    match rev piece with q :: _ => if is_same p q then piece else piece ++ [p] | [] => [p] end.

  (* Parts the vertices at the gaps, and counts equal neighbours as one. *)
  Fixpoint gather piece rest :=
    match rest with
    | [] => closed piece
    | Gap :: more => closed piece ++ gather [] more
    | Vertex p :: more => gather (extended piece p) more
    end.

  Definition right_pieces path := gather [] (marks path).
End Pieces.

Fixpoint ends_after offset (pieces : list (list (point R))) :=
  match pieces with
  | [] => []
  | piece :: rest => let next := (offset + Items.count piece)%Z in next :: ends_after next rest
  end.

(* As Paths<T> holds them. *)
Definition flattened pieces : flat := (concat pieces, ends_after 0 pieces).

(* 1 if the edge goes up across the ray from z to the right, and -1 if it goes down across it. *)
Definition crossing z p q : Z :=
  if Rle_bool (y_of p) (y_of z) && Rlt_bool (y_of z) (y_of q) && Rlt_bool (det p q z) 0 then 1
  else if Rle_bool (y_of q) (y_of z) && Rlt_bool (y_of z) (y_of p) && Rlt_bool 0 (det p q z) then -1 else 0.

Fixpoint crossings z p rest : Z :=
  match rest with [] => 0 | q :: more => crossing z p q + crossings z q more end.
Definition winding z ring : Z := match ring with [] => 0 | p :: rest => crossings z p (rest ++ [p]) end.
