(* Lists, and the steps that src/clipcheck/detail/path_walk.hpp gives both walks. *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Raux.
Require Import Clipcheck.Reasoning Clipcheck.Analysis Clipcheck.PathStatement Clipcheck.Edges
  Clipcheck.EmittedPaths.
Import ListNotations.

Lemma count_app {A} (a b : list A) : Items.count (a ++ b) = (Items.count a + Items.count b)%Z.
Proof. unfold Items.count. induction a; cbn [app length]; lia. Qed.

Lemma count_cons {A} x (l : list A) : Items.count (x :: l) = (1 + Items.count l)%Z.
Proof. unfold Items.count. cbn [length]. lia. Qed.

(* Arithmetic on the lengths of lists. *)
Ltac counts := repeat rewrite ?count_app, ?count_cons in *; unfold Items.count in *; cbn [length] in *; lia.
Ltac counted := apply ensures_within; [counts | cbv beta].
Ltac same_list := repeat rewrite <- ?app_assoc, <- ?app_comm_cons, ?app_nil_r; cbn [app]; reflexivity.

Lemma get_at {A} (l : list A) i before x after : l = before ++ x :: after -> i = Items.count before ->
  Items.get l i = Some x.
Proof.
  intros -> ->. unfold Items.get, Items.count. replace (0 <=? _)%Z with true by lia.
  now rewrite Nat2Z.id, nth_error_app2, Nat.sub_diag.
Qed.

Lemma back_at {A} (l : list A) x : Items.back (l ++ [x]) = Some x.
Proof. apply (get_at _ _ l x []); [reflexivity | counts]. Qed.

Lemma range_at {A} (l : list A) i j before part after :
  l = before ++ part ++ after -> i = Items.count before -> j = (i + Items.count part)%Z ->
  Items.range l i j = Some part.
Proof.
  intros -> -> ->. unfold Items.range. replace (_ && _) with true by counts.
  rewrite <- count_app, app_assoc. unfold Items.count. rewrite !Nat2Z.id.
  now rewrite firstn_app, firstn_all, Nat.sub_diag, app_nil_r, skipn_app, skipn_all, Nat.sub_diag.
Qed.

Lemma range_none {A} (l : list A) : Items.range l 0 0 = Some [].
Proof. now apply (range_at l 0 0 [] [] l). Qed.

(* The next step reads this element, or this part. *)
Ltac reads before x after :=
  lazymatch goal with |- ensures (bind (Items.get ?l ?i) _) _ =>
    rewrite (get_at l i before x after) by (assumption || same_list || counts); cbn [bind] end.
Ltac reads_part before part after :=
  lazymatch goal with |- ensures (bind (Items.range ?l ?i ?j) _) _ =>
    rewrite (range_at l i j before part after) by (assumption || same_list || counts); cbn [bind] end.

Lemma last_cases {A} (l : list A) : l = [] \/ exists before x, l = before ++ [x].
Proof. induction l as [|x before _] using rev_ind; [now left | right; now exists before, x]. Qed.

Lemma last_cons {A} (x : A) l default : last (x :: l) default = last l x.
Proof.
  destruct (last_cases l) as [-> | (before & y & ->)];
    [reflexivity | now rewrite app_comm_cons, !last_last].
Qed.

Lemma up_to_last {A} (x : A) l : exists before, x :: l = before ++ [last l x] /\
  Items.count before = Items.count l.
Proof.
  destruct (last_cases l) as [-> | (before & y & ->)]; [now exists []|].
  exists (x :: before). rewrite last_last. split; [reflexivity | counts].
Qed.

Ltac compare_points := unfold Real.less, Real.at_most, Real.equal.

Lemma contains_right w p : contains w p = Some (is_inside w p).
Proof. unfold contains, is_inside. compare_points. now do 4 case Rle_bool. Qed.

Lemma differs_right p q : differs p q = Some (negb (is_same p q)).
Proof. unfold differs, is_same. compare_points. now do 2 case Req_bool. Qed.

Lemma contains_inside w p : in_window w p -> contains w p = Some true.
Proof. rewrite contains_right. now case is_inside_spec. Qed.

Lemma is_valid_right given path w : is_fair given path w -> is_valid given w = Some true.
Proof.
  intros ((Min & (Max & _)%Forall_cons_iff)%Forall_cons_iff & (X & Y) & _). unfold is_valid. compare_points.
  now rewrite !Rle_bool_true, !contains_inside.
Qed.

Lemma fair_vertex given path w p : is_fair given path w -> In p path ->
  contains (finite_plane given) p = Some true.
Proof. intros (All & _) I. eapply contains_inside, Forall_forall; [exact All | now do 2 right]. Qed.

Lemma beyond_same_side_right given p w : ~ in_window w p -> is_ordered w ->
  ensures (beyond_same_side given p w) (fun box =>
  exists side, 0 < past w side p /\ forall v, strictly_inside box v -> 0 < past w side v).
Proof.
  intros Out (X & Y). unfold beyond_same_side, in_window, strictly_inside, Real.sub in *. compare_points.
  repeat match goal with |- context [Rlt_bool ?a ?b] => destruct (Rlt_bool_spec a b) end;
    try case Rle_bool_spec; intros;
    try (exfalso; lra); cbn [ensures xmin ymin xmax ymax];
    first [exists Left; cbn; split; intros; lra | exists Right; cbn; split; intros; lra
          | exists Bottom; cbn; split; intros; lra | exists Top; cbn; split; intros; lra].
Qed.

Lemma strictly_inside_is_in w p : strictly_inside w p -> in_window w p.
Proof. unfold strictly_inside, in_window. lra. Qed.

Lemma clip_edge_ends given p q w : keeps_contracts given -> is_ordered w ->
  match clip_edge given {| start := p; finish := q |} w with
  | None => ~ in_window w p /\ ~ in_window w q
  | Some piece => ~ is_apart p q w /\ is_end_for w (start piece) p /\ is_end_for w (finish piece) q
  end.
Proof.
  intros Given Ordered. generalize (clips _ Given p q w Ordered).
  destruct clip_edge; [|apply ends_of_a_miss].
  intros (enter & leave & Part & -> & ->). split; [|now apply piece_ends].
  intros Far%apart_misses. apply (Far enter), Part. destruct Part. lra.
Qed.

(* The case analysis over the reals keeps the contracts, with runs of length 0. *)
Example path_assumptions_hold : exists given path w z,
  keeps_contracts given /\ is_fair given path w /\ strictly_inside w z /\ winding z path = 1%Z.
Proof.
  assert (Decide : forall P : Prop, {P} + {~ P}).
  { intros P. destruct (ClassicalDedekindReals.sig_not_dec P);
      [left; now apply Classical_Prop.NNPP | now right]. }
  set (first p q w := if Decide (in_window w p) then 0
                      else if Decide (cut_is_vertical p q w)
                        then (near_x p q w - x_of p) / (x_of q - x_of p)
                      else (near_y p q w - y_of p) / (y_of q - y_of p)).
  assert (First : forall p q w, is_ordered w -> meets p q w -> is_first p q w (first p q w)).
  { intros p q w Ordered (? & ? & ?)%meets_iff; [|assumption]. unfold first.
    case Decide; [apply first_inside | intros Out]. destruct (first_cut p q w) as (X & Y); try assumption.
    case Decide; [apply X | apply Y]. }
  set (clip s w := let (p, q) := s : segment R in
         if Decide (meets p q w) then Some (Build_segment _ (along p q (first p q w))
           (along p q (1 - first q p w))) else None).
  exists (Build_library clip (fun p q c => Build_sign (Rlt_bool 0 (det p q c)) (Rlt_bool (det p q c) 0))
            (fun _ _ _ => false)
                        (fun _ _ => 0%Z) (fun _ _ => 0%Z) (Build_window _ (-9) (-9) 9 9)).
  exists [Build_point _ 0 0; Build_point _ 6 0; Build_point _ 0 6], (Build_window _ 0 0 2 2),
    (Build_point _ 1 1).
  split; [split; cbn [clip_edge clip]; try reflexivity | split; [|split]].
  - intros p q w Ordered. case Decide; [intros M | intros Miss t V; apply Miss; now exists t].
    do 2 eexists. split; [|split; reflexivity]. apply part_between; auto using meets_back.
  - intros points box. now exists [], points.
  - intros p points box. now exists [], points.
  - split; [repeat apply Forall_cons; [..| apply Forall_nil] | split; [|reflexivity]]; split; cbn; lra.
  - split; cbn; lra.
  - unfold winding, crossings, app, crossing, det. cbn [x_of y_of].
    now repeat match goal with
               | |- context [Rlt_bool ?a ?b] => destruct (Rlt_bool_spec a b); try (exfalso; lra)
               | |- context [Rle_bool ?a ?b] => destruct (Rle_bool_spec a b); try (exfalso; lra)
               end.
Qed.
