/-! Matching a term against a constant and its arguments, and rewriting terms under their binders. -/

namespace Lean

namespace Parser.Term

syntax matchExprPat := ident (ppSpace colGt (ident <|> hole))*

/-- `e` applies the constant of `pattern` to as many arguments as that has: `yes` with these bound, or `no`. -/
private def test (e : Ident) (pattern : Syntax) (yes no : Term) : MacroM Term := do
  let variables := pattern[1].getArgs
  let constant : Term := ⟨.node .none ``doubleQuotedName #[mkAtom "`", mkAtom "`", pattern[0]]⟩
  let mut body := yes
  for (x, i) in variables.toList.zipIdx do
    if x.isIdent then body ← `(let $(⟨x⟩):ident := Expr.getArg! $e $(quote i); $body)
  `(if Expr.isAppOfArity $e $constant $(quote variables.size) then $body else $no)

syntax matchExprAlt := ppLine atomic("| " matchExprPat) " => " term
syntax matchExprDoAlt := ppLine atomic("| " matchExprPat) " => " doSeq

macro:lead "match_expr " e:term " with" alts:matchExprAlt* ppLine "| " "_" " => " other:term : term => do
  let x : Ident ← `(ident| x)
  let chain ← alts.foldrM (init := other) fun alt rest => test x alt.raw[1] ⟨alt.raw[3]⟩ rest
  `(let $x:ident := Expr.consumeMData $e; $chain)

/-- Like `test`, as an element of a `do` block, in which the branches can `return`. -/
private def testInDo (e : Ident) (pattern : Syntax) (yes no : TSyntax ``doSeq) : MacroM (TSyntax `doElem) := do
  let names : Array Ident := (pattern[1].getArgs.filter (·.isIdent)).map (⟨·⟩)
  let found ← test e pattern (← `(some [$names,*])) (← `(none))
  `(doElem| match ($found : Option (List Expr)) with | some [$names,*] => $yes | _ => $no)

macro "match_expr " e:term " with" alts:matchExprDoAlt* ppLine "| " "_" " => " other:doSeq : doElem => do
  let x : Ident ← `(ident| x)
  let chain ← alts.foldrM (init := other) fun alt rest => do
    `(doSeq| $(← testInDo x alt.raw[1] ⟨alt.raw[3]⟩ rest):doElem)
  `(doElem| do let $x:ident := Expr.consumeMData (← instantiateMVars $e); do $chain)

macro "let_expr " pattern:matchExprPat " := " e:term " | " other:doSeq : doElem => do
  let x : Ident ← `(ident| x)
  let names : Array Ident := (pattern.raw[1].getArgs.filter (·.isIdent)).map (⟨·⟩)
  let found ← test x pattern (← `(some [$names,*])) (← `(none))
  `(doElem| let some [$names,*] := (let $x:ident := Expr.consumeMData $e; $found : Option (List Expr)) | $other)

end Parser.Term

inductive TransformStep where
  /-- This is the result. -/
  | done (e : Expr)
  /-- Start over with this term. -/
  | visit (e : Expr)
  /-- Go on to the parts of this term, or of the same one. -/
  | continue (e? : Option Expr := none)

/-- Rewrites a term with `pre` on the way down and `post` on the way up. Binders become local variables. -/
partial def Meta.transform {m : Type → Type} [Monad m] [MonadLiftT MetaM m] [MonadFinally m] (input : Expr)
    (pre : Expr → m TransformStep := fun _ => pure .continue)
    (post : Expr → m TransformStep := fun e => pure (.done e)) : m Expr := do
  let visit (e : Expr) := transform e pre post
  let under (close : Array Expr → Expr → MetaM Expr) (body x : Expr) : m Expr := do
    liftM (close #[x] (← visit (body.instantiate1 x)))
  match ← pre input with
  | .done e => return e
  | .visit e => visit e
  | .continue e? =>
    let rebuilt ← match e?.getD input with
      | .lam x type body info => do withLocalDecl x info (← visit type) (under mkLambdaFVars body)
      | .forallE x type body info => do withLocalDecl x info (← visit type) (under mkForallFVars body)
      | .letE x type value body _ => do withLetDecl x (← visit type) (← visit value) (under mkLetFVars body)
      | e => e.traverseChildren visit
    match ← post rebuilt with
    | .done e => return e
    | .visit e => visit e
    | .continue e? => return e?.getD rebuilt

end Lean
