/-! The hierarchy from `Functor` to `Monad`, its notations, and the monad without effects. -/

universe u v w

class Functor (f : Type u → Type v) : Type (max (u + 1) v) where
  map : {α β : Type u} → (α → β) → f α → f β
  mapConst : {α β : Type u} → α → f β → f α := Function.comp map (Function.const _)

class Pure (f : Type u → Type v) where
  pure {α : Type u} : α → f α

class Bind (m : Type u → Type v) where
  bind : {α β : Type u} → m α → (α → m β) → m β

export Pure (pure)
export Bind (bind)

/-- The second action is a function, so that it is only built if it is run. -/
class Seq (f : Type u → Type v) : Type (max (u + 1) v) where
  seq : {α β : Type u} → f (α → β) → (Unit → f α) → f β

class SeqLeft (f : Type u → Type v) : Type (max (u + 1) v) where
  seqLeft : {α β : Type u} → f α → (Unit → f β) → f α

class SeqRight (f : Type u → Type v) : Type (max (u + 1) v) where
  seqRight : {α β : Type u} → f α → (Unit → f β) → f β

class Applicative (f : Type u → Type v) extends Functor f, Pure f, Seq f, SeqLeft f, SeqRight f where
  map := fun g x => seq (pure g) fun _ => x
  seqLeft := fun x y => seq (map (Function.const _) x) y
  seqRight := fun x y => seq (map (Function.const _ id) x) y

class Monad (m : Type u → Type v) : Type (max (u + 1) v) extends Applicative m, Bind m where
  map := fun f x => bind x (pure ∘ f)
  seq := fun f x => bind f fun g => map g (x ())
  seqLeft := fun x y => bind x fun a => bind (y ()) fun _ => pure a
  seqRight := fun x y => bind x fun _ => y ()

class Alternative (f : Type u → Type v) : Type (max (u + 1) v) extends Applicative f where
  failure : {α : Type u} → f α
  orElse : {α : Type u} → f α → (Unit → f α) → f α

export Alternative (failure)

def Functor.mapRev {f : Type u → Type v} [Functor f] {α β : Type u} (x : f α) (g : α → β) : f β := Functor.map g x

def Functor.discard {f : Type u → Type v} {α : Type u} [Functor f] (x : f α) : f PUnit := Functor.mapConst ⟨⟩ x

export Functor (discard)

infixr:100 " <$> " => Functor.map
infixr:100 " <&> " => Functor.mapRev
infixl:55 " >>= " => Bind.bind
notation:60 f:60 " <*> " x:61 => Seq.seq f fun _ : Unit => x
notation:60 x:60 " <* " y:61 => SeqLeft.seqLeft x fun _ : Unit => y
notation:60 x:60 " *> " y:61 => SeqRight.seqRight x fun _ : Unit => y

unexpand_rules% Seq.seq | `($_ $f fun $_ => $x) => `($f <*> $x)
unexpand_rules% SeqLeft.seqLeft | `($_ $x fun $_ => $y) => `($x <* $y)
unexpand_rules% SeqRight.seqRight | `($_ $x fun $_ => $y) => `($x *> $y)

def Bind.kleisliRight {α : Type w} {m : Type u → Type v} {β γ : Type u} [Bind m] (f₁ : α → m β) (f₂ : β → m γ)
    (a : α) : m γ :=
  f₁ a >>= f₂

def Bind.kleisliLeft {α : Type w} {m : Type u → Type v} {β γ : Type u} [Bind m] (f₂ : β → m γ) (f₁ : α → m β)
    (a : α) : m γ :=
  f₁ a >>= f₂

def Bind.bindLeft {α : Type u} {m : Type u → Type v} {β : Type u} [Bind m] (f : α → m β) (ma : m α) : m β := ma >>= f

infixr:55 " >=> " => Bind.kleisliRight
infixr:55 " <=< " => Bind.kleisliLeft
infixr:55 " =<< " => Bind.bindLeft

instance instInhabitedOfMonad {α : Type u} {m : Type u → Type v} [Monad m] [Inhabited α] : Inhabited (m α) :=
  ⟨pure default⟩

instance {α : Type u} {m : Type u → Type v} [Monad m] : Inhabited (α → m α) := ⟨pure⟩

instance {α : Type u} {m : Type u → Type v} [Monad m] [h : Nonempty α] : Nonempty (m α) := h.rec fun a => ⟨pure a⟩

instance instOrElseOfAlternative (f : Type u → Type v) (α : Type u) [Alternative f] : OrElse (f α) :=
  ⟨Alternative.orElse⟩

def guard {f : Type → Type v} [Alternative f] (p : Prop) [Decidable p] : f Unit := if p then pure () else failure

def optional {f : Type u → Type v} [Alternative f] {α : Type u} (x : f α) : f (Option α) :=
  Alternative.orElse (some <$> x) fun _ => pure none

class ToBool (α : Type u) where
  toBool : α → Bool

export ToBool (toBool)

instance : ToBool Bool := ⟨fun b => b⟩
instance {α : Type u} : ToBool (Option α) := ⟨Option.isSome⟩

def orM {m : Type u → Type v} {β : Type u} [Monad m] [ToBool β] (x y : m β) : m β :=
  x >>= fun b => bif toBool b then pure b else y

def andM {m : Type u → Type v} {β : Type u} [Monad m] [ToBool β] (x y : m β) : m β :=
  x >>= fun b => bif toBool b then y else pure b

def notM {m : Type → Type v} [Functor m] (x : m Bool) : m Bool := not <$> x

infixr:30 " <||> " => orM
infixr:35 " <&&> " => andM

/-- The monad without effects, in which `do` only offers its loops and local mutation. -/
def Id (type : Type u) : Type u := type

namespace Id

instance : Monad Id where
  pure x := x
  bind x f := f x
  map f x := f x

protected def run {α : Type u} (x : Id α) : α := x

instance {α : Type u} {n : Nat} [OfNat α n] : OfNat (Id α) n := ⟨(OfNat.ofNat n : α)⟩

end Id
