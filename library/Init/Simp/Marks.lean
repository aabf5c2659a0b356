import Init.Numbers
/-! The marks on lemmas that come after the simplifier: for congruence, and for casts from `Nat` to `Int`. -/

attribute [congr] exists_prop_congr

attribute [norm_cast] Int.natCast_inj Int.ofNat_le Int.ofNat_lt Int.natCast_dvd_natCast
attribute [norm_cast] Int.natCast_add Int.natCast_mul Int.natCast_pow Int.natCast_sub Int.natCast_ediv Int.natCast_emod
attribute [norm_cast] Int.toNat_natCast Int.natAbs_natCast
