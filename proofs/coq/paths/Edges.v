(* The geometry of one edge of a path, over the reals. *)
Require Import Reals Lra Psatz List Bool.
From Flocq Require Import Raux.
Require Import Clipcheck.Analysis Clipcheck.PathStatement.

Inductive side := Left | Right | Bottom | Top.

(* How far p is beyond that side's line. *)
Definition past w side p :=
  match side with Left => xmin w - x_of p | Right => x_of p - xmax w | Bottom => ymin w - y_of p
    | Top => y_of p - ymax w end.

(* c is on the line of a side that v is beyond, or beyond it too. *)
Definition reaches w c v := exists side, 0 < past w side v /\ 0 <= past w side c.

Lemma is_inside_spec w p : reflect (in_window w p) (is_inside w p).
Proof. apply iff_reflect. unfold is_inside, in_window. do 4 case Rle_bool_spec; split; (easy || lra). Qed.

Lemma is_same_spec p q : reflect (p = q) (is_same p q).
Proof.
  apply iff_reflect. destruct p, q. unfold is_same. cbn. do 2 case Req_bool_spec; cbn; split; congruence.
Qed.

Lemma beyond_is_outside w side p : 0 < past w side p -> ~ in_window w p.
Proof. unfold in_window. destruct side; cbn; lra. Qed.

Lemma apart_iff p q w : is_apart p q w <-> exists side, 0 < past w side p /\ 0 < past w side q.
Proof.
  unfold is_apart, apart_on. split; [|intros ([| | |] & ?); cbn in *; lra].
  intros [[|] | [|]]; [exists Left | exists Right | exists Bottom | exists Top]; cbn; lra.
Qed.

Lemma along_start p q : along p q 0 = p.
Proof. destruct p. unfold along. cbn. f_equal; ring. Qed.

Lemma along_finish p q : along p q 1 = q.
Proof. destruct q. unfold along. cbn. f_equal; ring. Qed.

Lemma first_point p q w t : is_first p q w t ->
  in_window w (along p q t) /\ (in_window w p -> along p q t = p) /\
  (~ in_window w p -> reaches w (along p q t) p).
Proof.
  intros First.
  assert (Unique : forall u, is_first p q w u -> u = t)
    by (intros u U; apply Rle_antisym; [apply U, First | apply First, U]).
  pose proof First as ((T & In) & _). split; [assumption|]. split.
  { intros ?%(first_inside p q)%Unique. subst. apply along_start. }
  intros Out. assert (Later : 0 < t)
    by (destruct (proj1 T) as [? | <-]; [assumption | now rewrite along_start in In]).
  assert (Ordered : is_ordered w) by (destruct In; split; lra).
  destruct (proj1 (meets_iff p q w Ordered)) as (Near & Forth & Back); [exists t; apply First|].
  destruct (first_cut p q w Ordered Near Back Out Forth) as (X & Y).
  assert (Axis : forall a b low high, enters_at p q w (facing a b low high) a b ->
            a < low /\ a + t * (b - a) = low \/ high < a /\ a + t * (b - a) = high).
  { intros a b low high (Apart & _ & E%Unique).
    assert (K : a + t * (b - a) = facing a b low high) by (rewrite <- E; field; lra).
    revert K. unfold facing. clear - Apart Later. apply Rdichotomy in Apart.
    case Rlt_bool_spec; [left | right]; nra. }
  destruct (Classical_Prop.classic (cut_is_vertical p q w)) as [[]%X%Axis | []%Y%Axis];
    [exists Left | exists Right | exists Bottom | exists Top]; cbn; lra.
Qed.

(* What the walks need to know of an end of a piece, beside the edge's end on that side. *)
Definition is_end_for w c v :=
  in_window w c /\ (in_window w v -> c = v) /\ (~ in_window w v -> reaches w c v).

Lemma piece_ends p q w enter leave : visible_part p q w enter leave ->
  is_end_for w (along p q enter) p /\ is_end_for w (along p q leave) q.
Proof.
  intros (Order & Part). split.
  - apply first_point. split; [apply Part; lra | now intros u ?%Part].
  - replace (along p q leave) with (along q p (1 - leave)) by (rewrite along_back; f_equal; ring).
    apply first_point. split; [apply visible_back, Part; lra | intros u ?%visible_back%Part; lra].
Qed.

Lemma ends_of_a_miss p q w : nothing_visible p q w -> ~ in_window w p /\ ~ in_window w q.
Proof.
  intros Miss.
  split; intros In; [apply (Miss 0) | apply (Miss 1)]; (split; [lra|]);
    now rewrite ?along_start, ?along_finish.
Qed.

(* The edge goes from beyond one side to beyond another, by way of a point that is beyond both, as c is. *)
Definition goes_round w p q c := in_window w c /\ exists from to t,
  0 < past w from p /\ 0 < past w to q /\ 0 <= past w from c /\ 0 <= past w to c /\
  0 <= past w from (along p q t) /\ 0 <= past w to (along p q t).

Definition corner_passed w p q :=
  let right := Rlt_bool 0 (det p q {| x_of := xmin w; y_of := ymin w |}) in
  {| x_of := if xorb (Rlt_bool (y_of p) (y_of q)) right then xmax w else xmin w;
     y_of := if xorb (Rlt_bool (x_of p) (x_of q)) right then ymin w else ymax w |}.

Lemma passing p q w : is_ordered w -> ~ is_apart p q w -> passes_by p q w ->
  goes_round w p q (corner_passed w p q) /\ corner_passed w q p = corner_passed w p q.
Proof.
  intros (Ox & Oy) Near. set (c := {| x_of := near_x p q w; y_of := far_y p q w |}). intros Passes.
  assert (Facts : 0 < way (x_of p) (x_of q) * (near_x p q w - x_of p) /\
            0 < way (x_of p) (x_of q) * (x_of q - x_of p) /\
                  0 < way (y_of p) (y_of q) * (y_of q - far_y p q w) /\
                  0 < way (y_of p) (y_of q) * (y_of q - y_of p) /\
                  exists t, x_of (along p q t) = near_x p q w /\
                  0 <= way (y_of p) (y_of q) * (y_of (along p q t) - far_y p q w)).
  { revert Passes. mirror p q w. intros Passes.
    destruct MeetsX as (ReachX & _), MeetsY as (_ & AheadY & _); try assumption;
      [now contradict Near; (left + right)..|].
    cbn [along x_of y_of]. rewrite Wx, Wy, Qx, Qy. clear - Passes ReachX AheadY RunX RunY Sx Sy.
    assert (0 < Nx * Dy) by nra. assert (0 < Nx /\ 0 < Dy) as (? & ?) by (split; nra).
    assert (Fy < Dy) by nra.
    assert (E : Nx = Nx / Dx * Dx) by (field; lra). set (t := Nx / Dx) in *. clearbody t. subst Nx.
    assert (Fy <= t * Dy) by (assert (0 < Dx) by lra; nra).
    destruct Sx as [-> | ->], Sy as [-> | ->]; repeat (split; [lra|]); exists t; lra. }
  destruct Facts as (P & Run & Q & Rise & t & Tx & Ty).
  assert (Corner : 0 < later p q (xmin w) (ymin w)).
  { revert Passes Run Rise. unfold passes_by, later, near_x, far_y, facing, way, det. cbn. clear - Ox Oy.
    do 2 case Rlt_bool_spec; nra. }
  assert (Same : corner_passed w p q = c /\ corner_passed w q p = c).
  { revert Corner Run Rise. unfold corner_passed, c, later, near_x, far_y, facing, way.
    set (o := Build_point _ (xmin w) (ymin w)).
    replace (det q p o) with (- det p q o) by (unfold det; ring). generalize (det p q o). clear. intros d.
    destruct (Rlt_bool_spec (x_of p) (x_of q)), (Rlt_bool_spec (y_of p) (y_of q)); intros;
      repeat first [rewrite Rlt_bool_true by lra | rewrite Rlt_bool_false by lra]; easy. }
  destruct Same as (-> & ->). split; [|reflexivity]. revert P Q Tx Ty.
  unfold goes_round, c, in_window, near_x, far_y, facing, way.
  clear - Ox Oy. case Rlt_bool, Rlt_bool; intros; (split; [cbn; lra|]);
    [exists Left, Top | exists Left, Bottom | exists Right, Top | exists Right, Bottom]; exists t; cbn in *;
      lra.
Qed.

Lemma missing_edge p q w : is_ordered w -> ~ is_apart p q w -> nothing_visible p q w ->
  goes_round w p q (corner_passed w p q).
Proof.
  intros Ordered Near Miss.
  destruct (Classical_Prop.classic (passes_by p q w)) as [Forth | Forth]; [now apply passing|].
  destruct (passing q p w) as ((In & from & to & t & Round) & ->);
    [assumption | now rewrite apart_back | |].
  - apply Classical_Prop.NNPP. intros Back.
    destruct (proj2 (meets_iff p q w Ordered)) as (t & V); [easy | now apply (Miss t)].
  - split; [assumption|]. exists to, from, (1 - t). rewrite <- along_back. tauto.
Qed.
