/-! A small language of Boolean circuits, with a category of its own, a checked command and a tactic. -/

open Lean

declare_syntax_cat gate
syntax ident : gate
syntax "(" gate ")" : gate
syntax:40 "~" gate:40 : gate
syntax:35 gate:35 " & " gate:36 : gate
syntax:30 gate:30 " ^ " gate:31 : gate
syntax:25 gate:25 " | " gate:26 : gate

-- These rules are templates, so they run directly.
syntax "[gate| " gate "]" : term
macro_rules
  | `([gate| $wire:ident]) => `($wire)
  | `([gate| ($g)]) => `([gate| $g])
  | `([gate| ~$g]) => `(![gate| $g])
  | `([gate| $a & $b]) => `([gate| $a] && [gate| $b])
  | `([gate| $a ^ $b]) => `([gate| $a] != [gate| $b])
  | `([gate| $a | $b]) => `([gate| $a] || [gate| $b])

syntax connection := ident " <- " gate ";"

-- This one is a program: it rejects a wire that is read before it is driven, or driven twice.
macro "circuit " name:ident "(" inputs:ident,* ")" " {" connections:connection* "}" " gives " result:term : command => do
  let mut driven := inputs.getElems.map (·.getId)
  let mut wires := #[]
  for connection in connections do
    let `(connection| $wire:ident <- $g:gate;) := connection | Macro.throwUnsupported
    if let some loose := g.raw.find? fun part => part.isIdent && !driven.contains part.getId then
      Macro.throwErrorAt loose s!"nothing drives the wire {loose.getId}"
    if driven.contains wire.getId then
      Macro.throwErrorAt wire s!"the wire {wire.getId} is driven twice"
    driven := driven.push wire.getId
    wires := wires.push (wire, g)
  let body ← wires.foldrM (init := result) fun (wire, g) rest => `(let $wire:ident := [gate| $g]; $rest)
  `(def $name $[($inputs:ident : Bool)]* := $body)

circuit adder(a, b, carry) {
  half <- a ^ b;
  sum <- half ^ carry;
  overflow <- a & b | half & carry;
} gives (overflow, sum)

#eval adder true true false
--^ information: (true, false)

/-- error: nothing drives the wire state -/
#guard_msgs in
circuit latch(set) { state <- set | state; } gives state

syntax "truth_table" (ppSpace colGt ident)* : tactic
macro_rules
  | `(tactic| truth_table) => `(tactic| rfl)
  | `(tactic| truth_table $wire $rest*) => `(tactic| cases $wire:ident <;> truth_table $rest*)

theorem adder_adds (a b c : Bool) : 2 * (adder a b c).1.toNat + (adder a b c).2.toNat = a.toNat + b.toNat + c.toNat := by
  truth_table a b c
