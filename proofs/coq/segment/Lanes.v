(* The decisions of the vector path, in src/clipcheck/detail/ends-inl.hpp and single-inl.hpp. Each filter
   is a test that may answer "unsure". *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Reasoning Clipcheck.Values Clipcheck.Types
  Clipcheck.EmittedStaged Clipcheck.Stages Clipcheck.Analysis Clipcheck.Assemble Clipcheck.Staged
  Clipcheck.EmittedLanes.

Lemma integer_is_moderate v : of_type I32 v -> is_moderate v.
Proof. intros (_ & F & Size). split; [assumption|]. pose proof (bpow_le radix2 31 200 ltac:(lia)). lra. Qed.

Lemma fit_for_filter_right t w : window_is (of_type t) w ->
  ensures (fit_for_filter t w) (fun fit => fit = true -> window_is is_moderate w /\
  is_ordered (exact_window w)).
Proof.
  intros Typed.
  assert (Ordered : window_is is_moderate w -> Double.at_most (xmin w) (xmax w) = true ->
            Double.at_most (ymin w) (ymax w) = true ->
                    window_is is_moderate w /\ is_ordered (exact_window w)).
  { intros M. pose proof M as ([] & [] & [] & []). by_value. now rewrite !Rle_bool_iff. }
  destruct t; unfold fit_for_filter, all_lanes.
  1, 2: branch; [intros _ | easy]; rewrite !andb_true_iff, !moderate_test in Way; apply Ordered;
    unfold window_is; tauto.
  repeat branch; try easy. intros _. apply Ordered; try easy. unfold window_is in *.
  intuition auto using integer_is_moderate.
Qed.

Lemma is_sure_right t p how : point_is (of_type t) p ->
  ensures (is_sure t p how) (fun sure => sure = true -> strict how = true /\ point_is is_moderate p).
Proof.
  intros []. destruct t; unfold is_sure, ensures, point_is; rewrite ?andb_true_iff, ?moderate_test;
    auto using integer_is_moderate.
Qed.

Theorem rounded_cut_right t c : ensures (rounded_cut t c) (fun cut =>
  crosses c -> crossing_is is_moderate c -> crossing_is (of_type t) c -> certain cut = true ->
  has_value (rounded cut) (nearest t (exact_value c)) /\ (t <> I32 -> not_minus_zero (rounded cut))).
Proof.
  assert (Rough : t <> F64 -> ensures (enclose_cut c) (fun bounds =>
            crosses c -> crossing_is is_moderate c -> crossing_is (of_type t) c ->
            Double.equal (Double.round_to t (fst bounds)) (Double.round_to t (snd bounds)) = true ->
            has_value (Double.round_to t (fst bounds)) (nearest t (exact_value c)))).
  { intros Narrow. eapply ensures_weaken; [apply enclose_cut_right|].
    intros (below & above) Bounds C M (_ & A & B & P & Q).
    destruct (Bounds C M (narrow_values_apart t _ _ Narrow A B (proj1 (proj2 C))))
      as (Fb & Fa & Low & High). cbn [fst snd] in *.
    assert (Order : nearest t (B2R below) <= nearest t (exact_value c) <= nearest t (B2R above))
      by (split; apply round_le; auto with typeclass_instances).
    destruct (round_to_value t _ _ (value_of_finite _ Fb)) as [L | (Single & Huge & ->)],
             (round_to_value t _ _ (value_of_finite _ Fa)) as [H | (_ & Huge' & ->)].
    - rewrite (equal_value _ _ _ _ L H). case Req_bool_spec; [intros | easy].
      now replace (nearest t (exact_value c)) with (nearest t (B2R below)) by lra.
    - destruct L as (L & _). now destruct (Double.round_to t below), Rlt_bool.
    - destruct H as (H & _). now destruct (Double.round_to t above), Rlt_bool.
    - (* Both cannot overflow to one infinity, since the crossing is between two floats. *)
      subst t. destruct (crossing_in_type _ c C P Q) as (v & (Format & Size) & X).
      assert (Small : Rabs (nearest F32 (exact_value c)) <= Rabs (B2R v))
        by (apply abs_round_le_generic; auto using generic_format_abs with typeclass_instances).
      assert (Sign : forall x, (0 <= x -> 0 <= nearest F32 x) /\ (x < 0 -> nearest F32 x <= 0)).
      { split; intros; [apply round_ge_generic | apply round_le_generic];
          auto using generic_format_0, Rlt_le with typeclass_instances. }
      destruct (Sign (B2R below)), (Sign (B2R above)). apply Rabs_ge_inv in Huge, Huge'.
      apply Rabs_le_inv in Small.
      pose proof (bpow_gt_0 radix2 128). compare_reals; try discriminate; exfalso; lra. }
  destruct t; unfold rounded_cut.
  - call estimate_cut_right as cut Cut. intros C M _ Certain. now destruct (Cut C M Certain).
  - call Rough as bounds Bounds by easy. unfold ensures, rounded, certain.
    auto 6 using add_zero_value, add_zero_sign.
  - call Rough as bounds Bounds by easy. split; [now apply Bounds | easy].
Qed.

(* The window in the lanes: the same, with -0 as +0. *)
Definition stands_for t (w' w : window double) :=
  (t <> I32 -> window_is not_minus_zero w') /\ (window_is finite w ->
  has_value (xmin w') (B2R (xmin w)) /\ has_value (ymin w') (B2R (ymin w)) /\
  has_value (xmax w') (B2R (xmax w)) /\ has_value (ymax w') (B2R (ymax w))).

Definition plus_zero (w : window double) :=
  {| xmin := Double.add (xmin w) Double.zero; ymin := Double.add (ymin w) Double.zero;
     xmax := Double.add (xmax w) Double.zero; ymax := Double.add (ymax w) Double.zero |}.

Lemma stand_ins t w : stands_for I32 w w /\ stands_for t (plus_zero w) w.
Proof.
  split; [split; [easy | now intros (? & ? & ? & ?)]|]. unfold stands_for, window_is.
  cbn [plus_zero xmin ymin xmax ymax].
  split; [auto using add_zero_sign | intros (? & ? & ? & ?); auto 7 using add_zero_value, value_of_finite].
Qed.

Lemma moderate_point p : point_is is_moderate p -> point_is finite p.
Proof. now intros ([] & []). Qed.

Lemma moderate_window w : window_is is_moderate w -> window_is finite w.
Proof. now intros ([] & [] & [] & []). Qed.

Lemma stand_in_is t w' w : stands_for t w' w -> window_is is_moderate w -> window_is (of_type t) w ->
  exact_window w' = exact_window w /\ window_is is_moderate w' /\ window_is (of_type t) w'.
Proof.
  intros (_ & Same) M (? & ? & ? & ?). destruct (Same (moderate_window _ M)) as (A & B & C & D).
  split; [|split; [|repeat (split; [eapply of_type_by_value; [|eassumption]; assumption|]);
    eapply of_type_by_value; [|eassumption]; assumption]];
    unfold exact_window, window_is, is_moderate in *;
      destruct A as (? & ->), B as (? & ->), C as (? & ->), D as (? & ->); tauto.
Qed.

Section OneSegment.
  Variables (t : scalar) (s : segment double) (w : window double).
  Hypothesis Typed : Forall (of_type t) (coordinates s w).

  Lemma end_typed lane : point_is (of_type t) (end_of s lane).
  Proof. apply each_coordinate in Typed. now destruct lane. Qed.

  Lemma window_typed : window_is (of_type t) w.
  Proof. now apply each_coordinate in Typed. Qed.

  (* All that is known of both lanes once the filters are sure. *)
  Definition settled (how : bool -> approach_of) := valid s w /\ exists w',
    exact_window w' = exact_window w /\ window_is is_moderate w' /\ window_is (of_type t) w' /\
    (t <> I32 -> window_is not_minus_zero w') /\
    forall lane, point_is is_moderate (end_of s lane) /\
    approach_is (end_of s lane) (end_of s (negb lane)) w' (how lane).

  Definition settles how :=
    window_is is_moderate w /\ is_ordered (exact_window w) ->
    (forall lane, strict (how lane) = true /\ point_is is_moderate (end_of s lane)) -> settled how.

  Lemma approach_in_lanes side w' : is_filter side -> stands_for t w' w ->
    ensures (each_lane (fun lane => approach side (end_of s lane) (end_of s (negb lane)) w')) settles.
  Proof.
    intros Filter Same.
    set (Fit := window_is is_moderate w' /\ forall lane, point_is is_moderate (end_of s lane)).
    eapply ensures_weaken.
    - apply ensures_each_lane with (P := fun lane how => Fit -> False \/ strict how = true ->
        approach_is (end_of s lane) (end_of s (negb lane)) w' how).
      intros lane. apply ensures_if; [unfold approach; now do 2 call Filter as ? _|]. intros (W & Ends).
      apply approach_right; auto using moderate_point, moderate_window. intros c C.
      eapply ensures_weaken; [apply Filter|]. split; [auto | easy].
    - intros how How (W & Ordered) Sure. destruct (stand_in_is t _ _ Same W window_typed) as (? & ? & ?).
      split.
      + split; [|assumption]. apply each_coordinate. destruct (Sure true), (Sure false).
        auto using moderate_point, moderate_window.
      + exists w'. do 3 (split; [assumption|]). split; [apply Same|]. intros lane. destruct (Sure lane).
        split; [assumption|].
        apply How; [split; [assumption | apply Sure] | now right].
  Qed.

  Lemma sure_in_lanes how : ensures (each_lane (fun lane => is_sure t (end_of s lane) (how lane)))
    (fun sure =>
    all_lanes sure = true -> forall lane, strict (how lane) = true /\ point_is is_moderate (end_of s lane)).
  Proof.
    eapply ensures_weaken; [apply ensures_each_lane; intros lane; apply is_sure_right, end_typed|].
    intros sure Sure (? & ?)%andb_prop [|]; now apply Sure.
  Qed.

  (* What triage has seen to. *)
  Definition is_near := valid s w -> ~ exactly is_apart (start s) (finish s) w.
  Hypothesis Near : is_near.

  Lemma passes_in_lanes how : settled how -> right_hit s w (no_lane (fun lane => passes (how lane))).
  Proof.
    intros (Valid & w' & Same & _ & _ & _ & How).
    generalize (passes_decide s w' (how true) (how false)). rewrite Same. intros Decide.
    specialize (Decide (proj2 Valid) (Near Valid) (proj2 (How true)) (proj2 (How false))).
    unfold no_lane. destruct (_ || _); [now intros _ | now split].
  Qed.

  Lemma ends_in_lanes how : ensures (visible_end t (end_of s) how) (fun result =>
    settled how -> right_hit s w true -> no_lane (fun lane => snd (result lane)) = true ->
    right_piece t s w (Some (ends (fun lane => fst (result lane))))).
  Proof.
    set (c lane := crossing_for (end_of s lane) (end_of s (negb lane)) (how lane)).
    replace (visible_end t (end_of s) how) with
      (do cut <- each_lane (fun lane => rounded_cut t (c lane));
       Some (fun lane => (entry_for (end_of s lane) (how lane) (boundary (how lane)) (rounded (cut lane)),
                          outside (how lane) && negb (certain (cut lane))))) by now destruct t.
    eapply ensures_bind; [apply ensures_each_lane; intros lane; apply rounded_cut_right|]. cbv beta.
    intros cut Cut (Valid & w' & Same & W & Tw & Zeros & How) (_ & Meets) Certain. cbn [fst snd] in *.
    enough (End : forall lane, right_end t (end_of s lane) (end_of s (negb lane)) w'
                                 (entry_for (end_of s lane) (how lane) (boundary (how lane))
                                   (rounded (cut lane)))).
    { unfold right_end in End. rewrite Same in End.
      apply both_ends; [assumption | apply (End true) | apply (End false)]. }
    intros lane. destruct (How lane) as (P & Approach), (How (negb lane)) as (Q & _).
    assert (M : exactly meets (end_of s lane) (end_of s (negb lane)) w')
      by (rewrite Same; destruct lane; [|apply meets_back]; exact Meets).
    pose proof (moderate_point _ P) as Fp. pose proof (moderate_point _ Q) as Fq.
    pose proof (moderate_window _ W) as Fw.
    apply entry_right; auto using end_typed. intros Out. split; [now apply value_of_finite, Approach|].
    pose proof (first_share _ _ _ _ Approach M Fp Fq Fw) as C. rewrite Out in C.
    destruct (Cut lane) as (Value & Sign);
      [apply C | apply (crossing_has _ _ w'); auto using end_typed.. | |].
    - unfold no_lane in Certain. clear - Out Certain. destruct lane; lia.
    - split; [assumption|]. split; [apply Approach|]; auto.
  Qed.

  Lemma settle_right : ensures (settle t (end_of s) w) (fun result => fst result = true ->
    settled (snd result)).
  Proof.
    pose proof (fit_for_filter_right t w window_typed) as Window. pose proof sure_in_lanes as Ends.
    set (w' := match t with I32 => Build_window _ (xmin w) (ymin w) (xmax w) (ymax w)
      | _ => plus_zero w end).
    assert (Same : stands_for t w' w)
      by (unfold w'; case t; [apply stand_ins.. | exact (proj1 (stand_ins F64 w))]).
    pose proof (approach_in_lanes _ _ filtered_side_right Same) as Filter.
    pose proof (approach_in_lanes _ _ fine_side_right Same) as Fine.
    unfold settle, w' in *. revert Window Ends Filter Fine. generalize t. intros t' Window Ends Filter Fine.
    destruct t'; (call Filter as how How; branch; [|clear how How Way; call Fine as how How]);
      clear Filter Fine;
      repeat first [call Window as fit Fit | call Ends as sure Sure | branch]; intros [=]; apply How; auto.
  Qed.

  Theorem clip_one_right : ensures (clip_one t s w) (right_piece t s w).
  Proof.
    replace (clip_one t s w) with
      (let in_stages := do found <- staged_clip t s w;
        match found with Some v => Some (Some v) | None => Some None end in
       do settling <- settle t (end_of s) w;
       if fst settling then
         if no_lane (fun lane => passes (snd settling lane)) then
           do result <- visible_end t (end_of s) (snd settling);
           if no_lane (fun lane => snd (result lane))
             then Some (Some (ends (fun lane => fst (result lane)))) else in_stages
         else Some None
       else in_stages) by now destruct t.
    pose proof (passed_on _ _ (staged_clip_right t s w Typed)) as Staged. cbv zeta.
    call settle_right as [sure how] Settled. cbn [fst snd] in *. branch; [|assumption].
    pose proof (passes_in_lanes _ (Settled eq_refl)) as Hit. branch; [|exact Hit].
    call ends_in_lanes as result Right. branch; [|assumption]. apply Right; auto.
  Qed.

  Theorem hit_one_right : ensures (hit_one t s w) (right_hit s w).
  Proof.
    pose proof settle_right as Settle. unfold hit_one. revert Settle. generalize t at 1 2.
    intros [| |] Settle;
      call Settle as [sure how] Settled; cbn [fst snd] in *;
      (branch; [generalize (passes_in_lanes _ (Settled eq_refl)) | call staged_intersects_right as hit Hit;
        revert Hit]);
      match goal with |- right_hit _ _ ?answer -> _ => destruct answer; exact (fun H => H) end.
  Qed.
End OneSegment.

Lemma far_right s w far : apart (start s) (finish s) w = Some far ->
  if far then misses s w else is_near s w.
Proof.
  intros E. generalize (apart_right (start s) (finish s) w). rewrite E.
  destruct far; intros Far ((? & ? & ?)%each_coordinate & _);
    [now apply apart_misses, Far | now intros ?%Far].
Qed.
