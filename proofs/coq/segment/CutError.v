(* The error of the double-double cut, over the reals with rounding. Every quantity is written as a
   small number times its natural unit: the run for the quotient, and E for the result. *)
Require Import Reals Lra.
From Flocq Require Import Core.
Require Import Clipcheck.Rounding.

(* Rounds [x] = [y] units, where |y| <= c. Names the error [d] and the equation [H]. *)
Ltac round_step unit_is_large x y c d H :=
  let Hd := fresh "B" d in
  destruct (rnd_in_units _ x y c unit_is_large) as (d & H & Hd); [|bound|].

Lemma one_is_large : two_to (-900) <= Rabs 1.
Proof. rewrite Rabs_R1. numbers. Qed.

(* reach = n * run * (1 + en) and the exact run is run * (1 + ed). *)
Lemma quotient_error run n en ed :
  two_to (-200) <= Rabs run <= two_to 201 -> Rabs n <= 1 -> Rabs en <= u -> Rabs ed <= u ->
  let reciprocal := rnd (1 / run) in
  let t := rnd (n * run * reciprocal) in
  let remainder := rnd (- t * (ed * run) + rnd (rnd (- t * run + n * run) + en * (n * run))) in
  let t_low := rnd (remainder * reciprocal) in
  Rabs t <= 1.01 /\ Rabs t_low <= 4.3 * u /\ Rabs (n * (1 + en) / (1 + ed) - t - t_low) <= 24 * u * u.
Proof.
  intros Hrun Hn Hen Hed reciprocal t remainder t_low.
  assert (Z : run <> 0) by (intros ->; rewrite Rabs_R0 in Hrun; numbers).
  assert (Run : two_to (-900) <= Rabs run) by numbers.
  assert (Inverse : two_to (-900) <= Rabs (/ run)).
  { rewrite Rabs_inv. change (-900)%Z with (- (900))%Z. rewrite bpow_opp. apply Rinv_le; numbers. }
  round_step Inverse (1 / run) 1 1 r Hr. { reflexivity. } fold reciprocal in Hr.
  round_step one_is_large (n * run * reciprocal) (n * (1 + r)) 1.001 err1 Ht. { rewrite Hr; now field. }
  fold t in Ht. set (h := n * r + err1).
  assert (Bh : Rabs h <= 2.01 * u) by (unfold h; bound).
  assert (Et : t = n + h) by (unfold h; lra). clearbody h.
  assert (Bt : Rabs t <= 1.01) by (rewrite Et; bound).
  round_step Run (- t * run + n * run) (- h) (2.01 * u) err2 H2. { rewrite Et; ring. }
  round_step Run (rnd (- t * run + n * run) + en * (n * run)) (- h + err2 + en * n) (3.02 * u) err3 H3.
  { rewrite H2; ring. }
  set (w := - h + en * n - t * ed). assert (Bw : Rabs w <= 4.03 * u) by (unfold w; bound).
  round_step Run (- t * (ed * run) + rnd (rnd (- t * run + n * run) + en * (n * run)))
             (w + err2 + err3) (4.04 * u) err4 H4.
  { rewrite H3; unfold w; ring. }
  fold remainder in H4.
  round_step one_is_large (remainder * reciprocal) ((w + err2 + err3 + err4) * (1 + r)) (4.05 * u) err5 H5.
  { rewrite H4, Hr; now field. }
  fold t_low in H5. split; [assumption|]. split; [rewrite H5; bound|].
  pose proof (Rabs_le_inv _ _ Hed) as Ied.
  assert (Bi : Rabs (/ (1 + ed)) <= 1.01).
  { rewrite Rabs_inv, Rabs_pos_eq by numbers. replace 1.01 with (/ / 1.01) by lra. apply Rinv_le; numbers. }
  replace (n * (1 + en) / (1 + ed) - t - t_low)
    with (- (w * ed * / (1 + ed)) - w * r - (err2 + err3 + err4) * (1 + r) - err5).
  - bound.
  - rewrite H5. unfold w. rewrite Et. field. numbers.
Qed.

(* The exact quotient is t + t_low + dt, and the exact rise is e * E * (1 + ee). *)
Lemma result_error E p e ee t t_low dt :
  two_to (-900) <= E -> is_double (p * E) -> Rabs p <= 1 -> Rabs e <= 1 -> Rabs ee <= u ->
  Rabs t <= 1.01 -> Rabs t_low <= 4.3 * u -> Rabs dt <= 24 * u * u ->
  let step := rnd (t * (e * E)) in
  let step_low := rnd (t_low * (e * E) + rnd (t * (ee * (e * E)) + rnd (t * (e * E) + - step))) in
  let low := rnd (sum_low (p * E) step + step_low) in
  exists l x, low = l * E /\ Rabs l <= 9 * u /\ Rabs x <= 50 * u * u /\
    p * E + (t + t_low + dt) * (e * E * (1 + ee)) = rnd (p * E + step) + (l + x) * E.
Proof.
  intros HE Dp Hp He Hee Ht Htl Hdt step step_low low.
  assert (Unit : two_to (-900) <= Rabs E) by (eapply Rle_trans; [exact HE | apply Rle_abs]).
  round_step Unit (t * (e * E)) (t * e) 1.01 err1 H1. { ring. } fold step in H1.
  round_step Unit (t * (e * E) + - step) (- err1) (1.02 * u) err2 H2. { rewrite H1; ring. }
  round_step Unit (t * (ee * (e * E)) + rnd (t * (e * E) + - step)) (t * ee * e - err1 + err2) (2.04 * u) err3 H3.
  { rewrite H2; ring. }
  set (m := t_low * e + t * ee * e - err1 + err2 + err3). assert (Bm : Rabs m <= 6.4 * u) by (unfold m; bound).
  round_step Unit (t_low * (e * E) + rnd (t * (ee * (e * E)) + rnd (t * (e * E) + - step))) m (6.4 * u) err4 H4.
  { rewrite H3; unfold m; ring. }
  fold step_low in H4.
  round_step Unit (p * E + step) (p + t * e + err1) 2.02 err5 H5. { rewrite H1; ring. }
  assert (Low : sum_low (p * E) step = - err5 * E).
  { pose proof (two_sum _ step Dp (rnd_is_double _)) as T. rewrite H5 in T. rewrite H1 in T at 2. lra. }
  round_step Unit (sum_low (p * E) step + step_low) (- err5 + m + err4) (8.5 * u) err6 H6.
  { rewrite Low, H4; ring. }
  exists (- err5 + m + err4 + err6), (t_low * e * ee + dt * e * (1 + ee) - err2 - err3 - err4 - err6).
  split; [exact H6|]. split; [bound|]. split; [bound|]. rewrite H5. unfold m. ring.
Qed.

(* The radius is close to 128 u^2 units. *)
Lemma radius_size size : 0 <= size ->
  exists r, rnd (two_to (-99) * rnd size + two_to (-600)) = r * (size + two_to (-501)) /\
            120 * u * u <= r <= 130 * u * u.
Proof.
  intros Hs. set (E := size + two_to (-501)).
  assert (HE : two_to (-501) <= E) by (unfold E; lra).
  assert (Unit : two_to (-900) <= Rabs E) by (rewrite Rabs_pos_eq; numbers).
  destruct (as_fraction size E 1) as (s & Es & Bs); [numbers | rewrite Rabs_pos_eq; unfold E; numbers |].
  round_step Unit size s 1 err1 H1. { assumption. }
  assert (C : Rabs (two_to (-99)) <= 128 * u * u) by (rewrite Rabs_pos_eq; numbers).
  round_step Unit (two_to (-99) * rnd size + two_to (-600)) (two_to (-99) * (1 + err1)) (129 * u * u) err2 H2.
  { rewrite H1, Rmult_plus_distr_r, <- Es. change (-600)%Z with (-99 + -501)%Z. rewrite bpow_plus.
    unfold E. ring. }
  eexists; split; [exact H2|]. apply Rabs_le_inv in Berr1, Berr2. clear - Berr1 Berr2. numbers.
Qed.
