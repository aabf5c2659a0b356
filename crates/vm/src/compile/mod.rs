//! From kernel terms to register code, in one pass that erases, inlines and emits.
//!
//! A term is compiled together with the arguments that it is applied to, so that those can be
//! pushed into `let`s, branches and inlined definitions. Each run-time variable is a kernel
//! [`Local`] bound to an operand, which keeps types at hand for telling data from proofs.

mod builder;
mod calls;
mod cases;
mod inline;
mod specialize;

use crate::code::{Code, Function, Instruction, Operand, Operands};
use crate::program::{self, Parameter, classify, telescope};
use crate::{Error, Primitives, Result, Value};
use builder::{Builder, Known};
use hygge_kernel::{BinderInfo, Constant, ConstantKind, Expr, ExprKind, Literal, Local};
use hygge_limits::nested_term;
use hygge_meta::tables::{AUXILIARY_RECURSORS, RECURSIVE_DEFINITIONS};
use hygge_meta::{HasMeta, Meta, Transparency};
use hygge_name::Name;
use rustc_hash::FxHashMap;
use std::cell::OnceCell;
use std::rc::Rc;

/// Where the value of a term goes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    /// It is returned, and the operand that compiling it gives means nothing.
    Tail,
    Inner,
}

struct Compiler<'a> {
    meta: &'a mut Meta,
    primitives: &'static Primitives,
    function: Builder,
    /// The functions around the current one, outermost first.
    enclosing: Vec<Builder>,
    /// For each variable, how deeply its function is nested, and where it is there.
    variables: FxHashMap<u64, (usize, Operand)>,
    /// How many more calls may be inlined by choice.
    inlining_left: u32,
    /// The source of the outermost function.
    source: Option<Expr>,
    /// Whether the aim is to find constants without code, so nothing may be left for later.
    is_checking: bool,
}

fn compile<T>(
    meta: &mut Meta,
    primitives: &'static Primitives,
    work: impl FnOnce(&mut Compiler) -> Result<T>,
) -> Result<T> {
    meta.with_transparency(Transparency::All, |meta| {
        let (enclosing, variables) = Default::default();
        work(&mut Compiler {
            meta,
            primitives,
            function: Builder::new(),
            enclosing,
            variables,
            inlining_left: inline::BUDGET,
            source: None,
            is_checking: false,
        })
    })
}

fn compiled(arity: usize, code: Code) -> Rc<Function> {
    Rc::new(Function { arity, source: None, code: code.into(), value: OnceCell::new() })
}

/// A function without arguments that computes the closed term `e`.
pub(crate) fn term(meta: &mut Meta, primitives: &'static Primitives, e: &Expr) -> Result<Rc<Function>> {
    compile(meta, primitives, |compiler| {
        let e = if compiler.meta.is_proof(e)? { &Expr::prop() } else { e };
        Ok(compiled(0, compiler.nested_function(&[], e, &[])?.0))
    })
}

/// The code for the source of a [`Function`].
pub(crate) fn definition(meta: &mut Meta, primitives: &'static Primitives, source: &Expr) -> Result<Code> {
    compile(meta, primitives, |compiler| compiler.definition(source))
}

/// The function of `name`, if it is an ordinary definition that takes nothing but data.
pub(crate) fn plain_function(
    meta: &mut Meta,
    primitives: &'static Primitives,
    name: Name,
) -> Result<Option<Rc<Function>>> {
    compile(meta, primitives, |compiler| {
        let constant = compiler.meta.constant(name)?;
        let callee = program::callee(compiler.meta, &constant.expr())?;
        let is_plain = constant.value().is_some()
            && !callee.is_erased
            && callee.function.arity == callee.parameters.len()
            && !compiler.is_replaced(name)
            && !lacks_code(compiler.meta, &constant);
        Ok(is_plain.then(|| callee.function.clone()))
    })
}

/// Fails with [`Error::NoCode`] if running the definition `name` would need a constant without code.
pub fn check_computable(meta: &mut Meta, primitives: &'static Primitives, name: Name) -> Result<()> {
    let constant = meta.constant(name)?;
    let Some(value) = written_value(meta, &constant) else { return Ok(()) };
    let is_suspect = |used: Name| {
        meta.env.get(used).is_some_and(|used| lacks_code(meta, &used))
            || meta.store.contains(&AUXILIARY_RECURSORS, used) && used.last_text() != Some("casesOn")
    };
    // Nearly every definition mentions no such constant at all, and need not be compiled to tell.
    if !value.mentions_constant(is_suspect) {
        return Ok(());
    }
    let source = constant.expr();
    compile(meta, primitives, |compiler| {
        compiler.is_checking = true;
        let is_exempt = compiler.is_replaced(name) || program::callee(compiler.meta, &source)?.is_erased;
        if is_exempt { Ok(()) } else { compiler.definition(&source).map(drop) }
    })
}

/// The value as the user wrote it, with its recursive calls.
fn written_value(meta: &Meta, constant: &Constant) -> Option<Expr> {
    let recursive = meta.store.get(&RECURSIVE_DEFINITIONS, constant.name);
    recursive.map(|definition| definition.value.clone()).or_else(|| constant.value().cloned())
}

fn lacks_code(meta: &Meta, constant: &Constant) -> bool {
    match &constant.kind {
        ConstantKind::Axiom => constant.name != hygge_name::name!("sorryAx"),
        // The library implements this one, though later than its first use.
        ConstantKind::Recursor(_) if constant.name == hygge_name::name!("Nat.rec") => false,
        ConstantKind::Recursor(info) => {
            let ty = meta.env.get(info.major_inductive);
            info.motive_count > 1 || ty.is_some_and(|ty| ty.as_inductive().is_some_and(|ty| ty.is_recursive))
        }
        ConstantKind::Definition(..) | ConstantKind::Opaque(_) => {
            meta.store.contains(&crate::tables::NONCOMPUTABLE, constant.name)
        }
        _ => false,
    }
}

impl Compiler<'_> {
    fn definition(&mut self, source: &Expr) -> Result<Code> {
        self.source = Some(source.clone());
        let (callee, ty) = (program::callee(self.meta, source)?, self.meta.infer(source)?);
        let (locals, _) = telescope(self.meta, &ty, callee.parameters.len())?;
        let call = source.beta(&locals);
        let (name, levels) = call.head().as_const().ok_or_else(|| Error::expected("a constant"))?;
        let constant = self.meta.constant(name)?;
        let value = written_value(self.meta, &constant).ok_or(Error::NoCode(name))?;
        let body = value.instantiate_levels(&constant.level_params, levels).beta(&call.args());
        let passed = locals.iter().zip(&callee.parameters).filter(|(_, kind)| **kind != Parameter::Erased);
        let passed: Vec<Local> = passed.map(|(local, _)| local.clone()).collect();
        Ok(self.nested_function(&passed, &body, &[])?.0)
    }

    /// Compiles `e` applied to `extra`.
    fn term(&mut self, e: &Expr, extra: &[Expr], position: Position) -> Result<Operand> {
        nested_term(|| {
            let mut args = e.args();
            args.extend(extra.iter().cloned());
            let head = e.head();
            match head.kind() {
                ExprKind::Const(name, levels) => self.constant(*name, levels, &args, position),
                ExprKind::Lambda(_) if args.is_empty() => self.lambda(head, position),
                ExprKind::Lambda(_) => self.beta(head, &args, position),
                ExprKind::Let(binding) => {
                    let value = self.bind(&binding.ty, &binding.value, &binding.body, true)?;
                    self.term(&binding.body.instantiate1(value), &args, position)
                }
                ExprKind::Annotated(_, inner) => self.term(inner, &args, position),
                ExprKind::Proj(structure, index, subject) => {
                    self.projection(*structure, *index as usize, subject, &args, position)
                }
                ExprKind::Free(_) => {
                    let function = self.variable(head);
                    self.apply(function, &args, position)
                }
                ExprKind::Literal(Literal::Nat(n)) => Ok(self.deliver(Operand::Constant(n.clone().into()), position)),
                ExprKind::Literal(Literal::String(text)) => {
                    Ok(self.deliver(Operand::Constant(Value::from(&**text)), position))
                }
                ExprKind::Sort(_) | ExprKind::Pi(_) => Ok(self.deliver(Operand::ERASED, position)),
                ExprKind::MVar(_) | ExprKind::Bound(_) | ExprKind::App(..) => {
                    Err(Error::Failed("cannot evaluate a term that contains metavariables".to_owned()))
                }
            }
        })
    }

    /// Compiles a term that may be a proof.
    fn argument(&mut self, e: &Expr) -> Result<Operand> {
        if !matches!(e.kind(), ExprKind::Free(_)) && self.meta.is_proof(e)? {
            return Ok(Operand::ERASED);
        }
        self.term(e, &[], Position::Inner)
    }

    fn deliver(&mut self, operand: Operand, position: Position) -> Operand {
        if position == Position::Tail {
            self.function.code.push(Instruction::Return(operand.clone()));
        }
        operand
    }

    fn fail(&mut self, reason: &'static str) -> Operand {
        self.function.code.push(Instruction::Fail(reason));
        Operand::ERASED
    }

    fn define(&mut self, local: &Local, operand: Operand) {
        self.variables.insert(local.id(), (self.enclosing.len(), operand));
    }

    /// A variable that was given no operand is a type or a proof.
    fn variable(&mut self, variable: &Expr) -> Operand {
        match variable.as_local().and_then(|local| self.variables.get(&local.id())) {
            Some(&(depth, Operand::Copy(register))) => {
                let inner = self.enclosing.iter_mut().chain([&mut self.function]).skip(depth + 1);
                Operand::Copy(inner.fold(register, |outer, function| function.capture(outer)))
            }
            Some((_, constant)) => constant.clone(),
            None => Operand::ERASED,
        }
    }

    /// A new variable for an operand. It has no value, so that no computation is ever repeated.
    fn name_operand(&mut self, ty: &Expr, operand: Operand) -> Expr {
        let local = Local::new(Name::ANONYMOUS, BinderInfo::Explicit, ty.clone());
        self.define(&local, operand);
        local.expr()
    }

    /// Evaluates `value` now, and gives a term that stands for the result.
    fn evaluate_now(&mut self, ty: &Expr, value: &Expr) -> Result<Expr> {
        let operand = self.term(value, &[], Position::Inner)?;
        let local = Local::with_value(Name::ANONYMOUS, ty.clone(), value.clone());
        self.define(&local, operand);
        Ok(local.expr())
    }

    /// Whether a term of type `ty` stays in place instead of being evaluated: a type, a proof or a dictionary.
    fn is_static(&mut self, ty: &Expr) -> Result<bool> {
        Ok(classify(self.meta, ty)? == Parameter::Erased || self.is_dictionary(ty))
    }

    /// Makes `args` safe to use more than once.
    fn share(&mut self, args: &[Expr]) -> Result<Vec<Expr>> {
        let share = |arg: &Expr| {
            if inline::is_atom(arg) {
                return Ok(arg.clone());
            }
            let ty = self.meta.infer(arg)?;
            if self.is_static(&ty)? { Ok(arg.clone()) } else { self.evaluate_now(&ty, arg) }
        };
        args.iter().map(share).collect()
    }

    /// The code of `fun parameters => body args`, and the variables that it captures.
    fn nested_function(&mut self, parameters: &[Local], body: &Expr, args: &[Expr]) -> Result<(Code, Operands)> {
        self.enclosing.push(std::mem::replace(&mut self.function, Builder::new()));
        for parameter in parameters {
            let register = self.function.fresh();
            self.define(parameter, Operand::Copy(register));
        }
        self.term(body, args, Position::Tail)?;
        let outer = self.enclosing.pop().unwrap_or_else(Builder::new);
        let inner = std::mem::replace(&mut self.function, outer);
        let captures = inner.captures.iter().map(|register| Operand::Copy(*register)).collect();
        Ok((inner.finish(parameters.len()), captures))
    }

    fn closure(&mut self, parameters: &[Local], body: &Expr, args: &[Expr], position: Position) -> Result<Operand> {
        let (code, captures) = self.nested_function(parameters, body, args)?;
        let function = compiled(captures.len() + parameters.len(), code);
        if captures.is_empty() {
            return Ok(self.deliver(Operand::Constant(Value::closure(function, [])), position));
        }
        let known = Known::Closure(function.clone(), captures.clone().into());
        let register = self.function.compute(|result| Instruction::Closure(result, function, captures));
        self.function.known.insert(register, known);
        Ok(self.deliver(Operand::Copy(register), position))
    }

    fn lambda(&mut self, e: &Expr, position: Position) -> Result<Operand> {
        let (mut parameters, mut body) = (Vec::new(), e);
        while let Some(binder) = body.as_lambda() {
            parameters.push(Local::new(binder.name, binder.info, binder.ty.instantiate(&parameters)));
            body = &binder.body;
        }
        let body = body.instantiate(&parameters);
        // An action that is secretly a function takes its state at once, which saves a closure.
        let ty = self.meta.infer(&body)?;
        let hidden = if ty.as_pi().is_some() { Vec::new() } else { telescope(self.meta, &ty, usize::MAX)?.0 };
        let args: Vec<Expr> = hidden.iter().map(Local::expr).collect();
        parameters.extend(hidden);
        self.closure(&parameters, &body, &args, position)
    }

    /// A closure for `partial`, which lacks `missing` arguments.
    fn eta_expand(&mut self, partial: &Expr, missing: usize, position: Position) -> Result<Operand> {
        let ty = self.meta.infer(partial)?;
        let (parameters, _) = telescope(self.meta, &ty, missing)?;
        if parameters.len() < missing {
            return Err(Error::expected("a function"));
        }
        self.closure(&parameters, &partial.apply(&parameters), &[], position)
    }

    /// Adds a call, given as a function of the register for its result.
    fn emit_call(&mut self, position: Position, call: impl FnOnce(Option<u32>) -> Instruction) -> Operand {
        if position == Position::Inner {
            return Operand::Copy(self.function.compute(|result| call(Some(result))));
        }
        self.function.code.push(call(None));
        Operand::ERASED
    }

    /// Applies a run-time value, which takes erased arguments like any others.
    fn apply(&mut self, function: Operand, args: &[Expr], position: Position) -> Result<Operand> {
        if args.is_empty() {
            return Ok(self.deliver(function, position));
        }
        let operands = args.iter().map(|arg| self.argument(arg)).collect::<Result<Operands>>()?;
        Ok(match self.function.known(&function) {
            Some(Known::Closure(callee, held)) if held.len() + operands.len() == callee.arity => {
                let operands = held.iter().cloned().chain(operands).collect();
                self.emit_call(position, |result| Instruction::Call(result, callee, operands))
            }
            _ => self.emit_call(position, |result| Instruction::Apply(result, function, operands)),
        })
    }
}
