(* The portable path of src/clipcheck/detail/staged.hpp is right for every input. *)
Require Import Reals ZArith Lra Lia List Bool.
From Flocq Require Import Core BinarySingleNaN.
Require Import Clipcheck.Rounding Clipcheck.Guard Clipcheck.Grid Clipcheck.Reasoning Clipcheck.Values
  Clipcheck.Types Clipcheck.Fallback Clipcheck.EmittedStaged Clipcheck.Stages Clipcheck.Narrow
  Clipcheck.Analysis Clipcheck.Assemble.

Lemma valid_within_right s w limit x : has_value limit x -> ensures (valid_within s w limit) (fun yes =>
  yes = true <-> Forall (fun v => finite v /\ Rabs (B2R v) <= x) (coordinates s w) /\
  is_ordered (exact_window w)).
Proof.
  intros L. unfold valid_within, ensures, coordinates, is_ordered. cbn [exact_window xmin ymin xmax ymax].
  rewrite !andb_true_iff, !(within_limit _ _ _ L), !Forall_cons_iff, <- !Rle_bool_iff with (x := B2R _).
  split; intros H; decompose [and] H; clear H;
    repeat match goal with H : _ = true |- _ => revert H end; by_value; now repeat split.
Qed.

(* What a stage may be given. *)
Definition allowed (filtered : bool) := if filtered then is_moderate else finite.

Lemma allowed_finite filtered v : allowed filtered v -> finite v.
Proof. destruct filtered; [apply proj1 | easy]. Qed.

Lemma filtered_test s w : ensures (valid_within s w (power 200)) (fun filtered =>
  (filtered = true -> valid s w) /\ (valid s w -> Forall (allowed filtered) (coordinates s w))).
Proof.
  eapply ensures_weaken; [apply valid_within_right, power_has_value; lia|].
  intros [|] H; [|now split; [|intros []]].
  destruct (proj1 H eq_refl) as (All & Ordered). split; [|easy]. split; [|assumption].
  now apply (Forall_impl _ (allowed_finite true)).
Qed.

Lemma valid_test s w : ensures (valid_within s w Double.largest) (fun yes => yes = true <-> valid s w).
Proof.
  eapply ensures_weaken; [apply valid_within_right, (largest_bounds Double.zero)|]. cbv beta. intros yes ->.
  apply and_iff_compat_r. split; apply Forall_impl; [tauto|]. split; [assumption | apply largest_bounds].
Qed.

Lemma side_in_stages_right filtered : is_exact_side (allowed filtered) (side_in_stages filtered).
Proof.
  intros p q c P Q C.
  assert (Exact : ensures (do s <- EmittedFallback.exact_side p q c; Some s) (is_sign_of (det_of p q c))).
  { destruct P, Q, C. now call exact_side_right as s S by (split; eapply allowed_finite; eassumption). }
  unfold side_in_stages. do 2 (branch; [|exact Exact]).
  apply signed_is_exact; [exact (filtered_side_right p q c P Q C) | exact Way].
Qed.

Theorem staged_side_right : is_exact_side finite staged_side.
Proof.
  intros p q c P Q C. unfold staged_side. call filtered_test as filtered (_ & Allowed).
  apply each_coordinate in Allowed.
  - destruct Allowed as (? & ? & ? & ? & _).
    destruct filtered; [apply (side_in_stages_right true) | apply (side_in_stages_right false)]; easy.
  - destruct C. split; [now apply each_coordinate | split; apply Rle_refl].
Qed.

Lemma staged_cross_right c filtered : crosses c -> crossing_is (allowed filtered) c ->
  ensures (staged_cross c filtered) (fun v => has_value v (rnd (exact_value c))).
Proof.
  intros C Allowed. pose proof C as ((? & ? & ? & ? & ?) & Apart & _).
  assert (AtEnd : B2R (c_p c) = B2R (c_q c) \/ B2R (c_k c) = B2R (c_b c) ->
    has_value (c_q c) (rnd (exact_value c))).
  { intros Why. split; [assumption|]. replace (exact_value c) with (B2R (c_q c)).
    - symmetry. apply round_generic; [auto with typeclass_instances | apply input_is_double].
    - unfold exact_value, share. destruct Why as [-> | ->]; field; lra. }
  unfold staged_cross. by_value. branch; do 2 (case Req_bool_spec; intros; [apply AtEnd; tauto|]).
  - call estimate_cut_right as cut Cut. branch; [now apply Cut|]. now call exact_cross_right as v V.
  - now call exact_cross_right as v V.
Qed.

Lemma passed_on {A} (run : option (option A)) Q : ensures run Q ->
  ensures (do found <- run; match found with Some v => Some (Some v) | None => Some None end) Q.
Proof. now destruct run as [[|]|]. Qed.

Theorem staged_clip_right t s w : Forall (of_type t) (coordinates s w) ->
  ensures (staged_clip t s w) (right_piece t s w).
Proof.
  intros Typed.
  assert (InStages : forall filtered, valid s w -> Forall (allowed filtered) (coordinates s w) ->
            ensures (assemble (side_in_stages filtered) (fun c => do v <- staged_cross c filtered;
                    do r <- narrow t c v; Some r) s w)
                    (right_piece t s w)).
  { intros. apply (assemble_right t (allowed filtered)); auto using side_in_stages_right.
    intros c C Allowed (_ & _ & _ & ? & ?).
    call staged_cross_right as v V. now call narrow_right as r R. }
  destruct t; unfold staged_clip; call filtered_test as filtered (Valid & Allowed); branch.
  1, 3, 5: call on_grid_right as grid Grid; branch; apply passed_on; [|auto];
    destruct (Grid eq_refl) as (step & n & Power & Fits); apply (assemble_right _ (fits step)); auto;
    [exact (plain_side_right _ _ Power)|]; intros c C On (_ & _ & _ & ? & ?);
    now call narrow_right as r R by assumption || exact (plain_cross_right _ _ Power c C On).
  all: call valid_test as ok Ok; branch; [apply passed_on, InStages; tauto | now intros ?%Ok].
Qed.

Theorem staged_intersects_right s w : ensures (staged_intersects s w) (right_hit s w).
Proof.
  unfold staged_intersects. call apart_right as far Far. branch.
  { intros ((? & ? & ?)%each_coordinate & _). now apply apart_misses, Far. }
  call valid_test as ok Ok. branch; [|now intros ?%Ok]. pose proof (proj1 Ok eq_refl) as Valid.
  call filtered_test as filtered (_ & Allowed).
  destruct (proj1 (each_coordinate _ _ _) (Allowed Valid)) as (? & ? & ?).
  pose proof Valid as ((Fa & Fb & Fw)%each_coordinate & Ordered). specialize (Far Fa Fb Fw).
  pose proof (side_in_stages_right filtered).
  assert (Near : ~ exactly is_apart (start s) (finish s) w) by now rewrite <- Far.
  branch; call exact_approach as forth Forth; (branch; [intros _; now apply passes_misses, Forth|]);
    call exact_approach as back Back;
    generalize (passes_decide s w forth back Ordered Near Forth Back); rewrite Way;
    destruct (passes back); intros Answer; [now intros _ | now split | now intros _ | now split].
Qed.

Lemma staged_share_right t p q w from to filtered : exactly meets p q w ->
  point_is (allowed filtered) p -> point_is (allowed filtered) q -> window_is (allowed filtered) w ->
  allowed filtered from -> allowed filtered to -> of_type t from -> of_type t to ->
  ensures (staged_share t p q w from to filtered) (fun v => exists share,
    exactly is_first p q w share /\ has_value v (nearest t (B2R from + share * (B2R to - B2R from)))).
Proof.
  intros Meets P Q W From To Tf Tt. pose proof (allowed_finite filtered) as Finite.
  assert (F : point_is finite p /\ point_is finite q /\ window_is finite w)
    by (unfold point_is, window_is in *; intuition).
  destruct F as (Fp & Fq & Fw).
  replace (staged_share t p q w from to filtered) with
    (do how <- approach (side_in_stages filtered) p q w;
     let c := crossing_for p q how in let c := Build_crossing_of (c_k c) (c_a c) (c_b c) from to in
     if outside how then do v <- staged_cross c filtered; do r <- narrow t c v;
       Some (Double.add r Double.zero) else Some from)
    by now destruct t, filtered.
  call exact_approach as how How by eassumption || apply side_in_stages_right.
  generalize (first_share _ _ _ _ How Meets Fp Fq Fw). cbv zeta. destruct (outside how).
  - intros (((? & ? & ? & _) & ?) & First). destruct (crossing_has _ _ _ _ How _ P Q W) as (? & ? & ? & _).
    set (c := Build_crossing_of _ _ _ from to).
    assert (C : crosses c) by (split; [repeat split; auto | assumption]).
    call staged_cross_right as v V by easy. call narrow_right as r R. eexists.
    split; [exact First | now apply add_zero_value].
  - exists 0. split; [assumption|]. rewrite Rmult_0_l, Rplus_0_r, nearest_of_type by assumption.
    split; auto.
Qed.

Theorem clip_interval_right t s w : ensures (staged_interval t s w) (right_interval t s w).
Proof.
  replace (staged_interval t s w) with
    (do hit <- staged_intersects s w; if hit then
       do filtered <- valid_within s w (power 200);
       let shares filtered := do enter <- staged_share t (start s)
         (finish s) w Double.zero (power 0) filtered;
         do leave <- staged_share t (finish s) (start s) w (power 0) Double.zero filtered;
           Some (Some (enter, leave)) in
       if filtered then shares true else shares false
     else Some None) by now destruct t.
  call staged_intersects_right as hit Hit. branch; [|exact Hit]. destruct Hit as (Valid & Meets).
  call filtered_test as filtered (_ & Allowed).
  destruct (proj1 (each_coordinate _ _ _) (Allowed Valid)) as (? & ? & ?).
  destruct (unit_of_type t), (power_has_value 0) as (Finite & One); [lia|].
  pose proof (meets_back _ _ _ Meets).
  assert (Units : allowed filtered Double.zero /\ allowed filtered (power 0)).
  { destruct filtered; [|easy]. split; apply moderate_test; now vm_compute. }
  destruct Units. cbv zeta.
  branch; call staged_share_right as first (enter & Enter & First);
    call staged_share_right as last (back & Back & Last);
    exists enter, (1 - back); (split; [split; [assumption | now apply part_between]|]);
    rewrite One in First, Last; change (B2R Double.zero) with 0 in *; change (two_to 0) with 1 in *;
    now replace (0 + enter * (1 - 0)) with enter in First by ring;
      replace (1 + back * (0 - 1)) with (1 - back) in Last by ring.
Qed.
