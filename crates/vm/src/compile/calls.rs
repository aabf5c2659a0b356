//! Applications of constants: built-in forms, primitives, and calls of definitions.

use super::{Compiler, Position, lacks_code};
use crate::code::{Arithmetic, Instruction, Operand, Operands};
use crate::primitives::Primitive;
use crate::program::{self, Callee, Parameter};
use crate::tables::{IMPLEMENTED_BY, Inlining};
use crate::{Error, Result, Value, Vm};
use hygge_kernel::{Constant, ConstantKind, Expr, Levels};
use hygge_name::{Name, name};

/// The constants that the compiler itself gives a meaning.
#[derive(Clone, Copy)]
enum Form {
    /// Is its argument at this position, the last but for those that are ignored.
    Argument(usize),
    QuotientLift,
    Bind,
    Successor,
    Sorry,
}

/// The form, and how many arguments it takes.
fn form(name: Name) -> Option<(Form, usize)> {
    let forms = [
        (name!("Quot.mk"), Form::Argument(2), 3),
        (name!("unsafeCast"), Form::Argument(2), 3),
        (name!("Decidable.decide"), Form::Argument(1), 2),
        (name!("EIO.pure"), Form::Argument(2), 4),
        (name!("Quot.lift"), Form::QuotientLift, 6),
        (name!("EIO.bind"), Form::Bind, 6),
        (name!("Nat.succ"), Form::Successor, 1),
        (name!("sorryAx"), Form::Sorry, 2),
    ];
    forms.into_iter().find(|entry| entry.0 == name).map(|(_, form, arity)| (form, arity))
}

impl Compiler<'_> {
    /// Whether something else runs in place of the definition of `name`.
    pub(super) fn is_replaced(&self, name: Name) -> bool {
        form(name).is_some() || self.primitives.get(name).is_some() || self.meta.store.contains(&IMPLEMENTED_BY, name)
    }

    pub(super) fn constant(
        &mut self,
        name: Name,
        levels: &Levels,
        args: &[Expr],
        position: Position,
    ) -> Result<Operand> {
        let head = Expr::constant(name, levels.clone());
        if let Some((form, arity)) = form(name) {
            return match args.split_at_checked(arity) {
                Some((own, extra)) => self.form(form, own, extra, position),
                None => self.eta_expand(&head.apply(args), arity - args.len(), position),
            };
        }
        if let Some(replacement) = self.meta.store.get(&IMPLEMENTED_BY, name) {
            return self.term(&Expr::constant(*replacement, levels.clone()), args, position);
        }
        let constant = self.meta.constant(name)?;
        if matches!(constant.kind, ConstantKind::Theorem(_) | ConstantKind::Inductive(_)) {
            return Ok(self.deliver(Operand::ERASED, position));
        }
        let callee = program::callee(self.meta, &constant.expr())?;
        if callee.is_erased {
            return Ok(self.deliver(Operand::ERASED, position));
        }
        let primitive = self.primitives.get(name).filter(|primitive| primitive.arity == callee.function.arity);
        if primitive.is_none() {
            if lacks_code(self.meta, &constant) {
                return Err(Error::NoCode(name));
            }
            if let Some(eliminator) = self.eliminator(&constant) {
                return self.cases(&eliminator, &head, args, position);
            }
            if let Some(operand) = self.inline(&constant, &callee, &head, args, position)? {
                return Ok(operand);
            }
        }
        if primitive.is_some() || constant.as_constructor().is_some() {
            let Some((own, extra)) = args.split_at_checked(callee.parameters.len()) else {
                return self.partial_application(&head, args, callee.parameters.len(), position);
            };
            let operands = self.operands(&callee, own)?;
            let result = match primitive {
                Some(primitive) => self.primitive(primitive, operands),
                None => self.construct(&constant, &operands)?,
            };
            return self.apply(result, extra, position);
        }
        if args.len() >= callee.parameters.len()
            && let Some((copy, args)) = self.specialize(&head, &callee, args)?
        {
            let callee = program::callee(self.meta, &copy)?;
            return self.call(&copy, &callee, &args, position);
        }
        self.call(&head, &callee, args, position)
    }

    fn form(&mut self, form: Form, own: &[Expr], extra: &[Expr], position: Position) -> Result<Operand> {
        match (form, own) {
            (Form::Argument(index), _) if self.meta.is_proof(&own[index])? => {
                Ok(self.deliver(Operand::ERASED, position))
            }
            (Form::Argument(index), _) => self.term(&own[index], extra, position),
            (Form::QuotientLift, [carrier, _, _, function, _, class]) => {
                let representative = self.argument(class)?;
                let representative = self.name_operand(carrier, representative);
                self.term(&function.app(representative), extra, position)
            }
            (Form::Bind, [_, ty, _, action, next, world]) => {
                let result = self.term(&action.app(world), &[], Position::Inner)?;
                let result = self.name_operand(ty, result);
                self.term(&next.apply([&result, world]), extra, position)
            }
            (Form::Successor, [n]) => {
                let n = self.argument(n)?;
                let successor = self.arithmetic(Arithmetic::Add, n, Operand::Constant(Value::Nat(1)));
                Ok(self.deliver(successor, position))
            }
            _ => Ok(self.fail("the program reached a `sorry`")),
        }
    }

    pub(super) fn arithmetic(&mut self, operation: Arithmetic, left: Operand, right: Operand) -> Operand {
        if let (Operand::Constant(Value::Nat(left)), Operand::Constant(Value::Nat(right))) = (&left, &right)
            && let Some(n) = operation.on_words(*left, *right)
        {
            return Operand::Constant(Value::Nat(n));
        }
        Operand::Copy(self.function.compute(|result| Instruction::Arithmetic(result, operation, [left, right])))
    }

    fn primitive(&mut self, primitive: &'static Primitive, operands: Operands) -> Operand {
        if let (Some(operation), [left, right]) = (primitive.instruction, &operands[..]) {
            return self.arithmetic(operation, left.clone(), right.clone());
        }
        if primitive.makes_literals
            && let Some(mut values) = constants(&operands)
            && let Ok(value) = (primitive.body)(&mut Vm::new(self.meta, self.primitives), &mut values)
        {
            return Operand::Constant(value);
        }
        Operand::Copy(self.function.compute(|result| Instruction::Primitive(result, primitive, operands)))
    }

    fn inline(
        &mut self,
        constant: &Constant,
        callee: &Callee,
        head: &Expr,
        args: &[Expr],
        position: Position,
    ) -> Result<Option<Operand>> {
        let (Some(value), Some((_, levels))) = (constant.value(), head.as_const()) else { return Ok(None) };
        let unfolded = || value.instantiate_levels(&constant.level_params, levels);
        if let Some(projection) = self.meta.projection(constant.name)
            && let Some([subject, extra @ ..]) = args.get(projection.param_count..)
        {
            return self.projection(projection.structure, projection.index, subject, extra, position).map(Some);
        }
        match self.inlining(constant, callee) {
            Inlining::Never => Ok(None),
            Inlining::Always => self.term(&unfolded(), args, position).map(Some),
            Inlining::Lazily => self.term(&unfolded().beta(args), &[], position).map(Some),
        }
    }

    fn operands(&mut self, callee: &Callee, args: &[Expr]) -> Result<Operands> {
        let passed = args.iter().zip(&callee.parameters).filter(|(_, kind)| **kind != Parameter::Erased);
        passed.map(|(arg, _)| self.argument(arg)).collect()
    }

    fn partial_application(&mut self, head: &Expr, args: &[Expr], arity: usize, position: Position) -> Result<Operand> {
        let shared = self.share(args)?;
        self.eta_expand(&head.apply(shared), arity - args.len(), position)
    }

    /// Calls a definition, or a copy of one.
    fn call(&mut self, head: &Expr, callee: &Callee, args: &[Expr], position: Position) -> Result<Operand> {
        let Some((own, extra)) = args.split_at_checked(callee.parameters.len()) else {
            return self.partial_application(head, args, callee.parameters.len(), position);
        };
        if callee.is_erased {
            return Ok(self.deliver(Operand::ERASED, position));
        }
        let (function, operands) = (callee.function.clone(), self.operands(callee, own)?);
        let result = if operands.is_empty() {
            Operand::Copy(self.function.compute(|result| Instruction::Global(result, function)))
        } else if extra.is_empty() {
            let is_own = self.enclosing.len() == 1 && self.source.is_some() && self.source == function.source;
            if is_own && position == Position::Tail {
                self.function.repeat(operands);
                return Ok(Operand::ERASED);
            }
            return Ok(self.emit_call(position, |result| Instruction::Call(result, function, operands)));
        } else {
            self.emit_call(Position::Inner, |result| Instruction::Call(result, function, operands))
        };
        self.apply(result, extra, position)
    }
}

/// The values of `operands`, if all are known.
pub(super) fn constants(operands: &[Operand]) -> Option<Vec<Value>> {
    operands
        .iter()
        .map(|operand| if let Operand::Constant(value) = operand { Some(value.clone()) } else { None })
        .collect()
}
