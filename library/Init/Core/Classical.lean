/-! The axiom of choice, and excluded middle from it. -/

namespace Classical

axiom choice {α : Sort u} : Nonempty α → α

protected noncomputable def ofNonempty {α : Sort u} [h : Nonempty α] : α := choice h

noncomputable def indefiniteDescription {α : Sort u} (p : α → Prop) (h : ∃ x, p x) : { x // p x } :=
  choice (h.elim fun x hx => ⟨⟨x, hx⟩⟩)

noncomputable def choose {α : Sort u} {p : α → Prop} (h : ∃ x, p x) : α := (indefiniteDescription p h).val

theorem choose_spec {α : Sort u} {p : α → Prop} (h : ∃ x, p x) : p (choose h) := (indefiniteDescription p h).property

/-- For each Boolean, choose one that equals it unless `p` holds. Under `p` the two choices are
made from the same set, so they agree; and if they agree, they cannot both equal their Boolean. -/
theorem em (p : Prop) : p ∨ ¬p := by
  let near (b x : Bool) := x = b ∨ p
  have inhabited (b : Bool) : ∃ x, near b x := ⟨b, .inl rfl⟩
  have agree (hp : p) : choose (inhabited false) = choose (inhabited true) := by
    have same : near false = near true := funext fun _ => propext ⟨fun _ => .inr hp, fun _ => .inr hp⟩
    have general (s t : Bool → Prop) (h : s = t) (hs : ∃ x, s x) (ht : ∃ x, t x) : choose hs = choose ht := by
      cases h
      rfl
    exact general _ _ same _ _
  match choose_spec (inhabited false), choose_spec (inhabited true) with
  | .inr hp, _ | _, .inr hp => exact .inl hp
  | .inl low, .inl high => exact .inr fun hp => Bool.false_ne_true (low.symm.trans ((agree hp).trans high))

noncomputable scoped instance (priority := low) propDecidable (a : Prop) : Decidable a :=
  choice ((em a).elim (⟨isTrue ·⟩) (⟨isFalse ·⟩))

theorem byContradiction {p : Prop} (h : ¬p → False) : p := (em p).resolve_right h

theorem byCases {p q : Prop} (hpq : p → q) (hnpq : ¬p → q) : q := (em p).elim hpq hnpq

end Classical
