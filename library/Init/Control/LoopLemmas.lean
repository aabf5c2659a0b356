/-! How the monadic functions on lists unfold. -/

universe u v w

namespace List

variable {m : Type u → Type v} [Monad m] {α : Type w} {β : Type u}

@[simp] theorem forM_nil {f : α → m PUnit} : forM ([] : List α) f = pure ⟨⟩ := rfl

@[simp] theorem forM_cons {a : α} {as : List α} {f : α → m PUnit} : forM (a :: as) f = f a >>= fun _ => forM as f := rfl

@[simp] theorem foldlM_nil {f : β → α → m β} {b : β} : ([] : List α).foldlM f b = pure b := rfl

@[simp] theorem foldlM_cons {f : β → α → m β} {b : β} {a : α} {l : List α} :
    (a :: l).foldlM f b = f b a >>= fun init => l.foldlM f init := rfl

@[simp] theorem foldlM_append [LawfulMonad m] {f : β → α → m β} {b : β} {l l' : List α} :
    (l ++ l').foldlM f b = l.foldlM f b >>= fun init => l'.foldlM f init := by
  induction l generalizing b with
  | nil => exact (pure_bind b fun init => l'.foldlM f init).symm
  | cons a l ih => exact (bind_congr fun _ => ih).trans (bind_assoc ..).symm

@[simp] theorem foldlM_pure [LawfulMonad m] {f : β → α → β} {b : β} {l : List α} :
    l.foldlM (m := m) (fun b a => pure (f b a)) b = pure (l.foldl f b) := by
  induction l generalizing b with
  | nil => rfl
  | cons a l ih => exact (pure_bind ..).trans ih

@[simp] theorem mapM_nil {f : α → m β} : ([] : List α).mapM f = pure [] := rfl

private theorem mapM_loop [LawfulMonad m] (f : α → m β) (l : List α) (done : List β) :
    mapM.loop f l done = mapM.loop f l [] >>= fun bs => pure (reverseAux done bs) := by
  induction l generalizing done with
  | nil => exact (pure_bind [] fun bs => pure (reverseAux done bs)).symm
  | cons a l ih =>
    refine (bind_congr fun b => ?_).trans (bind_assoc (f a) (fun b => mapM.loop f l [b]) _).symm
    rw [ih (b :: done), ih [b], bind_assoc]
    exact bind_congr fun bs => (pure_bind (b :: bs) fun bs => pure (reverseAux done bs)).symm

@[simp] theorem mapM_cons [LawfulMonad m] {f : α → m β} {a : α} {l : List α} :
    (a :: l).mapM f = f a >>= fun b => l.mapM f >>= fun bs => pure (b :: bs) :=
  bind_congr fun b => mapM_loop f l [b]

@[simp] theorem mapM_pure [LawfulMonad m] {f : α → β} {l : List α} : l.mapM (m := m) (fun a => pure (f a)) = pure (l.map f) := by
  induction l with
  | nil => rfl
  | cons a l ih => rw [mapM_cons, pure_bind, ih, pure_bind]; rfl

@[simp] theorem forIn_nil {f : α → β → m (ForInStep β)} {b : β} : forIn ([] : List α) b f = pure b := rfl

private theorem forInWith_eq {p : α → Prop} (f : α → β → m (ForInStep β)) (l : List α) (h : ∀ a ∈ l, p a) (b : β)
    {q : α → Prop} (h' : ∀ a ∈ l, q a) : forInWith (fun a _ => f a) l h b = forInWith (fun a _ => f a) l h' b := by
  induction l generalizing b with
  | nil => rfl
  | cons a l ih => exact bind_congr fun | .done _ => rfl | .yield b => ih _ b _

@[simp] theorem forIn_cons {f : α → β → m (ForInStep β)} {a : α} {as : List α} {b : β} :
    forIn (a :: as) b f = f a b >>= fun | .done b => pure b | .yield b => forIn as b f :=
  bind_congr fun | .done _ => rfl | .yield b => forInWith_eq f as _ b _

@[simp] theorem forIn_pure_yield_eq_foldl [LawfulMonad m] {l : List α} (f : α → β → β) (init : β) :
    forIn l init (fun a b => (pure (.yield (f a b)) : m (ForInStep β))) = pure (l.foldl (fun b a => f a b) init) := by
  induction l generalizing init with
  | nil => rfl
  | cons a l ih => rw [forIn_cons, pure_bind]; exact ih _

@[simp] theorem mapM_append [LawfulMonad m] {f : α → m β} {l₁ l₂ : List α} :
    (l₁ ++ l₂).mapM f = (return (← l₁.mapM f) ++ (← l₂.mapM f)) := by
  induction l₁ with
  | nil => simp only [mapM_nil, pure_bind]; exact (bind_pure _).symm
  | cons a l ih => show mapM f (a :: (l ++ l₂)) = _; simp only [mapM_cons, ih, bind_assoc, pure_bind]; rfl
@[simp] theorem mapM_map [LawfulMonad m] {γ : Type _} {f : γ → α} {g : α → m β} {l : List γ} :
    (l.map f).mapM g = l.mapM (g ∘ f) := by
  induction l <;> simp only [map, mapM_nil, mapM_cons, Function.comp, *]

end List
