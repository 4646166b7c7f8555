(* Changes to a path that keep its count of crossings. *)
Require Import Reals ZArith Lra Lia Psatz List Bool.
From Flocq Require Import Raux.
Require Import Clipcheck.PathStatement Clipcheck.Edges Clipcheck.Walks.
Import ListNotations.

Section Winding.
  Variable z : point R.

  Definition above (p : point R) : Z := if Rlt_bool (y_of z) (y_of p) then 1 else 0.

  Lemma crossing_by_height p q :
    crossing z p q = if Rlt_bool ((y_of q - y_of p) * det p q z) 0 then (above q - above p)%Z else 0%Z.
  Proof.
    unfold crossing, above. rewrite <- !negb_Rle_bool with (x := y_of z). generalize (det p q z). intros d.
    destruct (Rle_bool_spec (y_of p) (y_of z)), (Rle_bool_spec (y_of q) (y_of z)); cbn [negb andb];
      repeat case Rlt_bool_spec; intros; try reflexivity; exfalso; nra.
  Qed.

  Lemma crossing_nowhere p : crossing z p p = 0%Z.
  Proof. rewrite crossing_by_height. case Rlt_bool; lia. Qed.

  Lemma crossings_app p a b : crossings z p (a ++ b) = (crossings z p a + crossings z (last a p) b)%Z.
  Proof. revert p. induction a as [|q a IH]; intros; [reflexivity|]. rewrite last_cons. cbn [app crossings].
  rewrite IH. lia. Qed.

  Lemma winding_closes p rest : winding z (p :: rest) = (crossings z p rest + crossing z (last rest p) p)%Z.
  Proof. cbn [winding]. rewrite crossings_app. cbn [crossings]. lia. Qed.

  (* Within such a set, only the ends of a path matter. *)
  Definition is_plain (set : point R -> Prop) := exists level, forall p q, set p -> set q ->
    crossing z p q = (level q - level p)%Z.

  Lemma detour set a b c : is_plain set -> set a -> set b -> set c ->
    (crossing z a b + crossing z b c = crossing z a c)%Z.
  Proof. intros (level & Plain) A B C. rewrite !Plain by assumption. lia. Qed.

  Lemma short_cut set p run : is_plain set -> set p -> Forall set run ->
    crossings z p run = crossing z p (last run p) /\ set (last run p).
  Proof.
    intros Plain P Run. revert p P.
    induction Run as [|q run Q _ IH]; intros p P; [now rewrite crossing_nowhere|].
    rewrite last_cons. cbn [crossings]. destruct (IH q Q) as (-> & Last).
    split; [now apply (detour set) | assumption].
  Qed.

  Lemma plain_ring set ring : is_plain set -> Forall set ring -> winding z ring = 0%Z.
  Proof.
    intros Plain [|p rest P Rest]; [reflexivity|]. rewrite winding_closes.
    destruct (short_cut set p rest) as (-> & ?); try assumption.
    now rewrite (detour set), crossing_nowhere.
  Qed.

  Definition on_line p q v := exists t, v = along p q t.

  Lemma line_is_plain p q : is_plain (on_line p q).
  Proof.
    exists (fun v => if Rlt_bool ((y_of q - y_of p) * det p q z) 0 then above v else 0%Z).
    intros ? ? (s & ->) (t & ->).
    destruct (Req_dec s t) as [-> | Apart]; [rewrite crossing_nowhere; lia|]. rewrite crossing_by_height.
    replace (_ * det (along p q s) _ z) with (Rsqr (t - s) * ((y_of q - y_of p) * det p q z))
      by (unfold det, Rsqr; cbn; ring).
    pose proof (Rsqr_pos_lt (t - s) ltac:(lra)). generalize dependent (Rsqr (t - s)).
    generalize ((y_of q - y_of p) * det p q z).
    intros. do 2 case Rlt_bool_spec; intros; try reflexivity; exfalso; nra.
  Qed.

  Lemma ends_on_line p q : on_line p q p /\ on_line p q q.
  Proof. split; [exists 0 | exists 1]; now rewrite ?along_start, ?along_finish. Qed.

  Lemma zero_det_on_line p q v : p <> q -> det p q v = 0 -> on_line p q v.
  Proof.
    destruct p as (px & py), q as (qx & qy), v as (x & y). unfold det, on_line, along. cbn.
    intros Apart Zero.
    destruct (Req_dec qx px) as [-> | X].
    - assert (Y : qy <> py) by congruence. exists ((y - py) / (qy - py)). f_equal; [|field; lra].
      apply Rdichotomy in Y. assert (x = px) by (destruct Y; nra). lra.
    - exists ((x - px) / (qx - px)). f_equal; [field; lra|]. apply Rmult_eq_reg_r with (qx - px); [|lra].
      field_simplify; lra.
  Qed.

  Lemma side_is_plain w side : strictly_inside w z -> is_plain (fun p => 0 <= past w side p).
  Proof.
    intros (X & Y). exists (fun v => match side with Right => above v | _ => 0%Z end). intros p q P Q.
    unfold crossing, above, det. rewrite <- !negb_Rle_bool with (x := y_of z).
    destruct (Rle_bool_spec (y_of p) (y_of z)), (Rle_bool_spec (y_of q) (y_of z)), side;
      cbn [negb andb past] in *;
      repeat case Rlt_bool_spec; intros; try reflexivity; exfalso; nra.
  Qed.
End Winding.
