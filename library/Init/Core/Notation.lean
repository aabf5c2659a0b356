/-! The notations of terms. -/

infixr:90 " ∘ " => Function.comp
infixr:35 " × " => Prod
infixr:35 " ×' " => PProd
infixr:30 " ⊕ " => Sum
infixr:30 " ⊕' " => PSum
infixr:67 " :: " => List.cons

infixl:55 " ||| " => HOr.hOr
infixl:58 " ^^^ " => HXor.hXor
infixl:60 " &&& " => HAnd.hAnd
infixl:65 " + " => HAdd.hAdd
infixl:65 " - " => HSub.hSub
infixl:65 " ++ " => HAppend.hAppend
infixl:70 " * " => HMul.hMul
infixl:70 " / " => HDiv.hDiv
infixl:70 " % " => HMod.hMod
infixr:73 " • " => HSMul.hSMul
infixl:75 " <<< " => HShiftLeft.hShiftLeft
infixl:75 " >>> " => HShiftRight.hShiftRight
infixr:80 " ^ " => HPow.hPow
prefix:75 "-" => Neg.neg
prefix:100 "~~~" => Complement.complement
postfix:max "⁻¹" => Inv.inv

-- The notations above make terms print back. These newer rules make them elaborate as one tree.
macro_rules
  | `($x ||| $y) => `(binop% HOr.hOr $x $y)
  | `($x ^^^ $y) => `(binop% HXor.hXor $x $y)
  | `($x &&& $y) => `(binop% HAnd.hAnd $x $y)
  | `($x + $y) => `(binop% HAdd.hAdd $x $y)
  | `($x - $y) => `(binop% HSub.hSub $x $y)
  | `($x ++ $y) => `(binop% HAppend.hAppend $x $y)
  | `($x * $y) => `(binop% HMul.hMul $x $y)
  | `($x / $y) => `(binop% HDiv.hDiv $x $y)
  | `($x % $y) => `(binop% HMod.hMod $x $y)
  | `($x • $y) => `(leftact% HSMul.hSMul $x $y)
  | `($x ^ $y) => `(rightact% HPow.hPow $x $y)
  | `(-$x) => `(unop% Neg.neg $x)

infix:50 " = " => Eq
infix:50 " ≠ " => Ne
infix:50 " ≍ " => HEq
infix:50 " == " => BEq.beq
infix:50 " != " => bne
infix:50 unicode(" ≤ ", " <= ") => LE.le
infix:50 unicode(" ≥ ", " >= ") => GE.ge
infix:50 " < " => LT.lt
infix:50 " > " => GT.gt
infix:50 " ∣ " => Dvd.dvd
infix:50 " ≈ " => HasEquiv.Equiv
infix:50 " ⊆ " => HasSubset.Subset

macro_rules
  | `($x = $y) => `(binrel% Eq $x $y)
  | `($x ≠ $y) => `(binrel% Ne $x $y)
  | `($x == $y) => `(binrel_no_prop% BEq.beq $x $y)
  | `($x != $y) => `(binrel_no_prop% bne $x $y)
  | `($x ≤ $y) => `(binrel% LE.le $x $y)
  | `($x ≥ $y) => `(binrel% GE.ge $x $y)
  | `($x < $y) => `(binrel% LT.lt $x $y)
  | `($x > $y) => `(binrel% GT.gt $x $y)

notation:max "¬" p:40 => Not p
infixr:35 unicode(" ∧ ", " /\\ ") => And
infixr:30 unicode(" ∨ ", " \\/ ") => Or
infix:20 unicode(" ↔ ", " <-> ") => Iff

notation:max "!" b:40 => not b
infixl:35 " && " => and
infixl:30 " || " => or

notation:50 a:50 " ∈ " b:50 => Membership.mem b a
notation:50 a:50 " ∉ " b:50 => ¬(a ∈ b)
infixl:65 " ∪ " => Union.union
infixl:70 " ∩ " => Inter.inter
infix:70 " \\ " => SDiff.sdiff
notation "∅" => EmptyCollection.emptyCollection

macro:20 x:term:21 " <|> " y:term:20 : term => `(binop_lazy% HOrElse.hOrElse $x $y)
macro:60 x:term:61 " >> " y:term:60 : term => `(binop_lazy% HAndThen.hAndThen $x $y)

/-! Application with low precedence. The value joins the arguments that are already there. -/

syntax:min term " <| " term:min : term
syntax:min term " |> " term:min1 : term
syntax:min term atomic(" $" ws) term:min : term

macro_rules
  | `($f $args* <| $a) => `($f $args* $a)
  | `($f <| $a) => `($f $a)
  | `($a |> $f $args*) => `($f $args* $a)
  | `($a |> $f) => `($f $a)
  | `($f $ $a) => `($f <| $a)

/-! Conditionals. -/

syntax (name := termIfThenElse)
  ppRealGroup(ppRealFill(ppIndent("if " term " then") ppSpace term) ppDedent(ppSpace) ppRealFill("else " term)) : term

syntax (name := termDepIfThenElse)
  ppRealGroup(ppRealFill(ppIndent("if " Lean.binderIdent " : " term " then") ppSpace term)
    ppDedent(ppSpace) ppRealFill("else " term)) : term

macro_rules
  | `(if $c then $t else $e) => `(ite $c $t $e)
  | `(if $h:ident : $c then $t else $e) => `(dite $c (fun $h:ident => $t) (fun $h:ident => $e))
  | `(if _ : $c then $t else $e) => `(dite $c (fun _ => $t) (fun _ => $e))

unexpand_rules% ite | `($_ $c $t $e) => `(if $c then $t else $e)
unexpand_rules% dite | `($_ $c (fun $h:ident => $t) (fun $_ => $e)) => `(if $h:ident : $c then $t else $e)

macro "if " "let " pattern:term " := " value:term " then " t:term " else " e:term : term =>
  `(match $value:term with | $pattern => $t | _ => $e)

notation "bif " c " then " t " else " e => cond c t e

macro:50 value:term:51 " matches " patterns:sepBy1(term:51, " | ") : term =>
  `((match $value:term with $[| $patterns:term => true]* | _ => false : Bool))

/-! Literals of collections. -/

syntax "[" withoutPosition(term,*,?) "]" : term

macro_rules | `([$items,*]) => `(chain% List.cons List.nil $items*)

unexpand_rules% List.nil | `($_:ident) => `([])
unexpand_rules% List.cons
  | `($_ $a []) => `([$a])
  | `($_ $a [$rest,*]) => `([$a, $rest,*])

unexpand_rules% Unit.unit | `($_:ident) => `(())
unexpand_rules% Prod.mk
  | `($_ $a ($b, $rest,*)) => `(($a, $b, $rest,*))
  | `($_ $a $b) => `(($a, $b))

/-! Binders. -/

syntax "{ " withoutPosition(ident (" : " term)? " // " term) " }" : term

macro_rules
  | `({ $x : $type // $p }) => `(Subtype (fun ($x:ident : $type) => $p))
  | `({ $x // $p }) => `(Subtype (fun ($x:ident : _) => $p))

unexpand_rules% Subtype
  | `($_ fun $x:ident => $p) => `({ $x // $p })
  | `($_ fun ($x:ident : $type) => $p) => `({ $x : $type // $p })

namespace Lean

syntax unbracketedExplicitBinders := (ppSpace binderIdent)+ (" : " term)?
syntax bracketedExplicitBinders := "(" withoutPosition((binderIdent ppSpace)+ ": " term) ")"
syntax explicitBinders := (ppSpace bracketedExplicitBinders)+ <|> unbracketedExplicitBinders

/-- `binders% Q x y, p` is `Q fun x => Q fun y => p`. -/
syntax "binders% " term:max explicitBinders ", " term : term

macro_rules
  | `(binders% $q $x:ident $[: $type]?, $p) => `($q fun $x:ident $[: $type]? => $p)
  | `(binders% $q _ $[: $type]?, $p) => `($q fun _ $[: $type]? => $p)
  | `(binders% $q $x:binderIdent $y:binderIdent $zs:binderIdent* $[: $type]?, $p) =>
    `(binders% $q $x:binderIdent $[: $type]?, binders% $q $y:binderIdent $zs:binderIdent* $[: $type]?, $p)
  | `(binders% $q ($xs* : $type), $p) => `(binders% $q $xs:binderIdent* : $type, $p)
  | `(binders% $q $group:bracketedExplicitBinders $more:bracketedExplicitBinders*, $p) =>
    `(binders% $q $group:bracketedExplicitBinders, binders% $q $more:bracketedExplicitBinders*, $p)

end Lean

macro unicode("∃", "exists") xs:Lean.explicitBinders ", " p:term : term => `(binders% Exists $xs, $p)
macro "Σ" xs:Lean.explicitBinders ", " p:term : term => `(binders% Sigma $xs, $p)
macro "Σ'" xs:Lean.explicitBinders ", " p:term : term => `(binders% PSigma $xs, $p)
macro:35 xs:Lean.bracketedExplicitBinders " × " p:term:35 : term => `(binders% Sigma $xs:bracketedExplicitBinders, $p)
macro:35 xs:Lean.bracketedExplicitBinders " ×' " p:term:35 : term => `(binders% PSigma $xs:bracketedExplicitBinders, $p)

unexpand_rules% Exists
  | `($_ fun $x:ident => ∃ $ys:binderIdent*, $p) => `(∃ $x:ident $ys:binderIdent*, $p)
  | `($_ fun $x:ident => $p) => `(∃ $x:ident, $p)
  | `($_ fun ($x:ident : $type) => $p) => `(∃ ($x:ident : $type), $p)

/-! Bounded quantifiers, as in `∀ x < n, p`. `binder_predicate` adds further relations. -/

declare_syntax_cat binderPred

syntax (name := Lean.Parser.Term.satisfiesBinderPred) "satisfies_binder_pred% " term:max binderPred : term

macro "∀ " x:ident ppSpace bound:binderPred ", " p:term : term => `(∀ $x:ident, satisfies_binder_pred% $x $bound → $p)
macro "∃ " x:ident ppSpace bound:binderPred ", " p:term : term => `(∃ $x:ident, satisfies_binder_pred% $x $bound ∧ $p)

binder_predicate x " < " y:term => `($x < $y)
binder_predicate x " ≤ " y:term => `($x ≤ $y)
binder_predicate x " > " y:term => `($x > $y)
binder_predicate x " ≥ " y:term => `($x ≥ $y)
binder_predicate x " ≠ " y:term => `($x ≠ $y)
binder_predicate x " ∈ " y:term => `($x ∈ $y)
binder_predicate x " ∉ " y:term => `($x ∉ $y)

/-- The hypothesis with this statement. -/
macro "‹" type:term "›" : term => `((by assumption : $type))

/-- A class that only bundles others, and that holds wherever they all do. -/
syntax declModifiers "class " "abbrev " ident (ppSpace bracketedBinder)* (" : " term)? " := " term,+ : command

set_option hygiene false in
macro_rules
  | `($modifiers:declModifiers class abbrev $name $binders* $[: $type]? := $parents,*) =>
    `($modifiers:declModifiers class $name:ident $binders:bracketedBinder* $[: $type]? extends $[$parents:term],*
      namespace $name
      attribute [instance] mk
      end $name)
