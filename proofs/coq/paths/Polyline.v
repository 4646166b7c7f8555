(* Over the reals, src/clipcheck/detail/polyline_walk.hpp gives the right pieces of a path of any length. *)
Require Import Reals ZArith Lra Lia List Bool.
Require Import Clipcheck.Reasoning Clipcheck.Analysis Clipcheck.PathStatement Clipcheck.Edges
  Clipcheck.EmittedPaths Clipcheck.Walks.
Import ListNotations.

(* The result so far: whole pieces, and one that may go on. *)
Definition laid_out done piece : flat := (concat done ++ piece, ends_after 0 done).

Lemma ends_after_last done piece offset :
  ends_after offset (done ++ [piece]) =
    ends_after offset done ++ [(offset + Items.count (concat done ++ piece))%Z].
Proof.
  revert offset. induction done as [|first rest IH]; intros; [reflexivity|].
  cbn [app ends_after concat]. rewrite IH. do 3 f_equal. counts.
Qed.

Lemma concat_last {A} done (piece : list A) : concat (done ++ [piece]) = concat done ++ piece.
Proof. rewrite concat_app. cbn. now rewrite app_nil_r. Qed.

Lemma is_open_right {B} done piece (yes no : option B) : let out := laid_out done piece in
  (if Index.equal (Items.count (snd out)) 0 then if Index.less 0 (Items.count (fst out)) then yes else no
   else do last <- Items.back (snd out); if Index.less last (Items.count (fst out)) then yes else no) =
  match piece with [] => no | _ => yes end.
Proof.
  cbv zeta. unfold laid_out, fst, snd. compare_integers.
  destruct (last_cases done) as [-> | (before & x & ->)]; [now destruct piece|].
  rewrite ends_after_last, back_at, concat_last. cbn [bind]. case Z.eqb_spec; [counts | intros _].
  destruct piece; case Z.ltb_spec; (reflexivity || counts).
Qed.

Lemma end_piece_right done piece :
  end_piece (laid_out done piece) = Some (laid_out (done ++ closed piece) []).
Proof.
  unfold end_piece. rewrite is_open_right. destruct piece; cbn [closed]; [now rewrite app_nil_r|].
  unfold laid_out. now rewrite ends_after_last, concat_last, app_nil_r.
Qed.

Lemma extended_last piece q p : extended (piece ++ [q]) p = if is_same p q then piece ++ [q]
  else (piece ++ [q]) ++ [p].
Proof. unfold extended. now rewrite rev_unit. Qed.

Lemma add_to_piece_right done piece p :
  add_to_piece (laid_out done piece) p = Some (laid_out done (extended piece p)).
Proof.
  unfold add_to_piece. rewrite is_open_right. unfold laid_out, fst, snd.
  destruct (last_cases piece) as [-> | (before & q & ->)]; [now rewrite app_nil_r|].
  rewrite extended_last, app_assoc, back_at. cbn [bind]. rewrite differs_right. cbn [bind].
  destruct before, (is_same p q); cbn [negb]; now rewrite ?app_assoc.
Qed.

Lemma extended_ends piece p : exists before, extended piece p = before ++ [p].
Proof.
  destruct (last_cases piece) as [-> | (before & q & ->)]; [now exists []|].
  rewrite extended_last. destruct (is_same_spec p q) as [-> | _]; now eexists.
Qed.

Section Polyline.
  Variables (given : library) (path : list (point R)) (w : window R).
  Hypotheses (Given : keeps_contracts given) (Fair : is_fair given path w).

  (* The piece, once the vertex p has been taken. *)
  Definition has_taken p piece :=
    if is_inside w p then exists before, piece = before ++ [p] else piece = [].

  Definition with_cuts piece p q :=
    match clip_edge given {| start := p; finish := q |} w with
    | None => piece
    | Some part => let piece := if is_inside w p then piece else extended piece (start part) in
                   if is_inside w q then piece else extended piece (finish part)
    end.

  Lemma one_edge piece p q rest : has_taken p piece ->
    gather piece (edges given w p (q :: rest)) = gather (with_cuts piece p q) (marks given w (q :: rest)).
  Proof.
    unfold has_taken, with_cuts. cbn [edges marks].
    generalize (clip_edge_ends given p q w Given (proj1 (proj2 Fair))).
    destruct clip_edge as [part|]; [intros (_ & (_ & A & _) & _ & B & _) | intros (_ & Out);
      now destruct (is_inside_spec w q)].
    cbn [app gather]. intros Taken.
    replace (if is_inside w p then piece else _) with (extended piece (start part)).
    - destruct (is_inside_spec w q); [now rewrite B | reflexivity].
    - destruct (is_inside_spec w p); [|reflexivity]. destruct Taken as (before & ->).
      rewrite A, extended_last by assumption. now case is_same_spec.
  Qed.

  Lemma inside_run run rest : Forall (strictly_inside w) run -> forall p before, in_window w p ->
    no_repeats p run ->
    let piece := before ++ [p] in
    gather piece (edges given w p (run ++ rest)) =
      gather (piece ++ run) (edges given w (last run p) rest) /\
    has_taken (last run p) (piece ++ run).
  Proof.
    assert (Taken : forall p before, in_window w p -> has_taken p (before ++ [p])).
    { intros. unfold has_taken. case is_inside_spec; [now eexists | easy]. }
    induction 1 as [|q run Q%strictly_inside_is_in _ IH]; intros p before P Distinct; cbv zeta;
      [rewrite app_nil_r; auto|].
    destruct Distinct as (Other & Distinct). rewrite last_cons, <- app_comm_cons, one_edge by auto.
    unfold with_cuts. cbn [marks]. do 2 (case is_inside_spec; [intros _ | easy]).
    replace (match clip_edge _ _ _ with Some _ | _ => _ end) with (before ++ [p]) by now destruct clip_edge.
    cbn [gather]. rewrite extended_last. case is_same_spec; [easy | intros _].
    change (q :: run) with ([q] ++ run). rewrite (app_assoc _ [q]). now apply IH.
  Qed.

  Lemma outside_run side run rest : Forall (fun v => 0 < past w side v) run ->
    forall p, 0 < past w side p ->
    gather [] (edges given w p (run ++ rest)) = gather [] (edges given w (last run p) rest) /\
    has_taken (last run p) [].
  Proof.
    assert (Out : forall p, 0 < past w side p -> is_inside w p = false)
      by (intros p P%beyond_is_outside; now case is_inside_spec).
    induction 1 as [|q run Q _ IH]; intros p P; [unfold has_taken; cbn [last]; now rewrite Out|].
    rewrite last_cons. cbn [app edges]. rewrite Out by assumption.
    generalize (clip_edge_ends given p q w Given (proj1 (proj2 Fair))).
    destruct clip_edge; [|intros _; now apply IH].
    intros ([] & _). apply apart_iff. now exists side.
  Qed.

  Lemma take_run_right done piece before p after : path = before ++ p :: after ->
    ensures (take_run given (laid_out done piece) path (Items.count before) w)
      (fun result => exists run rest done' piece',
      after = run ++ rest /\ result = (laid_out done' piece', (Items.count before + Items.count run)%Z) /\
      done ++ gather piece (marks given w (p :: after)) =
        done' ++ gather piece' (edges given w (last run p) rest) /\
      has_taken (last run p) piece').
  Proof.
    intros Path. pose proof Fair as (_ & Ordered & Size). unfold take_run.
    rewrite (fun H => get_at path _ before p after H eq_refl) by assumption. cbn [bind marks].
    rewrite contains_right, (fair_vertex given path w), add_to_piece_right, end_piece_right
      by (assumption || (rewrite Path; apply in_elt)).
    cbn [bind]. rewrite Path in Size |- *. destruct (is_inside_spec w p) as [In | Out].
    - reads_part before (p :: after) (@nil (point R)).
      destruct (distinct_runs _ Given p after w) as (run & rest & -> & -> & Inside & Distinct).
      do 2 counted. reads_part (before ++ [p]) run rest. counted. cbn [gather].
      destruct (extended_ends piece p) as (earlier & ->), (inside_run run rest Inside p earlier In Distinct)
        as (-> & Taken).
      exists run, rest, done, ((earlier ++ [p]) ++ run). repeat split; [|assumption].
      unfold laid_out, fst, snd. now rewrite <- app_assoc.
    - call beyond_same_side_right as box (side & P & Box). counted.
      reads_part (before ++ [p]) after (@nil (point R)).
      destruct (runs _ Given after box) as (run & rest & -> & -> & Beyond%(Forall_impl _ Box)). counted.
      cbn [gather].
      destruct (outside_run side run rest Beyond p P) as (-> & Taken).
      exists run, rest, (done ++ closed piece), []. repeat split; [apply app_assoc | assumption].
  Qed.

  Theorem clip_polyline_right out :
    ensures (clip_polyline given path w out) (fun result => result = flattened (right_pieces given w path)).
  Proof.
    unfold clip_polyline. rewrite range_none, (is_valid_right _ _ _ Fair). cbn [bind].
    pose proof Fair as (_ & _ & Size).
    set (Has (state : flat * Z) after := exists done piece,
           fst state = laid_out done piece /\
           right_pieces given w path = done ++ gather piece (marks given w after)).
    eapply ensures_bind.
    - apply ensures_loop with (measure := fun state => (Items.count path - snd state)%Z) (Q :=
        fun state => Has state [])
        (Invariant := fun state => exists before after, path = before ++ after /\
        snd state = Items.count before /\ Has state after).
      { exists [], path. repeat split. now exists [], []. }
      { cbn [snd]. lia. }
      intros ((points & ends) & i) (before & after & Path & I & State). cbn [snd] in *. subst i.
      compare_integers.
      split; [rewrite Path; counts|].
      destruct after as [|p after]; [replace (_ <? _)%Z with false by (rewrite Path; counts); exact State|].
      replace (_ <? _)%Z with true by (rewrite Path; counts).
      destruct State as (done & piece & Out & Right). cbn [ensures fst] in *. rewrite Out.
      call (take_run_right done piece before p after) as result (run & rest & done' & piece' & -> & ->
        & Same & Taken).
      rewrite Same in Right. clear Same Out done piece. cbn [fst snd].
      destruct (up_to_last p run) as (skipped & Run & Skipped).
      assert (Split : path = (before ++ skipped) ++ last run p :: rest)
        by (rewrite Path, app_comm_cons, Run; same_list).
      clear Path Run. set (v := last run p) in *. clearbody v.
      assert (Next : forall piece, right_pieces given w path = done' ++ gather piece (marks given w rest) ->
                let i := (Items.count before + Items.count run + 1)%Z in
                (exists taken after, path = taken ++ after /\ i = Items.count taken /\
                Has (laid_out done' piece, i) after) /\
                (Items.count path - i < Items.count path - Items.count before)%Z).
      { intros piece H. split; [|counts]. exists ((before ++ skipped) ++ [v]), rest.
        split; [rewrite Split; same_list|]. split; [counts | now exists done', piece]. }
      assert (Length : Items.count path = (Items.count before + Items.count run + 1 + Items.count rest)%Z)
        by (rewrite Split; counts).
      counted. destruct rest as [|q rest]; case Z.ltb_spec; intros More; try counts; [now apply Next|].
      reads (before ++ skipped) v (q :: rest).
      rewrite (get_at path _ ((before ++ skipped) ++ [v]) q rest) by (counts || (rewrite Split; same_list)).
      cbn [bind].
      rewrite one_edge in Right by assumption. apply Next in Right. revert Right. unfold with_cuts.
      rewrite !contains_right.
      destruct clip_edge; [|easy].
      destruct (is_inside w v), (is_inside w q); cbn [bind];
        now repeat (rewrite add_to_piece_right; cbn [bind]).
    - intros ((points & ends) & i) (done & piece & Out & ->). cbn [fst] in Out.
      rewrite Out, end_piece_right.
      unfold bind, ensures, laid_out. now rewrite app_nil_r.
  Qed.
End Polyline.
