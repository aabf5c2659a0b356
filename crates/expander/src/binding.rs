//! Which parts of each core form bind names, and which parts see those names.
//!
//! This is all that the precheck and a stand-alone expander need to know about core forms.

use hygge_name::name;
use hygge_syntax::{Syntax, kind};

/// One step of a walk through a core form. What is bound stays bound until the enclosing
/// [`Step::Leave`], or else until the end of the form.
pub enum Step<'a> {
    /// A term in the current scope.
    Term(&'a Syntax),
    /// An identifier that is bound from here on.
    Bind(&'a Syntax),
    /// A pattern, whose identifiers are bound unless they name constructors.
    Pattern(&'a Syntax),
    Enter,
    Leave,
}

use Step::*;

/// The walk through `syntax`, if it is a core form of terms.
pub fn binding_structure(syntax: &Syntax) -> Option<Vec<Step<'_>>> {
    let kind = syntax.kind();
    let form = if kind.parent() == kind!("Term") { kind.last_text()? } else { return None };
    let mut steps = Vec::new();
    let [first, second, third, fourth, fifth, sixth] = syntax.parts();
    match form {
        "app" => {
            steps.push(Term(first));
            arguments(second, &mut steps);
        }
        "pipeProj" => {
            steps.push(Term(first));
            arguments(fourth, &mut steps);
        }
        "proj" | "explicitUniv" => steps.push(Term(first)),
        "type" | "sort" | "prop" | "hole" | "syntheticHole" | "dotIdent" | "cdot" | "doubleQuotedName" => {}
        "paren" | "typeAscription" | "tuple" | "anonymousCtor" | "explicit" | "arrow" | "subst" | "nomatch"
        | "binop" | "binop_lazy" | "binrel" | "binrel_no_prop" | "unop" | "leftact" | "rightact" | "typeOf"
        | "noImplicitLambda" | "coeNotation" | "coeFunNotation" | "coeSortNotation" | "inaccessible" => {
            plain(syntax, &mut steps)
        }
        "show" => {
            steps.extend([Term(second), Term(if third.is(kind!("Term.fromTerm")) { third.last() } else { third })])
        }
        "depArrow" => {
            binder(first, &mut steps);
            steps.push(Term(third));
        }
        "forall" => {
            binders(second, third, &mut steps);
            steps.push(Term(fifth));
        }
        "fun" if second.is(kind!("Term.basicFun")) => {
            let [parameters, ty, _, body] = second.parts();
            binders(parameters, ty, &mut steps);
            steps.push(Term(body));
        }
        "fun" => alternatives(second, &mut steps),
        "match" => {
            steps.extend(fourth.elements().map(|d| Term(if d.is_unquoted() { d } else { d.last() })));
            steps.extend(fourth.elements().filter_map(|d| d.first()?.first()).map(Bind));
            alternatives(sixth, &mut steps);
        }
        "let" | "have" | "letI" | "haveI" => {
            local_definition(third.last(), &mut steps);
            steps.push(Term(fifth));
        }
        "structInst" => {
            plain(second, &mut steps);
            for field in third.last().elements().filter(|field| !field.is_unquoted()) {
                let [label, definition] = field.parts();
                let [parameters, ty, value] = definition.parts();
                steps.push(Enter);
                binders(parameters, ty, &mut steps);
                match () {
                    () if !definition.is_present() => steps.extend(label.first().map(Term)),
                    () if value.is(kind!("Term.structInstFieldEqns")) => alternatives(value.last(), &mut steps),
                    () => steps.push(Term(value.last())),
                }
                steps.push(Leave);
            }
            plain(fifth, &mut steps);
        }
        _ => return None,
    }
    Some(steps)
}

/// A form whose children are all tokens or terms.
fn plain<'a>(syntax: &'a Syntax, steps: &mut Vec<Step<'a>>) {
    for child in syntax.children() {
        if child.is(name!("null")) { plain(child, steps) } else { steps.push(Term(child)) }
    }
}

fn arguments<'a>(list: &'a Syntax, steps: &mut Vec<Step<'a>>) {
    for argument in list.children() {
        let [_, _label, _, value] = argument.parts();
        steps.push(Term(if argument.is(kind!("Term.namedArgument")) { value } else { argument }));
    }
}

fn binders<'a>(list: &'a Syntax, optional_type: &'a Syntax, steps: &mut Vec<Step<'a>>) {
    list.children().iter().for_each(|item| binder(item, steps));
    steps.extend(optional_type.first().map(|spec| Term(if spec.is_unquoted() { spec } else { spec.last() })));
}

fn binder<'a>(binder: &'a Syntax, steps: &mut Vec<Step<'a>>) {
    let [_, names, ty, ascribed] = binder.parts();
    let kind = binder.kind();
    if [kind!("Term.explicitBinder"), kind!("Term.implicitBinder"), kind!("Term.strictImplicitBinder")].contains(&kind)
    {
        plain(ty, steps);
        steps.extend(names.children().iter().map(Bind));
    } else if kind == kind!("Term.instBinder") {
        steps.push(Term(ty));
        steps.extend(names.first().map(Bind));
    } else if kind == kind!("Term.typeAscription") {
        plain(ascribed, steps);
        steps.push(Pattern(names));
    } else {
        steps.push(if binder.is_ident() { Bind(binder) } else { Pattern(binder) });
    }
}

fn alternatives<'a>(alternatives: &'a Syntax, steps: &mut Vec<Step<'a>>) {
    for alternative in alternatives.last().children().iter().filter(|alternative| !alternative.is_unquoted()) {
        let [_, patterns, _, right] = alternative.parts();
        steps.extend([Enter, Pattern(patterns), Term(right), Leave]);
    }
}

fn local_definition<'a>(declaration: &'a Syntax, steps: &mut Vec<Step<'a>>) {
    let [name, parameters, ty] = declaration.parts();
    steps.push(Enter);
    binders(parameters, ty, steps);
    if declaration.is(kind!("Term.letEqnsDecl")) {
        alternatives(declaration.last(), steps);
    } else {
        steps.push(Term(declaration.last()));
    }
    steps.extend([Leave, Pattern(name)]);
}
