(* The steps of src/clipcheck/detail/ring_walk.hpp that tidy the result keep its winding number. *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Raux.
Require Import Clipcheck.Reasoning Clipcheck.PathStatement Clipcheck.Edges Clipcheck.EmittedPaths
  Clipcheck.Walks Clipcheck.Winding.
Import ListNotations.

Lemma get_some {A} (l : list A) i : (0 <= i < Items.count l)%Z ->
  ensures (Items.get l i) (fun v => Items.get l i = Some v).
Proof.
  unfold Items.get, Items.count. intros I. replace (0 <=? i)%Z with true by lia.
  generalize (nth_error_Some l (Z.to_nat i)).
  destruct nth_error; [reflexivity | intros H; apply H; (lia || reflexivity)].
Qed.

Definition all_before {A} (P : A -> Prop) l i := forall j v, (j < i)%Z -> Items.get l j = Some v -> P v.

Lemma all_before_end {A} P (l : list A) : all_before P l (Items.count l) -> Forall P l.
Proof.
  intros All. apply Forall_forall. intros v (before & after & ->)%in_split.
  apply (All (Items.count before)); [counts | now apply (get_at _ _ before v after)].
Qed.

(* A loop that moves on while the points have a property. *)
Lemma scan (P Stop : point R -> Prop) l start test : (0 <= start <= Items.count l)%Z ->
  (Items.count l < 2 ^ 63)%Z -> all_before P l start ->
  (forall v, ensures (test v) (fun go : bool => if go then P v else Stop v)) ->
  ensures (repeat_while start (fun i => if Index.less i (Items.count l) then bind (Items.get l i) test
            else Some false)
                        (fun i => do next <- Index.add i 1; Some next))
          (fun i => (0 <= i <= Items.count l)%Z /\ all_before P l i /\ forall v, (i < Items.count l)%Z ->
          Items.get l i = Some v -> Stop v).
Proof.
  intros Start Size Before Test. compare_integers.
  apply ensures_loop with (Invariant :=
    fun i => (0 <= i <= Items.count l)%Z /\ all_before P l i) (measure := fun i => (Items.count l - i)%Z);
    [easy | lia|].
  intros i (I & All). split; [lia|]. branch; [|repeat split; (assumption || lia)].
  call get_some as v V by lia. eapply ensures_weaken; [apply Test|].
  intros [|] H; [|repeat split; (assumption || lia || congruence)].
  fits. repeat split; try lia. intros j u J.
  destruct (Z.eq_dec j i) as [-> | ?]; [congruence | apply All; lia].
Qed.

Lemma same_branch {B} p q (yes no : B) :
  (if Real.equal (x_of p) (x_of q) then if Real.equal (y_of p) (y_of q) then yes else no else no) =
    if is_same p q then yes else no.
Proof. unfold is_same, Real.equal. now case Req_bool. Qed.

Section Steps.
  Variables (w : window R) (z : point R).
  Hypothesis Inside : strictly_inside w z.

  Lemma on_one_line_right given points : keeps_contracts given -> (3 <= Items.count points < 2 ^ 63)%Z ->
    ensures (on_one_line given points) (fun yes => yes = true -> winding z points = 0%Z).
  Proof.
    intros Given Size. unfold on_one_line. call get_some as first First by lia.
    do 2 call get_some as ? _ by lia. branch; [easy|].
    eapply ensures_bind; [apply (scan (eq first) (fun v => first <> v)); try lia|].
    { intros j v J V. assert (j = 0%Z) by (unfold Items.get in V; destruct (0 <=? j)%Z eqn:?; [lia | easy]).
      congruence. }
    { intros v. rewrite same_branch. now case is_same_spec; cbn; auto. }
    intros i (I & Same & Other). assert (Line : forall other, all_before (on_line first other) points i).
    { intros other j v J <-%Same; [apply ends_on_line | assumption]. }
    assert (Flat : forall other j, all_before (on_line first other) points j ->
      Index.equal j (Items.count points) = true -> winding z points = 0%Z).
    { intros other j All ->%Z.eqb_eq.
      eapply plain_ring; [apply line_is_plain | apply all_before_end, All]. }
    branch; [intros _; now apply (Flat first i)|]. unfold Index.equal in Way0.
    call get_some as other Apart%Other by lia; [|lia].
    eapply ensures_bind; [apply (scan (on_line first other) (fun _ => True)); try easy|].
    - intros v. rewrite same_branch, (sides _ Given). cbn [is_positive is_negative].
      case is_same_spec; [intros ->; apply ends_on_line | intros _].
      do 2 case Rlt_bool_spec; try easy. intros. apply zero_det_on_line; [assumption | lra].
    - intros j (_ & All & _). branch; [intros _; now apply (Flat other j) | easy].
  Qed.

  Lemma on_one_side_right a b c : ensures (on_one_side a b c w) (fun yes =>
    yes = true -> (crossing z a b + crossing z b c = crossing z a c)%Z).
  Proof.
    pose proof (fun side => detour z _ a b c (side_is_plain z w side Inside)) as Side. cbv beta in Side.
    unfold on_one_side. compare_points. repeat (case Req_bool_spec; intros); try easy; intros _;
      first [apply (Side Left); cbn; lra | apply (Side Right); cbn; lra | apply (Side Bottom); cbn;
      lra | apply (Side Top); cbn; lra].
  Qed.

  (* `next` goes where `out` does, and then to p. *)
  Definition goes_on_to p out next :=
    next <> [] /\ hd p next = hd p out /\ incl next (out ++ [p]) /\
      (Items.count next <= Items.count out + 1)%Z /\
    forall from, last next from = p /\ crossings z from next = crossings z from (out ++ [p]).

  Lemma add_to_ring_right out p : (Items.count out < 2 ^ 63)%Z ->
    ensures (add_to_ring out p w) (goes_on_to p out).
  Proof.
    intros Size. set (push points := if Index.equal (Items.count points) 0 then Some (points ++ [p])
      else do back <- Items.back points; do other <- differs p back; if other :
        bool then Some (points ++ [p]) else Some points).
    assert (Push : forall points, ensures (push points) (goes_on_to p points)).
    { intros points. assert (Plain : goes_on_to p points (points ++ [p])).
      { repeat split; [now destruct points | now destruct points | easy | counts | apply last_last]. }
      unfold push. branch; [exact Plain|].
      destruct (last_cases points) as [-> | (before & q & ->)]; [easy|].
      rewrite back_at. cbn [bind]. rewrite differs_right.
      destruct (is_same_spec p q) as [<- | _]; [|exact Plain].
      repeat split; [now destruct before | now apply incl_appl | lia | apply last_last|].
      rewrite (crossings_app z from (before ++ [p])), last_last. cbn [crossings]. rewrite crossing_nowhere.
      lia. }
    unfold add_to_ring. branch; [|apply Push]. unfold Index.at_most in Way.
    destruct (last_cases out) as [-> | (most & b & Out)]; [easy|].
    destruct (last_cases most) as [-> | (before & a & ->)]; [now subst|].
    assert (Back : Items.back out = Some b) by (subst; apply back_at).
    rewrite Back at 1. cbn [bind]. rewrite differs_right at 1. cbn [bind]. branch; [|apply Push].
    subst out. counted. reads before a [b]. call on_one_side_right as yes Side. branch; [|apply Push].
    counted. reads_part (@nil (point R)) (before ++ [a]) [b].
    eapply ensures_weaken; [apply Push|]. intros next (Some & Head & Among & Count & Rest).
    split; [assumption|]. split; [rewrite Head; now destruct before|]. split; [|split; [counts|]].
    - intros v V%Among. rewrite !in_app_iff in *. tauto.
    - intros from. destruct (Rest from) as (-> & ->). split; [reflexivity|].
      rewrite !crossings_app, !last_last. cbn [crossings]. specialize (Side eq_refl). lia.
  Qed.

  Lemma close_seam_right out : (Items.count out < 2 ^ 63)%Z -> ensures (close_seam out w) (fun next =>
    winding z next = winding z out /\ incl next out /\ (Items.count next <= Items.count out)%Z).
  Proof.
    intros Size. unfold close_seam.
    set (Kept (state : Z * Z * bool) := exists before part after, out = before ++ part ++ after /\
           fst state = (Items.count before, Items.count before + Items.count part)%Z /\
           winding z part = winding z out).
    eapply ensures_bind.
    - apply ensures_loop with (Invariant := Kept) (Q := Kept)
        (measure := fun '(first, last, changed) => (last - first + if changed : bool then 1 else 0)%Z).
      { exists [], out, []. now rewrite app_nil_r. }
      { lia. }
      intros ((first & last) & changed) Now.
      pose proof Now as (before & part & after & Out & [= -> ->] & Same).
      split; [destruct changed; counts|]. branch; [|exact Now]. compare_integers. rewrite Out in Size.
      counted. branch; [|exact Now].
      destruct part as [|head part]; [counts|].
      destruct (last_cases part) as [-> | (inner & tail & ->)]; [counts|].
      assert (Get : forall i a v b, before ++ (head :: inner ++ [tail]) ++ after = a ++ v :: b ->
        i = Items.count a -> Items.get out i = Some v)
        by (intros i a v b; rewrite <- Out; apply get_at).
      rewrite winding_closes, crossings_app, last_last in Same. cbn [crossings ensures] in *.
      rewrite (Get _ before head (inner ++ tail :: after)) by (same_list || counts). cbn [bind]. counted.
      rewrite (Get _ (before ++ head :: inner) tail after) by (same_list || counts). cbn [bind].
      rewrite same_branch.
      assert (DropTail : (crossing z (List.last inner head) tail + crossing z tail head =
                crossing z (List.last inner head) head)%Z ->
                Kept (Items.count before, Items.count before + Items.count (head :: inner ++ [tail]) - 1,
                  true)%Z).
      { intros H. exists before, (head :: inner), (tail :: after). split; [rewrite Out; same_list|].
        split; [cbn [fst]; f_equal; counts | rewrite winding_closes; lia]. }
      destruct (is_same_spec tail head) as [E | _]; counted.
      { split; [apply DropTail; rewrite E, crossing_nowhere|]; lia. }
      destruct (up_to_last head inner) as (early & Early & Count).
      rewrite (Get _ (before ++ early) (List.last inner head) (tail :: after))
        by (counts || (rewrite (app_comm_cons inner), Early; same_list)).
      cbn [bind]. call on_one_side_right as yes Side. branch; counted; [split; [auto | lia]|].
      destruct inner as [|second inner]; [counts|].
      rewrite (Get _ (before ++ [head]) second (inner ++ tail :: after)) by (same_list || counts).
      cbn [bind].
      call on_one_side_right as yes Other. branch; [counted|]; (split; [|lia]); [|exact Now].
      exists (before ++ [head]), (second :: inner ++ [tail]), after. split; [rewrite Out; same_list|].
      split; [cbn [fst]; f_equal; counts|]. rewrite winding_closes, crossings_app, last_last.
      rewrite last_cons in Same.
      cbn [crossings] in *. specialize (Other eq_refl). lia.
    - intros ((first & last) & changed) (before & part & after & Out & [= -> ->] & Same).
      reads_part before part after.
      split; [assumption|]. rewrite Out. split; [now apply incl_appr, incl_appl | counts].
  Qed.
End Steps.
