//! The kernel's reasons to reject, and the rules next to them, on terms built by hand.

use hygge_kernel::BinderInfo::Explicit;
use hygge_kernel::KernelError::*;
use hygge_kernel::*;
use hygge_name::Name;

macro_rules! rejects {
    ($($test:ident: $declaration:expr => $error:pat,)*) => {$(
        #[test]
        fn $test() {
            let mut env = base();
            let before = env.names();
            let outcome = env.add($declaration);
            assert!(matches!(outcome, Err($error)), "{outcome:?}");
            assert_eq!(env.names(), before);
        }
    )*};
}

mod assumptions;
mod inductive;
mod literals;
mod terms;

fn n(text: &str) -> Name {
    Name::dotted(text)
}

fn c(text: &str) -> Expr {
    Expr::named(n(text))
}

fn ty() -> Expr {
    Expr::sort(Level::one())
}

fn var(name: &str, ty: &Expr) -> Local {
    Local::new(n(name), Explicit, ty.clone())
}

fn inductive(name: &str, param_count: usize, sort: Expr, constructors: &[(&str, Expr)]) -> Declaration {
    let constructors = constructors.iter().map(|(short, ty)| (n(name).child(short), ty.clone())).collect();
    let types = vec![InductiveType { name: n(name), ty: sort, constructors }];
    Declaration::Inductive(InductiveDeclaration { level_params: Vec::new(), param_count, types, is_unsafe: false })
}

/// `declaration` with the universe parameter `u`.
fn polymorphic(declaration: Declaration) -> Declaration {
    match declaration {
        Declaration::Inductive(group) => {
            Declaration::Inductive(InductiveDeclaration { level_params: vec![n("u")], ..group })
        }
        Declaration::Constant(constant) => Declaration::Constant(Constant { level_params: vec![n("u")], ..constant }),
        other => other,
    }
}

fn u() -> Level {
    Level::param(n("u"))
}

fn with(declarations: impl IntoIterator<Item = Declaration>) -> Environment {
    let mut env = base();
    declarations.into_iter().for_each(|declaration| env.add(declaration).unwrap());
    env
}

fn constant(name: &str, ty: Expr, value: Expr) -> Constant {
    Constant::new(n(name), Vec::new(), ty, ConstantKind::Definition(value, UnfoldHint::Height(1)))
}

fn def(name: &str, ty: Expr, value: Expr) -> Declaration {
    Declaration::Constant(constant(name, ty, value))
}

fn axiom(name: &str, levels: &[&str], ty: Expr) -> Declaration {
    Declaration::Constant(Constant::new(
        n(name),
        levels.iter().map(|level| n(level)).collect(),
        ty,
        ConstantKind::Axiom,
    ))
}

/// `Empty`, `Bit`, `Box α`, the propositions `Either` and `Hidden`, and `Same a b` on bits.
fn base() -> Environment {
    let (alpha, a) = (var("α", &ty()), var("a", &c("Bit")));
    let boxed = alpha.expr().arrow(&c("Box").app(&alpha)).pi_over(std::slice::from_ref(&alpha));
    let refl = c("Same").apply([&a, &a]).pi_over(std::slice::from_ref(&a));
    let mut env = Environment::default();
    for declaration in [
        inductive("Empty", 0, ty(), &[]),
        inductive("Bit", 0, ty(), &[("off", c("Bit")), ("on", c("Bit"))]),
        inductive("Box", 1, ty().arrow(&ty()), &[("mk", boxed)]),
        inductive("Either", 0, Expr::prop(), &[("left", c("Either")), ("right", c("Either"))]),
        inductive("Hidden", 0, Expr::prop(), &[("mk", c("Bit").arrow(&c("Hidden")))]),
        inductive("Same", 1, c("Bit").arrow(&c("Bit").arrow(&Expr::prop())), &[("refl", refl)]),
    ] {
        env.add(declaration).unwrap();
    }
    env
}

fn equal(env: &Environment, a: &Expr, b: &Expr) -> bool {
    TypeChecker::new(env, false).is_def_eq(a, b).unwrap()
}
