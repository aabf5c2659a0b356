/-! Functions on lists compute, in the kernel and in programs. -/

example : [3, 1, 2].mergeSort = [1, 2, 3] := rfl
example : [1, 2, 3].Perm [3, 1, 2] := by decide
example : [1, 2] <+: [1, 2, 3] ∧ [1, 2, 3].Nodup ∧ [1, 2] < [1, 3] := by decide

#guard [(1, 'b'), (0, 'z'), (1, 'a')].mergeSort (·.1 ≤ ·.1) = [(0, 'z'), (1, 'b'), (1, 'a')]
#guard [1, 1, 2, 3, 3].splitBy (· == ·) = [[1, 1], [2], [3, 3]]
#guard [1, 2, 1, 3].eraseDups = [1, 2, 3]
#guard [1, 2, 3].rotateRight = [3, 1, 2] ∧ ([] : List Nat).rotateLeft 5 = []
#guard ['a', 'b'].zipIdx 1 = [('a', 1), ('b', 2)]
#guard ({1, 2, 1} : List Nat) = [2, 1]

-- fails
example : [1, 2].Perm [1, 1] := by decide
--^ error: Tactic `decide` proved that the proposition
--|   [1, 2].Perm [1, 1]
--| is false
