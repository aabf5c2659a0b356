/-! Strings with terms inside, and tracing. -/

/-- `interpolate% f "a{x}"` is `f "a" ++ f x`. -/
syntax:max (name := Lean.Parser.Term.interpolate) "interpolate% " term:max ppSpace interpolatedStr(term) : term

syntax:max "s!" interpolatedStr(term) : term
syntax:max "f!" interpolatedStr(term) : term

macro_rules | `(s!$text) => `((interpolate% toString $text : String))
macro_rules | `(f!$text) => `((interpolate% Std.format $text : Std.Format))

/-- To the logic this is just `f ()`. A program also prints the message. -/
def dbgTrace {α : Type u} (s : String) (f : Unit → α) : α := f ()

def dbgTraceVal {α : Type u} [ToString α] (a : α) : α := dbgTrace (toString a) fun _ => a

def dbgTraceIfShared {α : Type u} (s : String) (a : α) : α := a

syntax:lead (name := Lean.Parser.Term.dbgTrace)
  withPosition("dbg_trace " (interpolatedStr(term) <|> term)) ("; ")? term : term

macro_rules
  | `(dbg_trace $message:interpolatedStr $[;%$semicolon]? $body) => `(dbgTrace (s!$message) fun _ => $body)
  | `(dbg_trace $message:term $[;%$semicolon]? $body) => `(dbgTrace (toString $message) fun _ => $body)

syntax (name := Lean.Parser.Term.doDbgTrace) "dbg_trace " (interpolatedStr(term) <|> term) : doElem

macro_rules
  | `(doElem| dbg_trace $message:interpolatedStr) => `(doElem| (dbg_trace $message:interpolatedStr; pure PUnit.unit))
  | `(doElem| dbg_trace $message:term) => `(doElem| (dbg_trace $message:term; pure PUnit.unit))
