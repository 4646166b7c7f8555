(* The geometry behind src/clipcheck/detail/analysis-inl.hpp, over the reals. *)
Require Import Reals Lra Psatz.
From Flocq Require Import Raux.
Require Import Clipcheck.Shapes.
Open Scope R_scope.

Definition way p q := if Rlt_bool p q then 1 else -1.
Definition facing p q (low high : R) := if Rlt_bool p q then low else high.
Definition apart_on p q low high := p < low /\ q < low \/ high < p /\ high < q.

Section Segment.
  Variables (p q : point R) (w : window R).

  Definition is_apart := apart_on (x_of p) (x_of q) (xmin w) (xmax w) \/
    apart_on (y_of p) (y_of q) (ymin w) (ymax w).
  Definition near_x := facing (x_of p) (x_of q) (xmin w) (xmax w).
  Definition near_y := facing (y_of p) (y_of q) (ymin w) (ymax w).
  Definition far_x := facing (x_of p) (x_of q) (xmax w) (xmin w).
  Definition far_y := facing (y_of p) (y_of q) (ymax w) (ymin w).

  (* Positive if the line reaches x after it reaches y. *)
  Definition later x y := way (x_of p) (x_of q) * way (y_of p) (y_of q) * det p q {| x_of := x; y_of :=
    y |}.
  Definition passes_by := 0 < later near_x far_y.
  Definition cut_is_vertical := (x_of p < xmin w \/ xmax w < x_of p) /\ 0 <= later near_x near_y.

  Definition is_first t := visible p q w t /\ forall u, visible p q w u -> t <= u.
  Definition enters_at k a b := a <> b /\ (a <= k <= b \/ b <= k <= a) /\ is_first ((k - a) / (b - a)).
End Segment.

(* One axis, mirrored so that the segment runs D forwards, and the window is from N to F ahead. *)
Lemma axis p q low high : exists s D N F,
  way p q = s /\ q = p + s * D /\ facing p q low high = p + s * N /\ facing p q high low = p + s * F /\
  (s = 1 \/ s = -1) /\ 0 <= D /\ (low <= high -> N <= F) /\
  (forall t, low <= p + t * (q - p) <= high <-> N <= t * D <= F) /\
  (~ apart_on p q low high -> low <= high -> N <= D /\ 0 <= F /\ (p < low \/ high < p <-> 0 < N)).
Proof.
  unfold way, facing, apart_on. case Rlt_bool_spec; intros;
    [exists 1, (q - p), (low - p), (high - p) | exists (-1), (p - q), (p - high), (p - low)]; repeat split;
      intros; lra.
Qed.

Lemma enter_axis D N F D' N' F' : 0 < N <= D -> N <= F -> N' * D <= N * D' <= F' * D -> let t := N / D in
  0 <= t <= 1 /\ N <= t * D <= F /\ N' <= t * D' <= F' /\ forall u, N <= u * D -> t <= u.
Proof.
  intros Ahead Order Other t. assert (E : N = t * D) by (unfold t; field; lra). clearbody t. subst N.
  assert (0 < D) by lra. repeat split; intros; nra.
Qed.

Lemma along_back p q t : along q p t = along p q (1 - t).
Proof. unfold along. f_equal; ring. Qed.

Lemma visible_back p q w t : visible q p w t <-> visible p q w (1 - t).
Proof. unfold visible. rewrite along_back. intuition lra. Qed.

Lemma apart_back p q w : is_apart q p w <-> is_apart p q w.
Proof. unfold is_apart, apart_on. tauto. Qed.

Lemma apart_misses p q w : is_apart p q w -> nothing_visible p q w.
Proof.
  assert (Axis : forall a b low high t, apart_on a b low high -> 0 <= t <= 1 ->
    ~ low <= a + t * (b - a) <= high).
  { intros a b low high t [[] | []] T []; destruct (Rle_or_lt a b); nra. }
  intros [A | A] t (T & X & Y); eapply Axis; eassumption.
Qed.

Ltac mirror p q w :=
  destruct (axis (x_of p) (x_of q) (xmin w) (xmax w))
    as (sx & Dx & Nx & Fx & Wx & Qx & NearX & FarX & Sx & RunX & OrderX & InX & MeetsX);
  destruct (axis (y_of p) (y_of q) (ymin w) (ymax w))
    as (sy & Dy & Ny & Fy & Wy & Qy & NearY & FarY & Sy & RunY & OrderY & InY & MeetsY);
  assert (Later : forall a b, later p q (x_of p + sx * a) (y_of p + sy * b) = a * Dy - b * Dx)
    by (intros; unfold later, det; rewrite Wx, Wy, Qx, Qy; cbn; destruct Sx as [-> | ->], Sy as [-> | ->];
    ring);
  unfold passes_by, cut_is_vertical, near_x, near_y, far_x, far_y;
    rewrite ?NearX, ?NearY, ?FarX, ?FarY, ?Later.

Lemma passes_misses p q w : passes_by p q w -> nothing_visible p q w.
Proof. mirror p q w. intros Passes t (_ & X%InX & Y%InY). clear - RunX RunY Passes X Y. nra. Qed.

Lemma other_corner p q w : ~ is_apart p q w -> ~ passes_by q p w ->
  0 <= later p q (far_x p q w) (near_y p q w).
Proof.
  destruct p as (px & py), q as (qx & qy).
  unfold is_apart, apart_on, passes_by, later, near_x, near_y, far_x, far_y, facing, way, det. cbn.
  intros Meets Passes%Rnot_lt_le. revert Passes.
  destruct (Rlt_bool_spec px qx), (Rlt_bool_spec qx px), (Rlt_bool_spec py qy), (Rlt_bool_spec qy py);
    try lra;
    try (assert (qx = px /\ xmin w <= px <= xmax w) as (-> & ?) by lra);
    try (assert (qy = py /\ ymin w <= py <= ymax w) as (-> & ?) by lra); clear Meets; nra.
Qed.

Lemma first_inside p q w : in_window w p -> is_first p q w 0.
Proof. unfold is_first, visible, in_window. cbn. intros. repeat split; intros; lra. Qed.

Lemma first_cut p q w : is_ordered w -> ~ is_apart p q w -> ~ passes_by q p w -> ~ in_window w p ->
  ~ passes_by p q w ->
  (cut_is_vertical p q w -> enters_at p q w (near_x p q w) (x_of p) (x_of q)) /\
  (~ cut_is_vertical p q w -> enters_at p q w (near_y p q w) (y_of p) (y_of q)).
Proof.
  intros (Ox & Oy) Meets Back Outside. generalize (other_corner p q w Meets Back). mirror p q w.
  intros Far Near%Rnot_lt_le.
  destruct MeetsX as (ReachX & AheadX & BesideX), MeetsY as (ReachY & AheadY & BesideY); try assumption;
    [now contradict Meets; (left + right)..|].
  specialize (OrderX Ox). specialize (OrderY Oy). rewrite BesideX.
  assert (Out : 0 < Nx \/ 0 < Ny) by (rewrite <- BesideX, <- BesideY; clear - Outside;
    unfold in_window in Outside; lra).
  assert (Visible : forall t, visible p q w t <-> 0 <= t <= 1 /\ Nx <= t * Dx <= Fx /\ Ny <= t * Dy <= Fy).
  { intros t. now rewrite <- InX, <- InY. }
  assert (Enters : forall a s N D, s = 1 \/ s = -1 -> 0 < N <= D -> is_first p q w (N / D) ->
                                   enters_at p q w (a + s * N) a (a + s * D)).
  { clear. intros a s N D S ? First. unfold enters_at.
    replace (_ / _) with (N / D) by (destruct S; subst; field; lra).
    split; [|split; [|assumption]]; destruct S; subst; lra. }
  clear - RunX RunY OrderX OrderY ReachX ReachY AheadX AheadY Far Near Out Visible Enters Qx Qy Sx Sy.
  split.
  - intros (Beside & Last). rewrite Qx. apply Enters; [assumption | easy|].
    destruct (enter_axis Dx Nx Fx Dy Ny Fy) as (? & ? & ? & Least); [lra..|].
    split; [now apply Visible | intros u V%Visible; apply Least, V].
  - intros Last. assert (Ahead : 0 < Ny /\ Nx * Dy <= Ny * Dx).
    { clear - Last Out RunX RunY ReachX.
      destruct (Rlt_or_le 0 Nx); [assert (Nx * Dy < Ny * Dx) by lra | assert (0 < Ny) by lra];
        clear Last Out; nra. }
    rewrite Qy. apply Enters; [assumption | easy|].
    destruct (enter_axis Dy Ny Fy Dx Nx Fx) as (? & ? & ? & Least); [lra..|].
    split; [now apply Visible | intros u V%Visible; apply Least, V].
Qed.

Definition meets p q w := exists t, visible p q w t.

Lemma meets_back p q w : meets p q w -> meets q p w.
Proof. intros (t & V). exists (1 - t). apply visible_back. now replace (1 - (1 - t)) with t by ring. Qed.

Lemma meets_iff p q w : is_ordered w -> meets p q w <-> ~ is_apart p q w /\ ~ passes_by p q w /\
  ~ passes_by q p w.
Proof.
  intros Ordered. split.
  - intros M. destruct (meets_back _ _ _ M) as (u & U), M as (t & T).
    repeat split; intros H; [eapply apart_misses | eapply passes_misses..]; eassumption.
  - intros (Meets & Forth & Back). destruct (Classical_Prop.classic (in_window w p)) as [In | Out].
    + eexists. now apply first_inside.
    + destruct (first_cut p q w Ordered Meets Back Out Forth) as (X & Y).
      destruct (Classical_Prop.classic (cut_is_vertical p q w)) as [V%X | V%Y]; eexists; apply V.
Qed.

Lemma part_between p q w enter back : is_first p q w enter -> is_first q p w back ->
  visible_part p q w enter (1 - back).
Proof.
  intros (Enter & First) (Leave%visible_back & Last). split; [now apply First|]. intros t. split.
  - intros V. split; [now apply First|]. enough (back <= 1 - t) by lra.
    apply Last, visible_back. now replace (1 - (1 - t)) with t by ring.
  - intros T. assert (Convex : forall a d low high, low <= a + enter * d <= high ->
      low <= a + (1 - back) * d <= high -> low <= a + t * d <= high).
    { clear - T. intros a d. destruct (Rle_or_lt 0 d); split; nra. }
    destruct Enter as (? & ? & ?), Leave as (? & ? & ?). split; [lra | split; now apply Convex].
Qed.
