(* src/clipcheck/detail/fallback.hpp is exact on every finite double. *)
Require Import Reals ZArith Lra Lia Bool.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Reasoning Clipcheck.Values Clipcheck.Encoding
  Clipcheck.EmittedFallback Clipcheck.ExactSum.

Ltac add_products :=
  repeat (eapply ensures_bind;
          [eapply add_product_right; [eassumption || exact empty_sum | solve [eauto with values].. | lia
            | lia]
          | cbv beta; intros ? ?]).

Theorem exact_side_right p q c : point_is finite p -> point_is finite q -> point_is finite c ->
  ensures (exact_side p q c) (is_sign_of (det_of p q c)).
Proof.
  intros (? & ?) (? & ?) (? & ?). unfold exact_side. add_products.
  call approximate_right as r (F & Above & Below & _) by eassumption || lia.
  unfold ensures, is_sign_of, det_of, det. cbn. by_value. rewrite !Rlt_bool_iff, Above, Below. simpl bpow.
  lra.
Qed.

Lemma add_excess_right c low high : crosses c -> finite low -> finite high ->
  ensures (add_excess {| digits := Array.zeros; lowest := 132; highest := -1 |} c low high) (fun sum =>
    sum_is sum 8 ((2 * exact_value c - B2R low - B2R high) * (B2R (c_b c) - B2R (c_a c)))).
Proof.
  intros ((? & ? & ? & ? & ?) & Apart & _) ? ?. unfold add_excess. add_products.
  match goal with H : sum_is ?sum _ ?x |- ensures (Some ?sum) (fun _ => sum_is _ _ ?y) => replace y with x;
    [exact H|] end.
  unfold exact_value, share. change (two_to 1) with 2. change (two_to 0) with 1. field. lra.
Qed.

Theorem compare_crossing_right c low high : crosses c -> finite low -> finite high ->
  ensures (compare_crossing c low high) (fun sign =>
    sign = match Rcompare (exact_value c) ((B2R low + B2R high) / 2) with Gt => 1 | Eq => 0
      | Lt => -1 end%Z).
Proof.
  intros C ? ?. unfold compare_crossing. call add_excess_right as sum Sum.
  call approximate_right as r (F & Above & Below & _) by eassumption || lia.
  destruct C as ((_ & ? & ? & _) & Apart%Rdichotomy & _). by_value. clear Sum.
  case Rcompare_spec; intros Order; compare_reals; try reflexivity; exfalso; nra.
Qed.

Lemma rough_cross_ends c : crosses c -> ensures (rough_cross c) (fun _ => True).
Proof.
  intros C. pose proof C as ((_ & ? & ? & _) & _). pose proof (power_has_value 1 ltac:(lia)).
  unfold rough_cross. add_products. call add_excess_right as sum Sum by easy.
  do 2 call approximate_right as ? (_ & _ & _ & ?) by eassumption || lia. now fits.
Qed.

Lemma rank_of_right v : ensures (rank_of v) (fun rank =>
  finite v -> (Z.abs rank < infinite)%Z /\ B2R v = value_at rank).
Proof.
  destruct (bits_of_value v) as (Range & Value). unfold rank_of, Word.rem, Word.right. compare_integers.
  change 9223372036854775808%Z with (2 ^ 63)%Z. fits.
  branch; [|fits]; intros (Small & ->)%Value; (split; [lia|]);
    rewrite ?Z.sub_0_l, ?value_at_opposite, value_at_size by lia; case Z.ltb_spec; (lia || easy).
Qed.

Lemma at_rank_right rank : (Z.abs rank < infinite)%Z ->
  ensures (at_rank rank) (fun v => has_value v (value_at rank)).
Proof.
  intros Small. unfold at_rank, value_at, Word.add. compare_integers.
  branch; repeat fits; unfold ensures, has_value, finite;
    match goal with |- context [from_bits ?bits] => destruct (from_bits_value bits) as (F & V);
    [lia | rewrite F, V by lia] end;
    (split; [lia|]); case Z.ltb_spec; intros; try lia; repeat f_equal; lia.
Qed.

Section Search.
  Variable c : crossing_of.
  Hypothesis keeps_contract : crosses c.

  (* With equal bounds, this says that the crossing rounds to that rank. *)
  Definition encloses (search : Z * Z) :=
    (- infinite < fst search <= snd search /\ snd search < infinite)%Z /\
    rounds_above (exact_value c) (fst search - 1) /\ ~ rounds_above (exact_value c) (snd search).

  Lemma probe_right search rank : encloses search -> ensures (probe search c rank) (fun next =>
    encloses next /\ (fst search <= rank < snd search -> snd next - fst next < snd search - fst search)%Z).
  Proof.
    intros E. unfold probe, Integer.rem. compare_integers. do 2 (branch; [split; [assumption | lia]|]).
    destruct E as (Order & Low & High). fits.
    call at_rank_right as below (? & B) by lia. call at_rank_right as above (? & A) by lia.
    call compare_crossing_right as sign Sign. rewrite A, B in Sign. fold (mean_after rank) in Sign.
    assert (Above : rounds_above (exact_value c) rank <-> (0 < sign \/ sign = 0 /\ rank mod 2 = 1)%Z).
    { unfold rounds_above. rewrite Sign. clear. case Rcompare_spec; intuition (lia || lra). }
    clear Sign. repeat branch; unfold ensures, encloses; cbn [fst snd]; rewrite ?Z.add_simpl_r, ?Above;
      repeat split; try assumption; clear Above; lia.
  Qed.

  Theorem exact_cross_right : ensures (exact_cross c) (fun v => has_value v (rnd (exact_value c))).
  Proof.
    pose proof keeps_contract as ((_ & _ & _ & Fp & Fq) & _). unfold exact_cross, Integer.right.
    compare_integers.
    call (rank_of_right (c_p c)) as p P. call (rank_of_right (c_q c)) as q Q.
    destruct (P Fp) as (Sp & Vp), (Q Fq) as (Sq & Vq). clear P Q.
    call rough_cross_ends as rough _. call rank_of_right as near _.
    set (low := if (q <? p)%Z then q else p). set (high := if (p <? q)%Z then q else p).
    assert (E : encloses (low, high)).
    { pose proof (exact_value_between c keeps_contract) as Between. rewrite Vp, Vq in Between.
      assert (Order : (low = p /\ high = q /\ p <= q \/ low = q /\ high = p /\ q <= p)%Z)
        by (unfold low, high; do 2 case Z.ltb_spec; lia).
      clearbody low high. split; [cbn [fst snd]; lia|]. unfold rounds_above, mean_after. cbn [fst snd].
      pose proof (value_at_next (low - 1)). pose proof (value_at_next high). rewrite Z.sub_add in *.
      destruct Order as [(-> & -> & Up%value_at_le) | (-> & -> & Up%value_at_le)]; lra. }
    clearbody low high. set (guess := if (high <? _)%Z then high else _).
    assert (Guess : (Z.abs guess < infinite)%Z).
    { destruct E as (Order & _). cbn [fst snd] in Order. unfold guess.
      destruct (Z.ltb_spec near low); case Z.ltb_spec; lia. }
    clearbody guess. repeat (fits; call probe_right as ? (? & _)).
    eapply ensures_bind.
    - apply ensures_loop with (Invariant := encloses) (measure := fun s => (snd s - fst s)%Z)
                              (Q := fun s => encloses s /\ fst s = snd s); [assumption | |].
      { match goal with H : encloses ?s |- context [fst ?s] => destruct H as (H & _); clear - H end.
        cbn [fst snd]. lia. }
      clear - keeps_contract. intros (low & high) E. pose proof E as (Order & _). cbn [fst snd] in *.
      split; [lia|].
      branch; [|split; [assumption | lia]]. cbn [ensures]. change (2 ^ 1)%Z with 2%Z. fits.
      call probe_right as next (? & Shorter). split; [assumption|]. apply Shorter. cbn [fst snd]. lia.
    - intros (rank & ?) ((Order & Low & High) & Same). cbn [fst snd] in *. subst.
      call at_rank_right as v V by lia. now rewrite (rounds_to_rank _ _ Low High).
  Qed.
End Search.

Example fallback_assumptions_hold :
  exists c, crosses c /\ point_is finite {| x_of := c_p c; y_of := c_q c |}.
Proof.
  destruct (power_has_value 0) as (F & One); [lia|].
  exists (Build_crossing_of Double.zero Double.zero (power 0) Double.zero (power 0)).
  unfold crosses, crossing_is, point_is. cbn [c_k c_a c_b c_p c_q x_of y_of]. rewrite One.
  repeat split; try assumption; simpl; lra.
Qed.
