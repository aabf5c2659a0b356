/-! How `omega` reduces propositions to `≤` between integers, `∧` and `∨`.

The tactic finds `T.of_r` and `T.of_not_r` by name, for a relation `r` on the type `T`. -/

namespace Lean.Omega

namespace Logic

variable (p q : Prop)

theorem of_not_True (h : ¬True) : False := h trivial
theorem of_not_Not (h : ¬¬p) : p := Classical.byContradiction h
theorem of_not_Or (h : ¬(p ∨ q)) : ¬p ∧ ¬q := ⟨fun hp => h (.inl hp), fun hq => h (.inr hq)⟩
theorem of_imp (h : p → q) : q ∨ ¬p := (Classical.em p).elim (fun hp => .inl (h hp)) .inr
theorem of_not_And (h : ¬(p ∧ q)) : ¬p ∨ ¬q := (of_imp p (¬q) fun hp hq => h ⟨hp, hq⟩).symm

theorem of_not_imp (h : ¬(p → q)) : p ∧ ¬q :=
  ⟨of_not_Not p fun no => h fun yes => absurd yes no, fun hq => h fun _ => hq⟩

theorem of_Iff (h : p ↔ q) : p ∧ q ∨ ¬p ∧ ¬q :=
  (Classical.em p).elim (fun yes => .inl ⟨yes, h.mp yes⟩) fun no => .inr ⟨no, mt h.mpr no⟩

theorem of_not_Iff (h : ¬(p ↔ q)) : ¬(p → q) ∨ ¬(q → p) := of_not_And _ _ fun ⟨mp, mpr⟩ => h ⟨mp, mpr⟩
theorem of_eq (h : p = q) : p ↔ q := Iff.of_eq h
theorem of_not_eq (h : ¬p = q) : ¬(p ↔ q) := mt propext h

end Logic

namespace Int

variable (a b : Int)

theorem of_le (h : a ≤ b) : a ≤ b := h
theorem of_lt (h : a < b) : a + 1 ≤ b := h
theorem of_eq (h : a = b) : a ≤ b ∧ b ≤ a := h ▸ ⟨Int.le_refl a, Int.le_refl a⟩
theorem of_not_le (h : ¬a ≤ b) : b < a := Int.not_le.mp h
theorem of_not_lt (h : ¬a < b) : b ≤ a := Int.not_lt.mp h
theorem of_not_eq (h : ¬a = b) : a < b ∨ b < a := Int.lt_or_gt_of_ne h

end Int

namespace Nat

variable (a b : Nat)

theorem of_le (h : a ≤ b) : (a : Int) ≤ b := Int.ofNat_le.mpr h
theorem of_lt (h : a < b) : (a : Int) < b := Int.ofNat_lt.mpr h
theorem of_eq (h : a = b) : (a : Int) = b := congrArg Int.ofNat h
theorem of_not_le (h : ¬a ≤ b) : b < a := Nat.not_le.mp h
theorem of_not_lt (h : ¬a < b) : b ≤ a := Nat.not_lt.mp h
theorem of_not_eq (h : ¬a = b) : a < b ∨ b < a := Nat.lt_or_gt_of_ne h

end Nat

namespace Fin

variable (n : Nat) (a b : Fin n)

theorem of_le (h : a ≤ b) : a.val ≤ b.val := h
theorem of_lt (h : a < b) : a.val < b.val := h
theorem of_eq (h : a = b) : a.val = b.val := congrArg Fin.val h
theorem of_not_le (h : ¬a ≤ b) : ¬a.val ≤ b.val := h
theorem of_not_lt (h : ¬a < b) : ¬a.val < b.val := h
theorem of_not_eq (h : ¬a = b) : ¬a.val = b.val := mt Fin.eq_of_val_eq h

end Fin

end Lean.Omega
