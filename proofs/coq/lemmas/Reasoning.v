(* Rules and tactics for the computations of Machine.v. *)
Require Import ZArith Lia Bool ZifyBool.
Require Export Clipcheck.Machine.
Local Open Scope Z_scope.

(* From here on, lia knows quotients and remainders. *)
Ltac Zify.zify_convert_to_euclidean_division_equations_flag ::= constr:(true).

Lemma ensures_bind {A B} first (rest : A -> option B) P Q :
  ensures first P -> (forall a, P a -> ensures (rest a) Q) -> ensures (bind first rest) Q.
Proof. destruct first; cbn; auto. Qed.

Lemma ensures_weaken {A} (run : option A) (P Q : A -> Prop) :
  ensures run P -> (forall a, P a -> Q a) -> ensures run Q.
Proof. destruct run; cbn; auto. Qed.

Lemma ensures_both {A} (run : option A) P Q :
  ensures run P -> ensures run Q -> ensures run (fun a => P a /\ Q a).
Proof. destruct run; cbn; auto. Qed.

(* Lanes compute first, and learn later whether their inputs were fit. *)
Lemma ensures_if {A} (run : option A) (Fit : Prop) Q :
  ensures run (fun _ => True) -> (Fit -> ensures run Q) -> ensures run (fun a => Fit -> Q a).
Proof. destruct run; cbn; auto. Qed.

Lemma ensures_within {B} low high n (rest : Z -> option B) Q :
  low <= n < high -> ensures (rest n) Q -> ensures (bind (within low high n) rest) Q.
Proof. intros H. unfold within. now replace (_ && _) with true by lia. Qed.

Lemma ensures_each_lane {A} (run : bool -> option A) (P : bool -> A -> Prop) :
  (forall lane, ensures (run lane) (P lane)) ->
  ensures (each_lane run) (fun v => forall lane, P lane (v lane)).
Proof.
  intros H. eapply ensures_bind; [apply H | intros a Ha]. eapply ensures_bind; [apply H | intros b Hb].
  now intros [|].
Qed.

Lemma ensures_loop {S} (start : S) test step (Invariant Q : S -> Prop) (measure : S -> Z) :
  Invariant start -> measure start < 2 ^ 64 ->
  (forall s, Invariant s -> 0 <= measure s /\
     ensures (test s) (fun go : bool =>
       if go then ensures (step s) (fun next => Invariant next /\ measure next < measure s) else Q s)) ->
  ensures (repeat_while start test step) Q.
Proof.
  intros Start Small Turn.
  assert (T : forall n s, Invariant s -> ensures (turns n test step s) (fun '(ended, last) =>
                if ended : bool then Q last else Invariant last /\
                measure last <= measure s - 2 ^ Z.of_nat n)).
  { induction n as [|n IH]; intros s I; cbn [turns].
    - eapply ensures_bind; [apply Turn, I | intros [|] H; [|exact H]].
      eapply ensures_bind; [exact H | intros next (? & ?)]. split; [assumption | lia].
    - eapply ensures_bind; [apply IH, I | intros ([|] & half) H; [exact H|]].
      eapply ensures_weaken; [apply IH, H | intros ([|] & last) L; [exact L|]].
      rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia. cbn [snd] in L. split; [tauto | lia]. }
  eapply ensures_bind; [apply T, Start | intros ([|] & last) H; [exact H|]].
  destruct H as ((? & _)%Turn & ?). lia.
Qed.

#[global] Opaque repeat_while.

(* Runs a function of which there is a lemma. The tactic proves the lemma's assumptions. *)
Tactic Notation "call" uconstr(lemma) "as" simple_intropattern(result) simple_intropattern(facts) "by" tactic3(tac) :=
  eapply ensures_bind; [eapply lemma; solve [tac] | cbv beta; intros result facts].
Tactic Notation "call" uconstr(lemma) "as" simple_intropattern(result) simple_intropattern(facts) :=
  call lemma as result facts by eauto.

(* An operation on integers that does not overflow. *)
Ltac fits :=
  lazymatch goal with |- ensures (bind ?operation _) _ =>
    lazymatch operation with
    | Integer.of _ => idtac | Integer.add _ _ => idtac | Integer.sub _ _ => idtac | Integer.mul _ _ => idtac
    | Index.of _ => idtac | Index.add _ _ => idtac | Index.sub _ _ => idtac
    end
  end; apply ensures_within; [lia | cbv beta].

(* Splits at a branch, and keeps its outcome. *)
Ltac branch :=
  lazymatch goal with |- ensures (if ?c then _ else _) _ =>
    first [is_var c; destruct c | let E := fresh "Way" in destruct c eqn:E]
  end.

Ltac compare_integers :=
  unfold Integer.less, Integer.at_most, Integer.equal, Index.less, Index.at_most, Index.equal, Word.equal in
    *.
