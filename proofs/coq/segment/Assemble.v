(* Given exact signs and rounded crossings, the case analysis gives the right piece. *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Reasoning Clipcheck.Values Clipcheck.Types Clipcheck.Analysis
  Clipcheck.EmittedStaged.

Notation exactly relation p q w := (relation (exact_point p) (exact_point q) (exact_window w)).

Lemma apart_right p q w : ensures (apart p q w) (fun yes =>
  point_is finite p -> point_is finite q -> window_is finite w -> yes = true <-> exactly is_apart p q w).
Proof.
  intros [] [] (? & ? & ? & ?). by_value. now rewrite !orb_true_iff, !andb_true_iff, !Rlt_bool_iff.
Qed.

Definition approach_is p q w how :=
  (passes how = true <-> exactly passes_by p q w) /\
  (outside how = true <-> ~ in_window (exact_window w) (exact_point p)) /\
  (vertical how = true <-> exactly cut_is_vertical p q w) /\
  B2R (boundary how) = (if vertical how then exactly near_x p q w else exactly near_y p q w) /\
  forall Q, window_is Q w -> Q (boundary how).

Lemma signed_is_exact x s : may_be_sign_of x s -> is_positive s || is_negative s = true -> is_sign_of x s.
Proof.
  unfold may_be_sign_of, is_sign_of.
  destruct (is_positive s), (is_negative s); cbn; intuition (easy || lra).
Qed.

Lemma sign_by_value x s : is_sign_of x s ->
  s = {| is_positive := Rlt_bool 0 x; is_negative := Rlt_bool x 0 |}.
Proof. destruct s. intros (P & N). f_equal; apply eq_true_iff_eq; now rewrite Rlt_bool_iff. Qed.

(* With `Exact`, the side always knows. Without, it is a filter. *)
Theorem approach_right (Exact : Prop) side p q w : point_is finite p -> point_is finite q ->
  window_is finite w ->
  (forall c, (forall Q, window_is Q w -> point_is Q c) ->
     ensures (side p q c) (fun s => may_be_sign_of (det_of p q c) s /\
     (Exact -> is_sign_of (det_of p q c) s))) ->
  ensures (approach side p q w) (fun how => Exact \/ strict how = true -> approach_is p q w how).
Proof.
  intros [] [] (? & ? & ? & ?) Side. unfold approach. by_value.
  call Side as near (Near & NearExact) by (intros Q (? & ? & ? & ?); split; cbn; now case Rlt_bool).
  call Side as far (Far & FarExact) by (intros Q (? & ? & ? & ?); split; cbn; now case Rlt_bool).
  cbn [ensures strict]. rewrite andb_true_iff. intros Sure.
  eassert (N : is_sign_of _ near)
    by (destruct Sure as [| []]; [now apply NearExact | now apply signed_is_exact]).
  eassert (F : is_sign_of _ far)
    by (destruct Sure as [| []]; [now apply FarExact | now apply signed_is_exact]).
  apply sign_by_value in N, F. subst near far. clear.
  unfold approach_is, passes_by, cut_is_vertical, later, near_x, near_y, far_y, facing, way, in_window,
    det_of.
  cbn [passes outside vertical boundary is_positive is_negative]. set (P := exact_point p).
  set (Q := exact_point q).
  split; [|split; [|split; [|split]]]; unfold exact_point;
    cbn [P Q exact_point exact_window x_of y_of xmin ymin xmax ymax].
  - do 2 case (Rlt_bool (B2R _)); generalize (det P Q); intros; compare_reals; cbn; split; (easy || lra).
  - rewrite !orb_true_iff, !Rlt_bool_iff. lra.
  - case (Rlt_bool (B2R (x_of p)) (B2R (x_of q))), (Rlt_bool (B2R (y_of p)) (B2R (y_of q)));
      rewrite andb_true_iff, orb_true_iff, !Rlt_bool_iff; apply and_iff_compat_l; compare_reals; cbn; split;
        (easy || lra).
  - case andb; now case Rlt_bool.
  - intros R (? & ? & ? & ?). case andb; now case Rlt_bool.
Qed.

Definition is_exact_side (Q : double -> Prop) side := forall p q c,
  point_is Q p -> point_is Q q -> point_is Q c -> ensures (side p q c) (is_sign_of (det_of p q c)).

Lemma exact_approach Q side p q w : is_exact_side Q side -> point_is finite p -> point_is finite q ->
  window_is finite w ->
  point_is Q p -> point_is Q q -> window_is Q w -> ensures (approach side p q w) (approach_is p q w).
Proof.
  intros Side **. eapply ensures_weaken; [apply (approach_right True); try assumption | cbv beta; auto].
  intros c C. eapply ensures_weaken; [apply Side; auto|]. unfold may_be_sign_of, is_sign_of. tauto.
Qed.

(* The C++ functions `crossing` and `entry`. *)
Definition crossing_for (p q : point double) how :=
  let pick (a b : double) := if vertical how then a else b in
  {| c_k := boundary how; c_a := pick (x_of p) (y_of p); c_b := pick (x_of q) (y_of q);
     c_p := pick (y_of p) (x_of p); c_q := pick (y_of q) (x_of q) |}.

Definition entry_for (p : point double) how k value :=
  {| x_of := if outside how then if vertical how then k else value else x_of p;
     y_of := if outside how then if vertical how then value else k else y_of p |}.

Definition right_end t p q w result :=
  exists share, exactly is_first p q w share /\
    rounds t result (along (exact_point p) (exact_point q) share) /\
    keeps_zeros t (exact_window w) p result.

Lemma end_inside t p q w : point_is finite p -> point_is (of_type t) p ->
  in_window (exact_window w) (exact_point p) ->
  right_end t p q w p.
Proof.
  intros [] [] In. exists 0. split; [now apply first_inside|]. split; [|easy].
  unfold rounds. cbn. now rewrite !Rmult_0_l, !Rplus_0_r, !nearest_of_type.
Qed.

Section OneEnd.
  Variables (p q : point double) (w : window double) (how : approach_of).
  Hypotheses (How : approach_is p q w how) (Meets : exactly meets p q w)
             (P : point_is finite p) (Q : point_is finite q) (W : window_is finite w).

  Lemma crossing_has (R : double -> Prop) : point_is R p -> point_is R q -> window_is R w ->
    crossing_is R (crossing_for p q how).
  Proof. intros [] [] Bound%How. unfold crossing_is. cbn. now case vertical. Qed.

  Lemma first_share :
    if outside how then crosses (crossing_for p q how) /\
    exactly is_first p q w (share (crossing_for p q how))
    else exactly is_first p q w 0.
  Proof.
    pose proof (crossing_has _ P Q W) as Finite. pose proof How as (_ & Outside & Vertical & Bound & _).
    assert (Ordered : is_ordered (exact_window w)) by (destruct Meets as (t & _ & X & Y); split; lra).
    pose proof (proj1 (meets_iff _ _ _ Ordered) Meets) as (Near & Forth & Back).
    destruct (outside how); [|apply first_inside, Classical_Prop.NNPP; now rewrite <- Outside].
    destruct (first_cut _ _ _ Ordered Near Back (proj1 Outside eq_refl) Forth) as (X & Y).
    rewrite <- Vertical in X, Y.
    unfold crosses, share. revert Finite. generalize (crossing_is finite (crossing_for p q how)).
    cbn [crossing_for c_k c_a c_b].
    rewrite Bound. destruct (vertical how); [specialize (X eq_refl) | specialize (Y diff_false_true)];
      unfold enters_at in *; cbn [exact_point x_of y_of] in *; tauto.
  Qed.

  Lemma is_inside : outside how = false -> in_window (exact_window w) (exact_point p).
  Proof. intros In. apply Classical_Prop.NNPP. intros Out%How. congruence. Qed.

  Lemma entry_right t k value : point_is (of_type t) p -> window_is (of_type t) w ->
    (outside how = true ->
     has_value k (B2R (boundary how)) /\ has_value value (nearest t (exact_value (crossing_for p q how))) /\
     (t <> I32 -> not_minus_zero k /\ not_minus_zero value)) ->
    right_end t p q w (entry_for p how k value).
  Proof.
    intros Typed Bound%How Cut. generalize first_share is_inside (proj1 (proj2 How)). unfold entry_for.
    destruct (outside how); [|intros _ In _; destruct p; apply end_inside; auto].
    intros ((_ & Apart & _) & First) _ Out. destruct (Cut eq_refl) as (K & Value & Zeros). eexists.
    split; [exact First|].
    split; [|split; [now intros []%Out | cbn; case vertical; tauto]].
    rewrite <- (nearest_of_type _ _ Bound) in K.
    assert (E : B2R (boundary how) = let c :=
      crossing_for p q how in B2R (c_a c) + share c * (B2R (c_b c) - B2R (c_a c))).
    { cbv zeta. unfold share. change (boundary how) with (c_k (crossing_for p q how)). field. lra. }
    rewrite E in K. revert K Value. unfold exact_value, rounds. cbn. now case vertical.
  Qed.
End OneEnd.

Lemma both_ends t s w piece : valid s w ->
  right_end t (start s) (finish s) w (start piece) -> right_end t (finish s) (start s) w (finish piece) ->
  right_piece t s w (Some piece).
Proof.
  intros Valid (enter & Enter & A) (back & Back & B). rewrite along_back in B.
  exists enter, (1 - back). split; [|easy]. split; [assumption | now apply part_between].
Qed.

Lemma passes_decide s w forth back : is_ordered (exact_window w) ->
  ~ exactly is_apart (start s) (finish s) w ->
  approach_is (start s) (finish s) w forth -> approach_is (finish s) (start s) w back ->
  if passes forth || passes back then exactly nothing_visible (start s) (finish s) w
    else exactly meets (start s) (finish s) w.
Proof.
  intros Ordered Near (Forth & _) (Back & _).
  assert (M := meets_iff (exact_point (start s)) (exact_point (finish s)) _ Ordered).
  rewrite <- Forth, <- Back in M.
  destruct (passes forth), (passes back); cbn;
    [intros t V; assert (exactly meets (start s) (finish s) w) by (now exists t); tauto..|].
  now apply M.
Qed.

Theorem assemble_right t (Q : double -> Prop) side cross s w :
  valid s w -> Forall (of_type t) (coordinates s w) -> Forall Q (coordinates s w) -> is_exact_side Q side ->
  (forall c, crosses c -> crossing_is Q c -> crossing_is (of_type t) c ->
     ensures (cross c) (fun v => has_value v (nearest t (exact_value c)))) ->
  ensures (assemble side cross s w) (right_piece t s w).
Proof.
  intros Valid (Ta & Tb & Tw)%each_coordinate (Qa & Qb & Qw)%each_coordinate Side Cross.
  pose proof Valid as ((Fa & Fb & Fw)%each_coordinate & Ordered). unfold assemble.
  call apart_right as far Far. specialize (Far Fa Fb Fw). branch; [intros _; now apply apart_misses, Far|].
  call exact_approach as forth Forth. call exact_approach as back Back.
  pose proof (passes_decide s w forth back Ordered ltac:(now rewrite <- Far) Forth Back) as Meets.
  branch; [now intros _|]. pose proof (meets_back _ _ _ Meets) as MeetsBack.
  assert (Cut : forall p q how, approach_is p q w how -> exactly meets p q w -> outside how = true ->
            (forall R, point_is R (start s) -> point_is R (finish s) -> point_is R p /\ point_is R q) ->
            ensures (cross (crossing_for p q how)) (fun v =>
              right_end t p q w (entry_for p how (Double.add (boundary how) Double.zero)
                (Double.add v Double.zero)))).
  { intros p q how How M Out Ends. destruct (Ends _ Fa Fb) as (Fp & Fq), (Ends _ Qa Qb), (Ends _ Ta Tb).
    pose proof (first_share _ _ _ _ How M Fp Fq Fw) as C. rewrite Out in C.
    eapply ensures_weaken; [apply Cross; [apply C | now apply (crossing_has _ _ w)..]|]. intros v V.
    apply entry_right; try assumption. intros _.
    split; [now apply add_zero_value, value_of_finite, How | auto using add_zero_value, add_zero_sign]. }
  destruct (outside forth) eqn:A, (outside back) eqn:B;
    try call (Cut _ _ forth) as a EndA; try call (Cut _ _ back) as b EndB; unfold entry_for in *;
      rewrite ?A, ?B in *;
    apply both_ends; try assumption; (apply end_inside; [assumption.. | eapply is_inside; eassumption]).
Qed.
