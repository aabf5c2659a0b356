/-! Strong induction, and deciding statements about all numbers below a bound. -/

universe u

namespace Nat

@[elab_as_elim] protected def strongRecOn {motive : Nat → Sort u} (n : Nat) (ind : ∀ n, (∀ m, m < n → motive m) → motive n) :
    motive n :=
  below (n + 1) n .refl
where
  below : (bound m : Nat) → m < bound → motive m
    | 0, _, h => absurd h (not_lt_zero _)
    | bound + 1, m, h => ind m fun k hk => below bound k (Nat.lt_of_lt_of_le hk (le_of_lt_succ h))

@[elab_as_elim] protected def caseStrongRecOn {motive : Nat → Sort u} (a : Nat) (zero : motive 0)
    (ind : ∀ n, (∀ m, m ≤ n → motive m) → motive (succ n)) : motive a :=
  Nat.strongRecOn a fun
    | 0, _ => zero
    | n + 1, ih => ind n fun m h => ih m (lt_succ_of_le h)

theorem forall_lt_succ_right' {n : Nat} {p : (m : Nat) → m < n + 1 → Prop} :
    (∀ m (h : m < n + 1), p m h) ↔ (∀ m (h : m < n), p m (lt_succ_of_lt h)) ∧ p n (lt_succ_self n) := by
  refine ⟨fun h => ⟨fun _ _ => h .., h ..⟩, fun h m hm => ?_⟩
  cases hm with
  | refl => exact h.2
  | step lt => exact h.1 m lt

theorem exists_lt_succ_right' {n : Nat} {p : (m : Nat) → m < n + 1 → Prop} :
    (∃ m, ∃ h : m < n + 1, p m h) ↔ (∃ m, ∃ h : m < n, p m (lt_succ_of_lt h)) ∨ p n (lt_succ_self n) := by
  refine ⟨fun ⟨m, hm, h⟩ => ?_, (·.elim (fun ⟨m, _, h⟩ => ⟨m, _, h⟩) (⟨n, _, ·⟩))⟩
  cases hm with
  | refl => exact .inr h
  | step lt => exact .inl ⟨m, lt, h⟩

theorem forall_lt_succ_right {n : Nat} {p : Nat → Prop} : (∀ m, m < n + 1 → p m) ↔ (∀ m, m < n → p m) ∧ p n :=
  forall_lt_succ_right' (p := fun m _ => p m)

instance decidableBallLT : ∀ (n : Nat) (P : ∀ k, k < n → Prop) [∀ n h, Decidable (P n h)], Decidable (∀ n h, P n h)
  | 0, _, _ => isTrue fun _ h => absurd h (not_lt_zero _)
  | n + 1, P, _ =>
    have := decidableBallLT n fun k h => P k (lt_succ_of_lt h)
    decidable_of_iff' _ forall_lt_succ_right'

instance decidableBallLE (n : Nat) (P : ∀ k, k ≤ n → Prop) [∀ n h, Decidable (P n h)] : Decidable (∀ n h, P n h) :=
  decidable_of_iff (∀ k (h : k < n + 1), P k (le_of_lt_succ h)) ⟨fun all k h => all k (lt_succ_of_le h), fun all k _ => all k _⟩

instance decidableExistsLT' : {k : Nat} → {p : (m : Nat) → m < k → Prop} → [∀ m h, Decidable (p m h)] →
    Decidable (∃ m, ∃ h : m < k, p m h)
  | 0, _, _ => isFalse fun ⟨_, h, _⟩ => not_lt_zero _ h
  | n + 1, p, _ =>
    have := @decidableExistsLT' n (fun k h => p k (lt_succ_of_lt h)) _
    decidable_of_iff' _ exists_lt_succ_right'

instance decidableExistsLT {p : Nat → Prop} [DecidablePred p] (n : Nat) : Decidable (∃ m, m < n ∧ p m) :=
  decidable_of_iff (∃ m, ∃ _ : m < n, p m) (exists_congr fun _ => exists_prop)

instance decidableExistsLE {p : Nat → Prop} [DecidablePred p] (n : Nat) : Decidable (∃ m, m ≤ n ∧ p m) :=
  decidable_of_iff (∃ m, m < n + 1 ∧ p m) (exists_congr fun _ => and_congr_left' Nat.lt_succ_iff)

end Nat
