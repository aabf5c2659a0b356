/-! The laws of functors, applicative functors and monads, and what follows from them. -/

universe u v

class LawfulFunctor (f : Type u → Type v) [Functor f] : Prop where
  map_const {α β : Type u} : (Functor.mapConst : α → f β → f α) = Functor.map ∘ Function.const β
  id_map {α : Type u} (x : f α) : id <$> x = x
  comp_map {α β γ : Type u} (g : α → β) (h : β → γ) (x : f α) : (h ∘ g) <$> x = h <$> g <$> x

export LawfulFunctor (map_const id_map comp_map)

class LawfulApplicative (f : Type u → Type v) [Applicative f] : Prop extends LawfulFunctor f where
  seqLeft_eq {α β : Type u} (x : f α) (y : f β) : x <* y = Function.const β <$> x <*> y
  seqRight_eq {α β : Type u} (x : f α) (y : f β) : x *> y = Function.const α id <$> x <*> y
  pure_seq {α β : Type u} (g : α → β) (x : f α) : pure g <*> x = g <$> x
  map_pure {α β : Type u} (g : α → β) (x : α) : g <$> (pure x : f α) = pure (g x)
  seq_pure {α β : Type u} (g : f (α → β)) (x : α) : g <*> pure x = (fun h => h x) <$> g
  seq_assoc {α β γ : Type u} (x : f α) (g : f (α → β)) (h : f (β → γ)) :
    h <*> (g <*> x) = @Function.comp α β γ <$> h <*> g <*> x
  comp_map g h x := (by rw [← pure_seq g, ← pure_seq h, seq_assoc, map_pure, seq_pure, map_pure, pure_seq])

export LawfulApplicative (seqLeft_eq seqRight_eq pure_seq map_pure seq_pure seq_assoc)

class LawfulMonad (m : Type u → Type v) [Monad m] : Prop extends LawfulApplicative m where
  bind_pure_comp {α β : Type u} (f : α → β) (x : m α) : x >>= (fun a => pure (f a)) = f <$> x
  bind_map {α β : Type u} (f : m (α → β)) (x : m α) : f >>= (· <$> x) = f <*> x
  pure_bind {α β : Type u} (x : α) (f : α → m β) : pure x >>= f = f x
  bind_assoc {α β γ : Type u} (x : m α) (f : α → m β) (g : β → m γ) : x >>= f >>= g = x >>= fun x => f x >>= g
  map_pure g x := (by rw [← bind_pure_comp, pure_bind])
  seq_pure g x := (by simp only [← bind_map, ← bind_pure_comp, pure_bind])
  seq_assoc x g h := (by simp only [← bind_map, ← bind_pure_comp, bind_assoc, pure_bind, Function.comp])

export LawfulMonad (bind_pure_comp bind_map pure_bind bind_assoc)

attribute [simp] id_map map_pure seq_pure pure_bind bind_assoc bind_pure_comp

section
variable {m : Type u → Type v} {α β γ : Type u}

@[simp] theorem id_map' [Functor m] [LawfulFunctor m] (x : m α) : (fun a => a) <$> x = x := id_map x

@[simp] theorem Functor.map_map [Functor m] [LawfulFunctor m] (f : α → β) (g : β → γ) (x : m α) :
    g <$> f <$> x = (fun a => g (f a)) <$> x :=
  (comp_map f g x).symm

theorem map_congr [Functor m] {x : m α} {f g : α → β} (h : ∀ a, f a = g a) : (f <$> x : m β) = g <$> x :=
  congrArg (· <$> x) (funext h)

theorem bind_congr [Bind m] {x : m α} {f g : α → m β} (h : ∀ a, f a = g a) : x >>= f = x >>= g :=
  congrArg (x >>= ·) (funext h)

@[simp] theorem pure_id_seq [Applicative m] [LawfulApplicative m] (x : m α) : pure id <*> x = x :=
  (pure_seq id x).trans (id_map x)

variable [Monad m] [LawfulMonad m]

@[simp] theorem bind_pure (x : m α) : x >>= pure = x := (bind_pure_comp id x).trans (id_map x)

theorem bind_pure_unit {x : m PUnit} : (x >>= fun _ => pure ⟨⟩) = x := bind_pure x

theorem map_eq_pure_bind (f : α → β) (x : m α) : f <$> x = x >>= fun a => pure (f a) := (bind_pure_comp f x).symm

theorem seq_eq_bind_map (f : m (α → β)) (x : m α) : f <*> x = f >>= (· <$> x) := (bind_map f x).symm

@[simp] theorem map_bind (f : β → γ) (x : m α) (g : α → m β) : f <$> (x >>= g) = x >>= fun a => f <$> g a := by
  simp only [map_eq_pure_bind, bind_assoc]

@[simp] theorem bind_map_left (f : α → β) (x : m α) (g : β → m γ) : (f <$> x >>= fun b => g b) = x >>= fun a => g (f a) := by
  simp only [map_eq_pure_bind, bind_assoc, pure_bind]

theorem seqRight_eq_bind (x : m α) (y : m β) : x *> y = x >>= fun _ => y := by
  rw [seqRight_eq, seq_eq_bind_map, bind_map_left]
  exact bind_congr fun _ => id_map y

theorem seqLeft_eq_bind (x : m α) (y : m β) : x <* y = x >>= fun a => y >>= fun _ => pure a := by
  rw [seqLeft_eq, seq_eq_bind_map, bind_map_left]
  exact bind_congr fun _ => map_eq_pure_bind _ y

end

/-- The laws from the three essential ones, if the other operations are defined as usual. -/
theorem LawfulMonad.mk' (m : Type u → Type v) [Monad m]
    (id_map : ∀ {α} (x : m α), id <$> x = x)
    (pure_bind : ∀ {α β} (x : α) (f : α → m β), pure x >>= f = f x)
    (bind_assoc : ∀ {α β γ} (x : m α) (f : α → m β) (g : β → m γ), x >>= f >>= g = x >>= fun x => f x >>= g)
    (map_const : ∀ {α β} (x : α) (y : m β), Functor.mapConst x y = Function.const β x <$> y := by intros; rfl)
    (seqLeft_eq : ∀ {α β} (x : m α) (y : m β), x <* y = x >>= fun a => y >>= fun _ => pure a := by intros; rfl)
    (seqRight_eq : ∀ {α β} (x : m α) (y : m β), x *> y = x >>= fun _ => y := by intros; rfl)
    (bind_pure_comp : ∀ {α β} (f : α → β) (x : m α), x >>= (fun y => pure (f y)) = f <$> x := by intros; rfl)
    (bind_map : ∀ {α β} (f : m (α → β)) (x : m α), f >>= (· <$> x) = f <*> x := by intros; rfl) : LawfulMonad m :=
  have map_eq {α β} (f : α → β) (x : m α) := (bind_pure_comp f x).symm
  have seq_eq {α β} (f : m (α → β)) (x : m α) := (bind_map f x).symm
  have right_unit {α} (x : m α) : (x >>= fun a => pure a) = x := (bind_pure_comp id x).trans (id_map x)
  { id_map, pure_bind, bind_assoc, bind_pure_comp, bind_map
    map_const := funext fun x => funext (map_const x)
    comp_map := fun _ _ _ => by simp only [map_eq, bind_assoc, pure_bind, Function.comp]
    seqLeft_eq := fun _ _ => by simp only [seqLeft_eq, seq_eq, map_eq, bind_assoc, pure_bind, Function.const]
    seqRight_eq := fun _ _ => by simp only [seqRight_eq, seq_eq, map_eq, bind_assoc, pure_bind, Function.const, id, right_unit]
    pure_seq := fun _ _ => by simp only [seq_eq, pure_bind]
    map_pure := fun _ _ => by simp only [map_eq, pure_bind]
    seq_pure := fun _ _ => by simp only [seq_eq, map_eq, pure_bind]
    seq_assoc := fun _ _ _ => by simp only [seq_eq, map_eq, bind_assoc, pure_bind, Function.comp] }
