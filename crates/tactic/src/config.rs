//! The options that a tactic is given: `+flag`, `-flag` and `(option := value)`.

use hygge_elaborator::prelude::*;

/// The options in an `optConfig`, in order. A flag's value is the identifier `true` or `false`.
pub fn config_items(config: &Syntax) -> Vec<(Name, Syntax)> {
    let mut items = Vec::new();
    for item in config.last().children().iter().map(Syntax::last) {
        let [_, option, _, value] = item.parts();
        let option = option.id().erase_scopes();
        if item.is(kind!("Tactic.posConfigItem")) {
            items.push((option, Syntax::ident(name!("true"))));
        } else if item.is(kind!("Tactic.negConfigItem")) {
            items.push((option, Syntax::ident(name!("false"))));
        } else if option == name!("config") && value.is(kind!("Term.structInst")) {
            items.extend(value.parts::<3>()[2].last().elements().filter_map(field));
        } else {
            items.push((option, value.clone()));
        }
    }
    items
}

fn field(field: &Syntax) -> Option<(Name, Syntax)> {
    let definition = field.descendants().find(|part| part.is(kind!("Term.structInstFieldDef")))?;
    Some((field.first()?.first()?.id().erase_scopes(), definition.last().clone()))
}

/// The last component of the constructor that `value` starts with: `pos` for `.pos [1]`.
pub fn constructor_label(value: &Syntax) -> Option<&'static str> {
    value.descendants().find(|part| part.is_ident())?.id().erase_scopes().last_text()
}

pub fn is_set(config: &Syntax, flag: Name) -> bool {
    config_items(config)
        .iter()
        .rfind(|item| item.0 == flag)
        .is_some_and(|item| constructor_label(&item.1) == Some("true"))
}
