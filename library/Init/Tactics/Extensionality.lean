/-! Extensionality for the type with one value, which lets `ext` close such goals. -/

@[ext] protected theorem PUnit.ext (x y : PUnit) : x = y := rfl
