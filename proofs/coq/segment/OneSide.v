(* The short cut of src/clipcheck/detail/one_side-inl.hpp. Its first lane holds x, and its second y. *)
Require Import Reals ZArith Lra Psatz Lia List Bool.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Reasoning Clipcheck.Values Clipcheck.Types
  Clipcheck.EmittedStaged Clipcheck.Stages Clipcheck.Analysis Clipcheck.Assemble Clipcheck.Staged
  Clipcheck.EmittedLanes Clipcheck.Lanes.

Definition on_axis (p : point double) (lane : bool) := if lane then x_of p else y_of p.
Definition least (w : window double) (lane : bool) := if lane then xmin w else ymin w.
Definition greatest (w : window double) (lane : bool) := if lane then xmax w else ymax w.

Lemma beside_is_vertical p q w : in_window w q -> ymin w <= y_of p <= ymax w ->
  x_of p < xmin w \/ xmax w < x_of p -> cut_is_vertical p q w.
Proof.
  unfold in_window, cut_is_vertical, later, near_x, near_y, facing, way, det. cbn. intros In Level Beside.
  split; [assumption|]. destruct Beside; compare_reals; nra.
Qed.

Section OuterEnd.
  Variables (t : scalar) (p q : point double) (w : window double).
  Hypotheses (Tp : point_is (of_type t) p) (Tq : point_is (of_type t) q) (Tw : window_is (of_type t) w).

  Definition is_below lane := Double.less (on_axis p lane) (least w lane).
  Definition is_beyond lane := is_below lane || Double.less (greatest w lane) (on_axis p lane).
  Definition side_of lane := if is_below lane then least w lane else greatest w lane.
  Definition crossing_of_lane lane := {| c_k := side_of lane; c_a := on_axis p lane; c_b := on_axis q lane;
    c_p := on_axis p (negb lane); c_q := on_axis q (negb lane) |}.
  Definition holds_q lane :=
    Double.at_most (least w lane) (on_axis q lane) && Double.at_most (on_axis q lane) (greatest w lane).

  Lemma between_moderate low v high : is_moderate low -> is_moderate high ->
    Double.at_most low v && Double.at_most v high = true -> is_moderate v /\ B2R low <= B2R v <= B2R high.
  Proof.
    intros (Fl & Low%Rabs_le_inv) (Fh & High%Rabs_le_inv) Between.
    assert (F : finite v) by now destruct v as [|[|]| |], low as [|[|]| |], high as [|[|]| |].
    revert Between. by_value. rewrite andb_true_iff, !Rle_bool_iff. intros Between.
    split; [split; [assumption | apply Rabs_le; lra] | assumption].
  Qed.

  Lemma approach_at_side lane : point_is finite p -> point_is finite q -> window_is finite w ->
    in_window (exact_window w) (exact_point q) -> is_beyond lane = true -> is_beyond (negb lane) = false ->
    approach_is p q w {| passes := false; outside := true; vertical := lane; strict := true;
                         boundary := side_of lane |}.
  Proof.
    intros [] [] (? & ? & ? & ?) In.
    assert (Meets : exactly meets p q w) by (apply meets_back; exists 0; now apply first_inside).
    pose proof (beside_is_vertical (exact_point p) _ _ In) as Vertical.
    unfold approach_is, is_beyond, side_of, is_below. cbn [passes outside vertical boundary].
    intros Beyond Level. destruct Meets as (share & Seen).
    split; [split; [discriminate | intros Passes; destruct (passes_misses _ _ _ Passes share Seen)]|]. clear Seen.
    revert Beyond Level. unfold near_x, near_y, facing, in_window in *.
    destruct lane; cbn [negb on_axis least greatest exact_point exact_window x_of y_of xmin ymin xmax ymax] in *;
      by_value; rewrite <- not_true_iff_false, !orb_true_iff, !Rlt_bool_iff; intros Beyond Level;
      (split; [split; [lra | easy]|]); (split; [|split]);
      try solve [compare_reals; lra | intros Q (? & ? & ? & ?); now case Rlt_bool].
    - split; [intros _; apply Vertical; lra | easy].
    - split; [easy|]. intros (Beside & _). cbn in Beside. lra.
  Qed.

  Definition point_of (v : bool -> double * bool) := {| x_of := fst (v true); y_of := fst (v false) |}.

  Theorem outer_end_right : ensures (outer_end t (on_axis p) (on_axis q) (least w) (greatest w)) (fun v =>
    all_lanes (fun lane => snd (v lane)) = true ->
    point_is finite p /\ point_is finite q /\ window_is finite w /\
    in_window (exact_window w) (exact_point q) /\ right_end t p q w (point_of v)).
  Proof.
    set (small v := Double.at_most (Double.magnitude v) (power 200)).
    replace (outer_end t _ _ _ _) with
      (do cut <- each_lane (fun lane => rounded_cut t (crossing_of_lane lane));
       Some (fun lane =>
         (if is_beyond lane then Double.add (side_of lane) Double.zero else rounded (cut (negb lane)),
          let sure := xorb (is_beyond lane) (is_beyond (negb lane)) && holds_q lane &&
            negb (is_beyond lane && negb (certain (cut lane))) in
          match t with I32 => sure
          | _ => sure && (small (on_axis p lane) && (small (least w lane) && small (greatest w lane))) end)))
      by now case t.
    eapply ensures_bind; [apply ensures_each_lane; intros lane; apply rounded_cut_right|]. cbv beta.
    intros cut Cut. unfold ensures, all_lanes, point_of. cbn [fst snd negb]. cbv zeta. intros Sure.
    assert (Fit : point_is is_moderate p /\ window_is is_moderate w).
    { clear Cut. unfold point_is, window_is in *.
      destruct t; [rewrite <- !moderate_test; unfold small in Sure; cbn [on_axis least greatest] in Sure;
        rewrite !andb_true_iff in Sure; tauto.. | clear Sure; intuition auto using integer_is_moderate]. }
    assert (Such : holds_q true = true /\ holds_q false = true /\ exists lane,
              is_beyond lane = true /\ is_beyond (negb lane) = false /\ certain (cut lane) = true).
    { assert (Each : forall lane, xorb (is_beyond lane) (is_beyond (negb lane)) && holds_q lane &&
                       negb (is_beyond lane && negb (certain (cut lane))) = true).
      { apply andb_prop in Sure. destruct Sure as (X & Y). revert X Y.
        case t; [intros (? & _)%andb_prop (? & _)%andb_prop.. | intros ? ?]; intros [|]; assumption. }
      destruct (andb_prop _ _ (Each true)) as ((Odd & ?)%andb_prop & X),
               (andb_prop _ _ (Each false)) as ((_ & ?)%andb_prop & Y).
      do 2 (split; [assumption|]). exists (is_beyond true). revert Odd X Y. cbn [negb].
      destruct (is_beyond true) eqn:A, (is_beyond false) eqn:B; cbn [negb andb xorb];
        rewrite ?negb_involutive; (discriminate || auto). }
    clear Sure. destruct Fit as (P & W), Such as (X & Y & lane & Beyond & Level & Certain).
    apply between_moderate in X, Y; try apply W.
    assert (Q : point_is is_moderate q) by (split; [apply X | apply Y]).
    assert (In : in_window (exact_window w) (exact_point q)) by (split; [apply X | apply Y]).
    pose proof (moderate_point _ P) as Fp. pose proof (moderate_point _ Q) as Fq.
    pose proof (moderate_window _ W) as Fw. do 4 (split; [assumption|]).
    pose proof (approach_at_side lane Fp Fq Fw In Beyond Level) as How. set (how := Build_approach_of _ _ _ _ _) in How.
    assert (Meets : exactly meets p q w) by (apply meets_back; exists 0; now apply first_inside).
    replace (Build_point _ _ _) with
      (entry_for p how (Double.add (side_of lane) Double.zero) (rounded (cut lane)))
      by (destruct lane; cbn [negb] in Level; now rewrite Beyond, Level).
    specialize (Cut lane). replace (crossing_of_lane lane) with (crossing_for p q how) in Cut
      by (unfold how; now case lane).
    destruct Cut as (Value & Sign);
      [apply (first_share _ _ _ _ How Meets Fp Fq Fw) | now apply (crossing_has _ _ w).. | assumption|].
    apply entry_right; try assumption. intros _.
    split; [now apply add_zero_value, value_of_finite, How | auto using add_zero_sign].
  Qed.
End OuterEnd.

(* A short cut may decline. *)
Definition right_if_any t s w (found : option (segment double)) :=
  match found with Some _ => right_piece t s w found | None => True end.

Theorem cut_at_one_side_right t second s w : Forall (of_type t) (coordinates s w) ->
  ensures (cut_at_one_side t second s w) (right_if_any t s w).
Proof.
  intros (Ta & Tb & Tw)%each_coordinate.
  replace (cut_at_one_side t second s w) with
    (do v <- outer_end t (on_axis (end_of s (negb second))) (on_axis (end_of s second)) (least w) (greatest w);
     if all_lanes (fun lane => snd (v lane))
     then Some (Some (if second then {| start := start s; finish := point_of v |}
                      else {| start := point_of v; finish := finish s |}))
     else Some None) by now destruct t, second, s as [[] []].
  call outer_end_right as v Right by now case second. branch; [|easy].
  destruct (Right eq_refl) as (Fp & Fq & Fw & In & End).
  assert (Ordered : is_ordered (exact_window w)) by (destruct In; split; lra).
  destruct second; (apply both_ends; [split; [now apply each_coordinate | assumption]|..]);
    (assumption || now apply end_inside).
Qed.

Example one_side_assumptions_hold t :
  Forall (of_type t) (coordinates sample_segment sample_window) /\
  option_map (fun found : option (segment double) => if found then true else false)
    (cut_at_one_side t true sample_segment sample_window) = Some true.
Proof. split; [apply sample_typed | destruct t; vm_compute; reflexivity]. Qed.
