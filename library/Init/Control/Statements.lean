/-! The statements of `do` that are macros over the built-in ones. -/

namespace Lean

syntax "repeat " doSeq : doElem
syntax "repeat " doSeq ppDedent(ppLine) "until " term : doElem
syntax "while " withoutDo(term) " do " doSeq : doElem
syntax "while " ident " : " withoutDo(term) " do " doSeq : doElem
syntax "while " "let " term " := " withoutDo(term) " do " doSeq : doElem
syntax "while " "let " term " ← " withoutDo(term) " do " doSeq : doElem

macro_rules
  | `(doElem| repeat $body) => `(doElem| for _ in Loop.mk do $body)
  | `(doElem| repeat $body until $c) => `(doElem| repeat { do $body:doSeq; if $c:term then break })
  | `(doElem| while $h:ident : $c do $body) => `(doElem| repeat if $h:ident : $c then $body else break)
  | `(doElem| while $c do $body) => `(doElem| repeat if $c:term then $body else break)
  | `(doElem| while let $p := $v do $body) => `(doElem| repeat if let $p := $v then $body else break)
  | `(doElem| while let $p ← $v do $body) => `(doElem| repeat if let $p ← $v then $body else break)

syntax:lead (name := Parser.Term.assert) withPosition("assert! " term) ("; ")? term : term
syntax (name := Parser.Term.doAssert) "assert! " term : doElem

macro_rules | `(assert! $c:term $[;%$semicolon]? $body) => `(if $c then $body else panic "assertion violation")
macro_rules | `(doElem| assert! $c) => `(doElem| (assert! $c; pure PUnit.unit))

end Lean
