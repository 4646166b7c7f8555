(* Over the reals, src/clipcheck/detail/ring_walk.hpp gives a ring in the window that winds round each
   point inside it as the input does. *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Raux.
Require Import Clipcheck.Reasoning Clipcheck.Analysis Clipcheck.PathStatement Clipcheck.Edges
  Clipcheck.EmittedPaths Clipcheck.Walks Clipcheck.Winding Clipcheck.RingSteps.
Import ListNotations.

Section Walk.
  Variables (given : library) (w : window R) (z origin : point R).
  Hypotheses (Given : keeps_contracts given) (Inside : strictly_inside w z).

  Lemma ordered : is_ordered w.
  Proof. destruct Inside. split; lra. Qed.

  Lemma aside side a b c : 0 <= past w side a -> 0 <= past w side b -> 0 <= past w side c ->
    (crossing z a b + crossing z b c = crossing z a c)%Z.
  Proof. apply (detour z _ a b c (side_is_plain z w side Inside)). Qed.

  (* c may stand for v. *)
  Definition near c v := (in_window w v -> c = v) /\ forall side, 0 < past w side v -> 0 <= past w side c.
  Definition beyond_one_side v := exists side, 0 < past w side v /\ forall other, 0 < past w other v ->
    other = side.

  Lemma near_itself v : near v v.
  Proof. split; intros; (easy || lra). Qed.

  Lemma reaching_is_near c v : beyond_one_side v -> reaches w c v -> near c v.
  Proof.
    intros (side & Out%beyond_is_outside & Only) (reached & ->%Only & ?). split; [easy|].
    now intros other ->%Only.
  Qed.

  (* The way from the origin through `out` to v has `total` crossings. Its first point may stand for the
     origin. *)
  Definition leads out v total size :=
    (crossings z origin out + crossing z (last out origin) v = total)%Z /\
    match out with [] => forall c, near c v -> near c origin | first :: _ => near first origin end /\
    Forall (in_window w) out /\ (Items.count out <= size)%Z.

  (* Before the vertex v is taken, and after. *)
  Definition arrives out v total size :=
    leads out v total size /\ (in_window w v \/ reaches w (last out origin) v).
  Definition stands out v total size :=
    leads out v total size /\ near (last out origin) v /\ (out = [] -> beyond_one_side v).

  Lemma adding out v total size c : leads out v total size -> (size < 2 ^ 63)%Z -> in_window w c ->
    (out = [] -> near c v) ->
    (crossing z (last out origin) c = crossing z (last out origin) v + crossing z v c)%Z ->
    ensures (add_to_ring out c w) (fun next => stands next c (total + crossing z v c) (size + 1)).
  Proof.
    intros (Sum & First & All & Count) Size In Near Detour.
    eapply ensures_weaken; [apply (add_to_ring_right w z Inside); lia|].
    intros next (Some & Head & Among & Longer & Rest).
    destruct (Rest origin) as (Last & Crossings). unfold stands, leads.
    rewrite Last, Crossings, crossings_app, crossing_nowhere.
    cbn [crossings]. split; [|now split; [apply near_itself|]]. split; [lia|]. split; [|split; [|lia]].
    - destruct next; [easy|]. destruct out; cbn in Head; subst; auto.
    - eapply incl_Forall; [exact Among|]. apply Forall_app. auto.
  Qed.

  (* From a point of the window, anything goes. *)
  Lemma moving out c total size v : stands out c total size -> in_window w c ->
    last out origin = c /\ out <> [] /\ leads out v (total + crossing z c v) size.
  Proof.
    intros ((Sum & First & Rest) & (Last & _) & Empty) In. specialize (Last In).
    assert (Some : out <> []) by (intros (side & ?%beyond_is_outside & _)%Empty; easy).
    do 2 (split; [assumption|]). unfold leads. rewrite Last, crossing_nowhere in *. split; [lia|].
    now destruct out.
  Qed.

  Lemma leaving out c total size v : stands out c total size -> in_window w c -> in_window w v \/
    reaches w c v ->
    arrives out v (total + crossing z c v) size.
  Proof. intros Stands In Reaches. destruct (moving _ _ _ _ v Stands In) as (<- & _ & ?). now split. Qed.

  Lemma coming out v total size c : stands out v total size -> (size < 2 ^ 63)%Z -> in_window w c ->
    in_window w v \/ reaches w c v ->
    ensures (add_to_ring out c w) (fun next => stands next c (total + crossing z v c) (size + 1)).
  Proof.
    intros Stands Size In [V | Reaches].
    - destruct (moving _ _ _ _ v Stands V) as (Last & Some & _).
      apply adding; try easy; [apply Stands | now rewrite Last, crossing_nowhere].
    - destruct Stands as (Leads & (_ & Near) & Empty). apply adding; auto using reaching_is_near.
      destruct Reaches as (side & ? & ?). symmetry. apply (aside side); auto using Rlt_le.
  Qed.

  Lemma staying_beyond out v total size side q : stands out v total size -> 0 < past w side v ->
    0 < past w side q ->
    arrives out q (total + crossing z v q) size.
  Proof.
    intros ((Sum & First & Rest) & (_ & Near) & Empty) V Q. split; [|right; exists side; auto].
    split; [rewrite <- (aside side _ v q) by auto using Rlt_le; lia|]. split; [|assumption].
    destruct out; [|assumption].
    intros c (_ & C). apply First, reaching_is_near; [auto | exists side; auto].
  Qed.

  Lemma more_room out v total size larger : leads out v total size -> (size <= larger)%Z ->
    leads out v total larger.
  Proof. intros (? & ? & ? & ?) ?. repeat (split; [assumption|]). lia. Qed.

  Lemma add_corner_at_right out v total size : arrives out v total size -> ~ in_window w v ->
    (size < 2 ^ 63)%Z ->
    ensures (add_corner_at out v w) (fun next => stands next v total (size + 1)).
  Proof.
    intros (Leads & [? | Reaches]) Out Size; [easy|]. pose proof ordered as (X & Y).
    assert (Edge : beyond_one_side v -> stands out v total (size + 1)).
    { split; [eapply more_room; [eassumption | lia] | auto using reaching_is_near]. }
    assert (Corner : forall c, in_window w c -> (forall side, 0 < past w side v -> 0 <= past w side c) ->
              ensures (do next <- add_to_ring out c w; Some next)
                (fun next => stands next v total (size + 1))).
    { intros c In Near. destruct Reaches as (side & V & Last). pose proof (Near _ V) as C.
      apply Rlt_le in V.
      call (adding out v) as next Stands by (eassumption || easy || now symmetry; apply (aside side)).
      destruct (moving _ _ _ _ v Stands In) as (E & Some & Back).
      rewrite <- Z.add_assoc, (aside side v c v), crossing_nowhere, Z.add_0_r in Back by assumption.
      split; [assumption|]. now rewrite E. }
    unfold add_corner_at. compare_points. unfold in_window in Out.
    destruct (Rlt_bool_spec (x_of v) (xmin w)), (Rlt_bool_spec (xmax w) (x_of v)),
             (Rlt_bool_spec (y_of v) (ymin w)), (Rlt_bool_spec (ymax w) (y_of v)); try (exfalso; lra);
      try (apply Corner; [split | intros []]; cbn; lra); apply Edge;
      [exists Left | exists Right | exists Bottom | exists Top]; (split; [cbn; lra|]); intros []; cbn;
      (reflexivity || lra).
  Qed.

  Lemma take_edge_right out p q total size : stands out p total size -> (size + 1 < 2 ^ 63)%Z ->
    ensures (take_edge given out {| start := p; finish := q |} w)
      (fun next => arrives next q (total + crossing z p q) (size + 2)).
  Proof.
    intros Stands Size. unfold take_edge. cbn [start finish]. compare_points.
    assert (Done : forall next sum used, arrives next q sum used ->
              (sum = total + crossing z p q /\ used <= size + 2)%Z ->
                                         arrives next q (total + crossing z p q) (size + 2)).
    { intros next sum used (? & ?) (<- & ?). split; [eapply more_room|]; eassumption. }
    set (far := _ || _). assert (Far : far = true <-> is_apart p q w).
    { unfold far, is_apart, apart_on. rewrite !orb_true_iff, !andb_true_iff.
      assert (Less : forall a b, Rlt_bool a b = true <-> a < b)
        by (intros; case Rlt_bool_spec; split; (easy || lra)). now rewrite !Less. }
    clearbody far. branch.
    { destruct (proj1 (apart_iff p q w)) as (side & ? & ?); [now apply Far|].
      eapply Done; [eapply staying_beyond; eassumption | lia]. }
    generalize (clips _ Given p q w ordered). destruct clip_edge as [(a & b)|]; cbn [start finish].
    - intros (enter & leave & ((A & SameA & ReachA) & B & SameB & ReachB)%piece_ends & Ea & Eb).
      rewrite <- ?Ea, <- ?Eb in *.
      assert (Line : (crossing z p a + crossing z a b + crossing z b q = crossing z p q)%Z).
      { destruct (ends_on_line p q).
        rewrite !(detour z (on_line p q)); auto using line_is_plain; eexists; eassumption. }
      clear Ea Eb. rewrite !contains_right. cbn [bind].
      assert (Second : forall next used, stands next a (total + crossing z p a) used ->
                (used <= size + 1)%Z ->
                ensures (if is_inside w q then Some next else do last <- add_to_ring next b w; Some last)
                        (fun next => arrives next q (total + crossing z p q) (size + 2))).
      { intros next used AtA Used. destruct (is_inside_spec w q) as [In | Out].
        - rewrite (SameB In), crossing_nowhere in Line.
          eapply Done; [apply (leaving _ _ _ _ q AtA); auto | lia].
        - call (coming next a) as last AtB by (eassumption || lia || now left).
          eapply Done; [apply (leaving _ _ _ _ q AtB); auto | lia]. }
      destruct (is_inside_spec w p) as [In | Out].
      + apply (Second out size); [|lia]. now rewrite (SameA In), crossing_nowhere, Z.add_0_r.
      + call (coming out p) as next AtA by (eassumption || lia || auto).
        now apply (Second next (size + 1)%Z).
    - intros (In & from & to & t & P & Q & Cp & Cq & Mp & Mq)%missing_edge;
        [|exact ordered | now rewrite <- Far].
      rewrite (sides _ Given). cbn [is_positive].
      change (add_to_ring out _ w) with (add_to_ring out (corner_passed w p q) w).
      set (c := corner_passed w p q) in *. set (m := along p q t) in *.
      call (coming out p) as next AtCorner by (eassumption || lia || (right; now exists from)).
      eapply Done; [apply (leaving _ _ _ _ q AtCorner In); right; now exists to|]. split; [|lia].
      destruct (ends_on_line p q). apply Rlt_le in P, Q.
      rewrite <- (detour z (on_line p q) p m q), <- (aside from p m c), <- (aside to m c q)
        by (auto using line_is_plain; now exists t). lia.
  Qed.

  Lemma inside_run run : Forall (strictly_inside w) run ->
    forall out p total size, stands out p total size -> in_window w p ->
    stands (out ++ run) (last run p) (total + crossings z p run) (size + Items.count run).
  Proof.
    intros Run%(Forall_impl _ (strictly_inside_is_in w)) out p total size Stands In.
    destruct (moving _ _ _ _ p Stands In) as (Last & Some & Sum & First & All & Count).
    assert (E : last (out ++ run) origin = last run p).
    { destruct (last_cases run) as [-> | (? & ? & ->)];
        [now rewrite app_nil_r | now rewrite app_assoc, !last_last]. }
    unfold stands, leads. rewrite E, crossings_app, Last, !crossing_nowhere in *. destruct out; [easy|].
    split; [|now split; [apply near_itself|]]. split; [lia|]. split; [exact First|].
    split; [now apply Forall_app | counts].
  Qed.

  Variable others : list (point R).
  Let ring := origin :: others.
  Hypothesis Fair : is_fair given ring w.

  (* The crossings from the first of these vertices back to the origin. *)
  Definition to_come after :=
    match after with [] => 0%Z | v :: rest => crossings z v (rest ++ [origin]) end.

  Definition on_the_way (state : list (point R) * Z) :=
    exists before after, ring = before ++ after /\ snd state = Items.count before /\
    arrives (fst state) (hd origin after) (winding z ring - to_come after) (4 * snd state).

  Lemma take_turn_right out i : on_the_way (out, i) -> (i < Items.count ring)%Z ->
    ensures (take_turn given out ring i w) (fun next => on_the_way next /\ (i < snd next)%Z).
  Proof.
    intros (before & after & Ring & I & Arrives) More. cbn [fst snd] in *. subst i.
    pose proof Fair as (_ & _ & Size).
    assert (Length := f_equal Items.count Ring). destruct after as [|p after]; [counts|].
    cbn [hd] in Arrives.
    set (total := (winding z ring - _)%Z) in *. set (i := Items.count before) in *.
    assert (I : i = Items.count before) by reflexivity. clearbody i.
    assert (Finite : forall v, In v ring -> contains (finite_plane given) v = Some true)
      by (intros; now apply (fair_vertex _ ring w)).
    assert (Onwards : forall run rest next size, after = run ++ rest -> let j := (i + Items.count run)%Z in
              stands next (last run p) (total + crossings z p run) size -> (size <= 4 * j + 2)%Z ->
              Items.get ring j = Some (last run p) /\
              Items.get ring (if Index.equal (j + 1) (Items.count ring) then 0 else j + 1) =
                Some (hd origin rest) /\
              contains (finite_plane given) (hd origin rest) = Some true /\
              ensures (take_edge given next {| start := last run p; finish := hd origin rest |} w)
                (fun out => on_the_way (out, (j + 1)%Z))).
    { intros run rest next size -> j Stands Used. destruct (up_to_last p run) as (skipped & Run & Skipped).
      assert (Split : ring = (before ++ skipped) ++ last run p :: rest)
        by (rewrite Ring, app_comm_cons, Run; same_list).
      subst j. split; [apply (get_at _ _ _ _ _ Split); counts|]. split; [|split].
      - compare_integers. destruct rest as [|q rest]; case Z.eqb_spec; intros; try counts; [reflexivity|].
        apply (get_at _ _ (before ++ p :: run) q rest); [rewrite Ring; same_list | counts].
      - apply Finite. destruct rest; [now left | rewrite Split, in_app_iff; cbn; auto].
      - eapply ensures_weaken; [apply take_edge_right; [eassumption | counts]|].
        intros last (Leads & Reaches).
        exists (before ++ p :: run), rest. split; [rewrite Ring; same_list|]. cbn [fst snd].
        split; [counts|]. split; [|assumption].
        replace (winding z ring - to_come rest)%Z with
          (total + crossings z p run + crossing z (List.last run p) (hd origin rest))%Z.
        + eapply more_room; [eassumption | lia].
        + unfold total. cbn [to_come]. rewrite <- app_assoc, crossings_app.
          destruct rest; cbn [app crossings to_come hd]; lia. }
    unfold take_turn. reads before p after. rewrite contains_right, Finite by (rewrite Ring; apply in_elt).
    cbn [bind].
    destruct (is_inside_spec w p) as [In | Out].
    - call (adding out p) as next Stands by (apply Arrives || counts || assumption || (intros;
        apply near_itself) || (rewrite crossing_nowhere; lia)).
      rewrite crossing_nowhere, Z.add_0_r in Stands.
      rewrite (range_at ring _ _ before (p :: after) []) by (counts || now rewrite app_nil_r). cbn [bind].
      destruct (distinct_runs _ Given p after w) as (run & rest & -> & -> & Run & _). do 2 counted.
      rewrite (range_at ring _ _ (before ++ [p]) run rest) by (counts || (rewrite Ring; same_list)).
      cbn [bind]. do 2 counted.
      destruct (Onwards run rest _ _ eq_refl (inside_run run Run _ _ _ _ Stands In)) as (-> & ->
        & Next & Edge); [counts|].
      cbn [bind]. rewrite Next. cbn [bind]. call Edge as last Way. split; [assumption | cbn [snd]; counts].
    - call beyond_same_side_right as box (side & P & Box) by (assumption || exact ordered). counted.
      rewrite (range_at ring _ _ (before ++ [p]) after []) by (counts || (rewrite Ring; same_list)).
      cbn [bind].
      destruct (runs _ Given after box) as (run & rest & -> & -> & Beyond%(Forall_impl _ Box)). counted.
      assert (Plain : is_plain z (fun v => 0 < past w side v)).
      { destruct (side_is_plain z w side Inside) as (level & H). exists level. auto using Rlt_le. }
      branch.
      + (* The whole ring is beyond that side. *)
        unfold Index.equal in Way. destruct before; [|counts]. destruct rest; [|counts].
        rewrite app_nil_r in *. cbn [app] in Ring.
        split; [|assumption]. exists ring, []. rewrite app_nil_r. repeat (split; [reflexivity|]).
        cbn [fst snd hd to_come].
        assert (Zero : winding z ring = 0%Z) by (apply (plain_ring z _ _ Plain); rewrite Ring;
          now constructor).
        replace (winding z ring - 0)%Z with total by (unfold total; rewrite app_nil_r, <- Ring;
          change (to_come ring) with (winding z ring); lia).
        replace p with origin in Arrives by (unfold ring in Ring; congruence).
        destruct Arrives. split; [eapply more_room; [eassumption | lia] | assumption].
      + counted. call add_corner_at_right as first AtFirst by (eassumption || counts).
        destruct (short_cut z _ p run Plain P Beyond) as (Short & Last).
        pose proof (staying_beyond _ _ _ _ _ _ AtFirst P Last) as Moved. rewrite <- Short in Moved.
        pose proof (add_corner_at_right _ _ _ _ Moved (beyond_is_outside _ _ _ Last) ltac:(counts))
          as Second.
        destruct (add_corner_at first (last run p) w) as [second|] eqn:Added; [|easy].
        destruct (Onwards run rest _ _ eq_refl Second) as (-> & Get & Next & Edge); [counts|]. cbn [bind].
        rewrite Added. cbn [bind].
        counted. rewrite Get. cbn [bind]. rewrite Next. cbn [bind]. call Edge as last Walked.
        split; [assumption | cbn [snd]; counts].
  Qed.

  Lemma closing out total size : arrives out origin total size -> winding z out = total.
  Proof.
    intros ((<- & First & _) & Reaches). destruct out as [|first rest]; [now rewrite crossing_nowhere|].
    rewrite winding_closes. rewrite last_cons in *. cbn [crossings].
    destruct First as (Same & Near), Reaches as [->%Same | (side & ? & ?)].
    - rewrite crossing_nowhere. lia.
    - rewrite <- (aside side _ origin first) by auto using Rlt_le. lia.
  Qed.
End Walk.

Theorem clip_ring_right given ring w z out : keeps_contracts given -> is_fair given ring w ->
  strictly_inside w z ->
  ensures (clip_ring given ring w out) (fun result => Forall (in_window w) result /\
  winding z result = winding z ring).
Proof.
  intros Given Fair Inside. pose proof Fair as (_ & _ & Size). pose proof Inside as (X & Y).
  assert (Few : forall points, (Items.count points < 3)%Z -> winding z points = 0%Z).
  { intros [|a [|b [|]]] H; [reflexivity | | | counts];
      [destruct (ends_on_line a a); apply (plain_ring z _ _ (line_is_plain z a a))
      | destruct (ends_on_line a b); apply (plain_ring z _ _ (line_is_plain z a b))]; auto. }
  assert (Nothing : winding z ring = 0%Z -> Forall (in_window w) [] /\ winding z [] = winding z ring)
    by now intros ->.
  unfold clip_ring. rewrite range_none, (is_valid_right _ _ _ Fair). cbn [bind]. compare_points.
  rewrite !Rlt_bool_true by lra.
  compare_integers. branch; [apply Nothing, Few; lia|]. destruct ring as [|origin others]; [easy|].
  set (ring := origin :: others) in *.
  eapply ensures_bind.
  - apply ensures_loop with (Invariant := on_the_way w z origin others) (measure :=
      fun state => (Items.count ring - snd state)%Z)
      (Q := fun state => arrives w z origin (fst state) origin (winding z ring) (4 * Items.count ring)).
    + exists [], ring. repeat (split; [reflexivity|]). cbn [fst snd hd ring to_come winding].
      rewrite Z.sub_diag. split.
      * unfold leads. cbn [crossings last]. rewrite crossing_nowhere. split; [reflexivity|].
        split; [auto | now split].
      * unfold in_window. destruct (Rlt_or_le (x_of origin) (xmin w)); [right; exists Left; cbn; lra|].
        destruct (Rlt_or_le (xmax w) (x_of origin)); [right; exists Right; cbn; lra|].
        destruct (Rlt_or_le (y_of origin) (ymin w)); [right; exists Bottom; cbn; lra|].
        destruct (Rlt_or_le (ymax w) (y_of origin)); [right; exists Top; cbn; lra | left; lra].
    + cbn [snd]. lia.
    + intros (points & i) Now.
      pose proof Now as (before & after & Length%(f_equal Items.count) & I & Arrives).
      fold ring in Length, Arrives. cbn [fst snd] in *. rewrite count_app, <- I in Length.
      assert (0 <= Items.count after)%Z by (clear; counts). split; [lia|]. branch; cbn [ensures].
      * call (take_turn_right given w z origin Given Inside others Fair) as next (? & ?)
          by (assumption || (fold ring; lia)).
        split; [assumption | cbn [snd]; lia].
      * destruct after; [|rewrite count_cons in Length; unfold Items.count in *; lia].
        rewrite Z.sub_0_r in Arrives.
        now replace (Items.count ring) with i by (change (Items.count []) with 0%Z in Length; lia).
  - intros (points & i) Arrives. cbn [fst] in Arrives.
    pose proof (closing _ _ _ Inside _ _ _ Arrives) as Same.
    destruct Arrives as ((_ & _ & All & Count) & _). branch; [exact (conj All Same)|].
    call (close_seam_right w z Inside) as closed (Kept & Among & Shorter) by lia. rewrite range_none.
    cbn [bind].
    branch; [apply Nothing; rewrite <- Same, <- Kept; apply Few; lia|].
    call (on_one_line_right z) as yes Flat by (assumption || lia).
    branch; [apply Nothing; rewrite <- Same, <- Kept; auto|].
    call (on_one_line_right z) as yes AllFlat by (assumption || lia). branch; [apply Nothing; auto|].
    split; [eapply incl_Forall; eassumption | congruence].
Qed.

(* clip_ring_right needs a point strictly inside, and a flat window has none. *)
Theorem clip_ring_flat given ring w out : is_fair given ring w -> xmin w = xmax w \/ ymin w = ymax w ->
  ensures (clip_ring given ring w out) (fun result => result = []).
Proof.
  intros Fair Flat. unfold clip_ring. rewrite range_none, (is_valid_right _ _ _ Fair). cbn [bind].
  compare_points.
  destruct (Rlt_bool_spec (xmin w) (xmax w)), (Rlt_bool_spec (ymin w) (ymax w)); try reflexivity.
  exfalso. lra.
Qed.
