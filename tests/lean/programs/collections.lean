import Lean
open Lean Std

def squares (n : Nat) : HashMap Nat Nat := (List.range n).foldl (fun m i => m.insert i (i * i)) {}

#guard (squares 20000).size = 20000 ∧ (squares 100)[99]? = some 9801 ∧ 100 ∉ squares 100
#eval ((squares 4).erase 1).modify 3 (· + 1)
--^ information: Std.HashMap.ofList [(0, 0), (2, 4), (3, 10)]
#eval ({("a", 1), ("a", 2)} : HashMap String Nat).size
--^ information: 1
#eval ((HashSet.ofList [3, 1, 3] ∪ {2}) \ {1}).toList
--^ information: [2, 3]
#guard String.fromUTF8? "é𝔸".toUTF8 = some "é𝔸" ∧ String.fromUTF8? ⟨#[0xc0, 0x80]⟩ = none

/-- Documented. -/
inductive Suit | hearts | spades

run_meta do
--^ information: some (Documented.) true false
--^ information: 1 + 2
--^ information: (1 + 2).succ
  logInfo m!"{← findDocString? (← getEnv) ``Suit} {← isEnumType ``Suit} {← isEnumType ``Nat}"
  logInfo (← ofExcept (Parser.runParserCategory (← getEnv) `term "1+2"))
  logInfo (← Meta.mkAppOptM' (mkConst ``Nat.succ) #[mkNatAdd (mkNatLit 1) (mkNatLit 2)])

macro "some! " xs:explicitBinders ", " body:term : term => return ⟨← expandExplicitBinders ``Exists xs body⟩
#check some! (a b : Nat), a < b
--^ information: ∃ a b, a < b : Prop
