//! Building values of inductive types and taking them apart.

use super::builder::Known;
use super::calls::constants;
use super::{Compiler, Position};
use crate::code::{Arithmetic, Instruction, Operand};
use crate::program::{self, Parameter, telescope};
use crate::{Error, Result, Value};
use hygge_kernel::{Constant, ConstructorInfo, Expr, Local};
use hygge_meta::tables::AUXILIARY_RECURSORS;
use hygge_name::{Name, name};
use std::ops::Range;
use std::rc::Rc;

/// Where a `casesOn`, or the recursor of a type without recursion, takes its arguments.
pub(super) struct Eliminator {
    inductive: Rc<Constant>,
    major: usize,
    minors: Range<usize>,
}

/// How the values that one constructor makes are stored.
struct Layout {
    tag: u32,
    /// For each field, whether it is data.
    stored: Vec<bool>,
    /// Whether the value is just its one field of data.
    is_transparent: bool,
}

impl Layout {
    fn size(&self) -> usize {
        self.stored.iter().filter(|stored| **stored).count()
    }
}

fn info_of(constructor: &Constant) -> Result<ConstructorInfo> {
    constructor.as_constructor().ok_or_else(|| Error::expected("a constructor"))
}

impl Compiler<'_> {
    fn layout(&mut self, constructor: &Constant) -> Result<Layout> {
        let (info, callee) = (info_of(constructor)?, program::callee(self.meta, &constructor.expr())?);
        let is_data =
            |field| callee.parameters.get(info.param_count + field).is_some_and(|kind| *kind != Parameter::Erased);
        let mut layout = Layout {
            tag: info.index as u32,
            stored: (0..info.field_count).map(is_data).collect(),
            is_transparent: false,
        };
        layout.is_transparent = layout.size() == 1
            && self.meta.env.eta_constructor(info.inductive).is_some()
            && self.primitives.get(constructor.name).is_none();
        Ok(layout)
    }

    /// `operands` are the parameters and fields that are data.
    pub(super) fn construct(&mut self, constructor: &Constant, operands: &[Operand]) -> Result<Operand> {
        let layout = self.layout(constructor)?;
        let fields = &operands[operands.len() - layout.size()..];
        if layout.is_transparent {
            return Ok(fields[0].clone());
        }
        if let Some(values) = constants(fields) {
            return Ok(Operand::Constant(Value::construct(layout.tag, values)));
        }
        let register = self.function.compute(|result| Instruction::Construct(result, layout.tag, fields.into()));
        self.function.known.insert(register, Known::Constructor(layout.tag, fields.into()));
        Ok(Operand::Copy(register))
    }

    /// The fields of `subject`, erased ones included.
    ///
    /// All are read at once. That ends the life of `s` in `{ s with a := s.a.push x }` before the
    /// `push`, which therefore finds its array unshared.
    fn fields(&mut self, subject: &Operand, layout: &Layout) -> Vec<Operand> {
        let stored: Rc<[Operand]> = match self.function.known(subject) {
            _ if layout.is_transparent => [subject.clone()].into(),
            Some(Known::Constructor(tag, fields)) if tag == layout.tag => fields,
            _ => {
                let registers: Box<[_]> = (0..layout.size()).map(|_| Some(self.function.fresh())).collect();
                let fields: Rc<[_]> = registers.iter().flatten().map(|register| Operand::Copy(*register)).collect();
                self.function.code.push(Instruction::Unpack(subject.clone(), registers));
                if let Operand::Copy(register) = subject {
                    self.function.known.insert(*register, Known::Constructor(layout.tag, fields.clone()));
                }
                fields
            }
        };
        let mut stored = stored.iter().cloned();
        layout
            .stored
            .iter()
            .map(|is_stored| is_stored.then(|| stored.next()).flatten().unwrap_or(Operand::ERASED))
            .collect()
    }

    pub(super) fn projection(
        &mut self,
        structure: Name,
        index: usize,
        subject: &Expr,
        args: &[Expr],
        position: Position,
    ) -> Result<Operand> {
        if self.meta.is_class(structure)
            && let Some(method) = self.method(subject, index)?
        {
            return self.term(&method, args, position);
        }
        let constructor =
            self.meta.constant(structure)?.as_inductive().and_then(|info| info.constructors.first().copied());
        let constructor = self.meta.constant(constructor.ok_or_else(|| Error::expected("a structure"))?)?;
        let layout = self.layout(&constructor)?;
        if layout.stored.get(index) != Some(&true) {
            return Ok(self.deliver(Operand::ERASED, position));
        }
        let subject = self.term(subject, &[], Position::Inner)?;
        let field = self.fields(&subject, &layout).swap_remove(index);
        self.apply(field, args, position)
    }

    pub(super) fn eliminator(&self, constant: &Constant) -> Option<Eliminator> {
        if let Some(info) = constant.as_recursor() {
            let minors = info.param_count + info.motive_count..info.prefix_len();
            return Some(Eliminator {
                inductive: self.meta.env.get(info.major_inductive)?,
                major: info.major_position(),
                minors,
            });
        }
        if constant.name.last_text() != Some("casesOn")
            || !self.meta.store.contains(&AUXILIARY_RECURSORS, constant.name)
        {
            return None;
        }
        let inductive = self.meta.env.get(constant.name.parent())?;
        let info = inductive.as_inductive()?;
        let major = info.param_count + 1 + info.index_count;
        Some(Eliminator { major, minors: major + 1..major + 1 + info.constructors.len(), inductive })
    }

    pub(super) fn cases(
        &mut self,
        eliminator: &Eliminator,
        head: &Expr,
        args: &[Expr],
        position: Position,
    ) -> Result<Operand> {
        let arity = eliminator.minors.end.max(eliminator.major + 1);
        let Some((own, extra)) = args.split_at_checked(arity) else {
            return self.eta_expand(&head.apply(args), arity - args.len(), position);
        };
        let (Some(info), Some((_, levels))) = (eliminator.inductive.as_inductive(), head.as_const()) else {
            return Err(Error::expected("an inductive type"));
        };
        let minors = &own[eliminator.minors.clone()];
        if minors.is_empty() {
            return Ok(self.fail("the program reached code that its types rule out"));
        }
        let levels = &levels[levels.len() - eliminator.inductive.level_params.len()..];
        let subject = self.argument(&own[eliminator.major])?;
        let extra = if minors.len() > 1 { self.share(extra)? } else { extra.to_vec() };
        let is_nat = eliminator.inductive.name == name!("Nat");
        let branch = |this: &mut Self, tag: usize, position: Position| {
            let constructor = this.meta.constant(info.constructors[tag])?;
            let fields = match tag {
                1 if is_nat => {
                    vec![this.arithmetic(Arithmetic::Sub, subject.clone(), Operand::Constant(Value::Nat(1)))]
                }
                _ => {
                    let layout = this.layout(&constructor)?;
                    this.fields(&subject, &layout)
                }
            };
            let ty = constructor.type_at(levels).instantiate_pi(&own[..info.param_count]);
            let (locals, _) = telescope(this.meta, &ty.ok_or_else(|| Error::expected("a constructor"))?, fields.len())?;
            locals.iter().zip(fields).for_each(|(local, field)| this.define(local, field));
            let mut args: Vec<Expr> = locals.iter().map(Local::expr).collect();
            if !extra.is_empty() {
                args.extend(this.refine(&minors[tag].beta(&args), &extra)?);
            }
            this.term(&minors[tag], &args, position)
        };
        let selector =
            if is_nat { self.arithmetic(Arithmetic::Less, Operand::ERASED, subject.clone()) } else { subject.clone() };
        self.switch(selector, minors.len(), position, branch)
    }

    /// Gives `args` the types that `branch` expects, which may tell more now that the constructor is known.
    fn refine(&mut self, branch: &Expr, args: &[Expr]) -> Result<Vec<Expr>> {
        let (mut ty, mut refined) = (self.meta.infer(branch)?, args.to_vec());
        for arg in &mut refined {
            let Some(binder) = self.meta.whnf(&ty)?.as_pi().cloned() else { break };
            if !self.is_static(&binder.ty)? && arg.as_lambda().is_none() && self.meta.infer(arg)? != binder.ty {
                *arg = self.evaluate_now(&binder.ty, arg)?;
            }
            ty = binder.body.instantiate1(&*arg);
        }
        Ok(refined)
    }

    /// Compiles `count` branches, of which the constructor of `selector` picks one.
    fn switch(
        &mut self,
        selector: Operand,
        count: usize,
        position: Position,
        branch: impl Fn(&mut Self, usize, Position) -> Result<Operand>,
    ) -> Result<Operand> {
        let selector = match (self.function.known(&selector), selector) {
            _ if count == 1 => return branch(self, 0, position),
            (Some(Known::Constructor(tag, _)), _) if (tag as usize) < count => {
                return branch(self, tag as usize, position);
            }
            (_, Operand::Constant(Value::Nat(tag))) if tag < count as u64 => {
                return branch(self, tag as usize, position);
            }
            (_, Operand::Copy(register)) => register,
            (_, constant) => self.function.compute(|result| Instruction::Move(result, constant)),
        };
        let result = (position == Position::Inner).then(|| self.function.fresh());
        let (switch, next, known) = (self.function.code.len(), self.function.next, self.function.known.clone());
        self.function.code.push(Instruction::Jump(0));
        let (mut targets, mut exits) = (Vec::new(), Vec::new());
        for tag in 0..count {
            targets.push(self.function.code.len());
            self.function.code.push(Instruction::Release(Vec::new()));
            let value = branch(self, tag, position)?;
            if let Some(result) = result {
                exits.push(self.function.code.len() + 1);
                self.function.code.extend([Instruction::Move(result, value), Instruction::Jump(0)]);
            }
            (self.function.next, self.function.known) = (next, known.clone());
        }
        let code = &mut self.function.code;
        code[switch] = Instruction::Switch(selector, targets.into());
        let end = code.len();
        exits.into_iter().for_each(|exit| code[exit] = Instruction::Jump(end));
        Ok(result.map_or(Operand::ERASED, Operand::Copy))
    }
}
