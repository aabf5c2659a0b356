/-! Functions on strings, with each kind of pattern. -/

example : "a b".splitOn = ["a", "b"] := by decide

#guard "a,b,,c".splitOn "," = ["a", "b", "", "c"] ∧ "ab".splitOn "" = ["ab"]
#guard "hello".replace "l" "LL" = "heLLLLo" ∧ "aaa".replace "aa" "b" = "ba"
#guard "abc".contains 'b' && "abc".contains "bc" && "abc".all (·.isLower) && !"abc".any Char.isDigit
#guard "abc".startsWith "ab" && "abc".endsWith "bc" && !"abc".endsWith 'a'
#guard " a b\n".trimAscii.copy = "a b" ∧ ("héllo".drop 2).toString = "llo"
#guard "-12".toInt? = some (-12) ∧ "1_000".toNat? = some 1000 ∧ "".toNat? = none ∧ "1a".toNat? = none
#guard "é∀".toUTF8.toList = [195, 169, 226, 136, 128]
#guard compare "ab" "b" = .lt ∧ "hygge".capitalize = "Hygge"

-- fails
def slice : String := "abc".drop 1
--^ error: Type mismatch
--|   "abc".drop 1
--| has type
--|   String.Slice
--| but is expected to have type
--|   String
