//! `{ source with field := value, … }`.
//!
//! The constructor is applied field by field, going down into parent structures. A field is
//! written, or taken from a source, or else a hole that a default value fills at the end.

use super::sugar::function_of_alternatives;
use crate::prelude::*;
use hygge_limits::nested;
use hygge_meta::tables::STRUCTURES;

pub(super) fn register(registry: &mut Registry) {
    registry.terms.insert(kind!("Term.structInst"), structure_instance);
}

/// The definition that holds a default value. It takes the structure's parameters as implicit
/// arguments, and then by name the fields that it uses.
pub fn default_value_name(structure: Name, field: Name) -> Name {
    structure.append(field.erase_scopes()).child("_default")
}

/// `path := value`, where the path has one step or more.
struct Written {
    path: Vec<Syntax>,
    value: Syntax,
}

impl Written {
    /// The field that makes the same update one step further down.
    fn without_first_step(&self, elab: &mut Elab) -> Result<Syntax> {
        let spelled = |step: &Syntax| match is_index(step) {
            true => step.clone(),
            false => Syntax::node(name!("group"), [Syntax::atom("."), step.clone()]),
        };
        let steps: Vec<Syntax> = self.path[2..].iter().map(spelled).collect();
        let label = Syntax::node(kind!("Term.structInstLVal"), [self.path[1].clone(), Syntax::null(steps)]);
        Ok(quote!(elab.quoter(), structInstField, "$label:structInstLVal := $value", label, value = &self.value)?)
    }
}

fn is_index(step: &Syntax) -> bool {
    step.is(kind!("Term.structInstArrayRef"))
}

/// `{ source with [index]… := value }` is a call of the source's `modifyOp`.
fn indexed_update(elab: &mut Elab, sources: &[&Syntax], written: &[Written]) -> Result<Syntax> {
    let (&[source], [update]) = (sources, written) else {
        return Err(fail!["invalid {...} notation, `[..]` needs one source, and no other field at its level"]);
    };
    let [_, index, _] = update.path[0].parts();
    let field = (update.path.len() > 1).then(|| update.without_first_step(elab)).transpose()?;
    Ok(match field {
        Some(field) => quote!(
            elab.quoter(),
            term,
            "($source).modifyOp $index (fun old => { old with $field:structInstField })",
            source,
            index,
            field
        )?,
        None => quote!(
            elab.quoter(),
            term,
            "($source).modifyOp $index (fun _ => $value)",
            source,
            index,
            value = &update.value
        )?,
    })
}

struct Builder<'a> {
    elab: &'a mut Elab,
    written: Vec<Written>,
    /// Each with its term and its structure.
    sources: Vec<(&'a Syntax, Expr, Name)>,
    values: Vec<(Name, Expr)>,
    missing: Vec<(Name, MVarId)>,
}

fn read_field(elab: &mut Elab, field: &Syntax) -> Result<Written> {
    let [label, definition] = field.parts();
    let [first, rest] = label.parts();
    let steps =
        [first].into_iter().chain(rest.children().iter().map(|step| if is_index(step) { step } else { step.last() }));
    let split = |step: &Syntax| match step.as_ident() {
        Some(ident) => ident
            .name
            .components()
            .iter()
            .map(|&part| Syntax::ident(Name::ANONYMOUS.push(part)).at(step.span()))
            .collect(),
        None => vec![step.clone()],
    };
    let [binders, ty, right] = definition.parts();
    let mut value = match () {
        () if !definition.is_present() => first.clone(),
        () if right.is(kind!("Term.structInstFieldEqns")) => {
            function_of_alternatives(&mut elab.as_call(), right.last(), false)?
        }
        () => right.last().clone(),
    };
    if let Some(ty) = ty.first() {
        value = quote!(elab.quoter(), term, "($value : $ty)", value, ty = ty.last())?;
    }
    if binders.is_present() {
        value = quote!(elab.quoter(), term, "fun $binders* => $value", binders = binders.children(), value)?;
    }
    Ok(Written { path: steps.flat_map(split).collect(), value })
}

fn structure_instance(elab: &mut Elab, syntax: &Syntax, expected: Option<&Expr>) -> Result<Expr> {
    let [_, with, fields, ellipsis, annotation] = syntax.parts();
    let annotated = annotation.is_present().then(|| elab.elab_type(annotation.last())).transpose()?;
    let expected = annotated.as_ref().or(expected);
    let written: Vec<Written> = fields.last().elements().map(|field| read_field(elab, field)).collect::<Result<_>>()?;
    if written.iter().any(|field| field.path.first().is_some_and(is_index)) {
        let call = indexed_update(elab, &with.parts::<1>()[0].elements().collect::<Vec<_>>(), &written)?;
        return elab.elab(&call, expected);
    }
    let mut sources = Vec::new();
    for source in with.parts::<1>()[0].elements() {
        let term = elab.elab(source, None)?;
        let ty = elab.infer_whnf(&term)?;
        elab.known_type(Some(&ty))?;
        let structure = ty.head_name().filter(|&name| elab.store.contains(&STRUCTURES, name));
        sources.push((
            source,
            term,
            structure.ok_or_else(|| fail!["structure expected, but the type is", Piece::Indented(ty)].at(source))?,
        ));
    }
    let ty = match (elab.known_type(expected), sources.first()) {
        (Ok(Some(ty)), _) => elab.whnf(&ty)?,
        (Ok(None) | Err(Error::Postpone), Some(&(_, _, structure))) if expected.is_none() || !elab.cx.may_postpone => {
            let former = elab.fresh_constant(structure)?;
            let sort = elab.infer(&former)?;
            former.apply(elab.open_with_holes(&sort, usize::MAX, false)?.0.iter().map(|(hole, _)| Expr::mvar(*hole)))
        }
        (Err(error), _) => return Err(error),
        _ => return Err(fail!["invalid {...} notation, expected type is not known"]),
    };
    let Some(structure) = ty.head_name().filter(|&name| elab.store.contains(&STRUCTURES, name)) else {
        return Err(fail!["invalid {...} notation, expected type is not a structure", Piece::Indented(ty)]);
    };
    let mut builder = Builder { elab, written, sources, values: Vec::new(), missing: Vec::new() };
    let term = builder.construct(&ty, true)?;
    if let Some(step) = builder.written.first().and_then(|unused| unused.path.first()) {
        return Err(fail!["`", step, "` is not a field of structure `", structure, "`"].at(step));
    }
    builder.fill_defaults(structure, ellipsis.last().is_present())?;
    Ok(term)
}

impl Builder<'_> {
    /// Builds a value of the structure type `ty`. Positions count only at the top.
    fn construct(&mut self, ty: &Expr, is_top: bool) -> Result<Expr> {
        let (structure, levels) = ty.head().as_const().ok_or(Error::Abort)?;
        let info = self.elab.store.get(&STRUCTURES, structure).ok_or(Error::Abort)?;
        let constructor = self
            .elab
            .constant(structure)?
            .as_inductive()
            .and_then(|info| info.sole_constructor())
            .ok_or(Error::Abort)?;
        let mut term = Expr::constant(constructor, levels.clone()).apply(ty.args());
        let mut rest = self.elab.infer(&term)?;
        for (position, field) in info.fields.iter().enumerate() {
            let binder = rest.as_pi().ok_or(Error::Abort)?;
            let label = field.name.erase_scopes();
            let names_it =
                |step: &Syntax| step.id() == label || is_top && step.as_small_number() == Some(position as u32 + 1);
            let own: Vec<Written> =
                self.written.extract_if(.., |written| written.path.first().is_some_and(names_it)).collect();
            let value = match field.subobject {
                _ if !own.is_empty() => self.written_value(label, own, &binder.ty)?,
                Some(parent) => self.parent_value(parent, &binder.ty)?,
                None => self.unwritten_value(field.name, binder)?,
            };
            self.values.push((label, value.clone()));
            rest = binder.body.instantiate_beta(std::slice::from_ref(&value));
            term = term.app(value);
        }
        Ok(term)
    }

    fn written_value(&mut self, label: Name, own: Vec<Written>, ty: &Expr) -> Result<Expr> {
        let (quoter, ty) = (self.elab.quoter(), Some(ty.strip_type_gadgets()));
        if let Some(whole) = own.iter().find(|written| written.path.len() == 1) {
            return match own.get(1) {
                Some(second) => Err(fail!["field `", label, "` has already been specified"].at(&second.path[0])),
                None => self.elab.elab_as(&whole.value, ty),
            };
        }
        // `a.b := v` updates the field `b` of the field `a`.
        let fields = own.iter().map(|written| written.without_first_step(self.elab)).collect::<Result<Vec<_>>>()?;
        let nested_instance =
            match self.sources.iter().find(|source| self.elab.path_to_field(source.2, label).is_some()) {
                Some(&(source, ..)) => quote!(
                    quoter,
                    term,
                    "{ ($source).$label:ident with $fields:structInstField,* }",
                    source,
                    label = Syntax::ident(label),
                    fields
                )?,
                None => quote!(quoter, term, "{ $fields:structInstField,* }", fields)?,
            };
        self.elab.elab_as(&nested_instance, ty)
    }

    fn parent_value(&mut self, parent: Name, ty: &Expr) -> Result<Expr> {
        let has_field = |elab: &Elab, structure: Name, label: Name| elab.path_to_field(structure, label).is_some();
        let is_untouched = !self.written.iter().any(|written| has_field(self.elab, parent, written.path[0].id()));
        // An instance of a parent class serves as a last source.
        if is_untouched
            && self.sources.is_empty()
            && self.elab.is_class(parent)
            && let Some(instance) = self.elab.synthesize(ty)?
        {
            for label in self.elab.flat_fields(parent) {
                let path = self.elab.path_to_field(parent, label).unwrap_or_default();
                self.values.push((label, self.elab.follow_projections(&instance, &path)?));
            }
            return Ok(instance);
        }
        let ty = self.elab.whnf(ty)?;
        nested(|| self.construct(&ty, false))
    }

    fn unwritten_value(&mut self, label: Name, binder: &hygge_kernel::Binder) -> Result<Expr> {
        let ty = binder.ty.strip_type_gadgets();
        if let Some((source, path)) =
            self.sources.iter().find_map(|source| Some((&source.1, self.elab.path_to_field(source.2, label)?)))
        {
            let value = self.elab.follow_projections(source, &path)?;
            return self.elab.ensure_type(value, Some(ty));
        }
        if !self.elab.cx.in_pattern {
            if binder.info == BinderInfo::Instance {
                return self.elab.instance(ty.clone());
            }
            if let Some(proof) = self.elab.auto_argument(&binder.ty)? {
                return Ok(proof);
            }
        }
        let hole = self.elab.new_mvar(ty.clone(), MVarKind::Natural);
        self.missing.push((label, hole));
        Ok(Expr::mvar(hole))
    }

    fn fill_defaults(&mut self, structure: Name, may_stay_open: bool) -> Result<()> {
        let owners = if self.elab.cx.in_pattern && may_stay_open { Vec::new() } else { self.elab.ancestors(structure) };
        'progress: loop {
            self.missing.retain(|(_, hole)| !self.elab.mctx.is_assigned(*hole));
            // A structure's own default overrides its parents'.
            let default_of = |label: Name| {
                owners.iter().map(|owner| default_value_name(owner.0, label)).find(|&name| self.elab.env.contains(name))
            };
            let candidates: Vec<(MVarId, Name)> =
                self.missing.iter().filter_map(|&(label, hole)| Some((hole, default_of(label)?))).collect();
            for (hole, default) in candidates {
                if self.try_default(hole, default)? {
                    continue 'progress;
                }
            }
            break;
        }
        if !may_stay_open && !self.missing.is_empty() {
            self.elab.synthesize_pending(super::Postponement::Allow)?;
            let open = self.missing.iter().filter(|(_, hole)| !self.elab.mctx.is_assigned(*hole));
            let labels: Vec<String> = open.map(|(label, _)| format!("`{label}`")).collect();
            if !labels.is_empty() {
                return Err(fail!["Fields missing: ", labels.join(", ")]);
            }
        }
        Ok(())
    }

    /// Assigns the default value, unless it uses a field that is still missing.
    fn try_default(&mut self, hole: MVarId, default: Name) -> Result<bool> {
        let constant = self.elab.constant(default)?;
        let levels = self.elab.fresh_levels(constant.level_params.len());
        let mut value = constant.value().ok_or(Error::Abort)?.instantiate_levels(&constant.level_params, &levels);
        let mut instances = Vec::new();
        while let Some(binder) = value.as_lambda().cloned() {
            let argument = if binder.info == BinderInfo::Explicit {
                let field = self
                    .values
                    .iter()
                    .find(|(label, _)| *label == binder.name.erase_scopes())
                    .map(|field| field.1.clone());
                let Some(field) =
                    field.filter(|field| self.missing.iter().all(|(_, open)| field.as_mvar() != Some(*open)))
                else {
                    return Ok(false);
                };
                let ty = self.elab.infer(&field)?;
                self.elab.is_def_eq(&ty, &binder.ty)?;
                field
            } else {
                let parameter = self.elab.new_mvar(binder.ty.clone(), MVarKind::Natural);
                instances.extend((binder.info == BinderInfo::Instance).then_some(parameter));
                Expr::mvar(parameter)
            };
            value = binder.body.instantiate_beta(&[argument]);
        }
        // The value is wrapped in `id`, so that a function is not mistaken for more parameters.
        let Some([ty, value]) = value.app_of(name!("id")) else { return Ok(false) };
        let wanted = self.elab.goal_type(hole);
        if self.elab.unassigned_mvars(value).contains(&hole) || !self.elab.is_def_eq(&wanted, ty)? {
            return Ok(false);
        }
        instances.retain(|&instance| !self.elab.mctx.is_assigned(instance));
        instances.into_iter().try_for_each(|instance| self.elab.require_instance(instance))?;
        self.elab.assign(hole, value.clone());
        Ok(true)
    }
}
