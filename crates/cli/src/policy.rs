//! The flags that say what proofs may assume.

use hygge::Checker;
use hygge_kernel::AxiomPolicy;
use hygge_name::Name;

#[derive(clap::Args)]
pub struct Policy {
    /// Make it an error for a declaration to depend on `sorry`
    #[arg(long)]
    deny_sorry: bool,
    /// Make it an error to declare or depend on any axiom but these, `sorry` included. '' allows none
    #[arg(long, value_name = "NAME,…", value_delimiter = ',')]
    allow_axioms: Option<Vec<String>>,
}

impl Policy {
    pub fn impose(&self, checker: &mut Checker) {
        checker.builder().policy = self.read();
        // What is in the cache is believed unchecked, and whoever asks for a policy believes nothing.
        if !checker.builder().policy.allows_everything() {
            checker.set_cache(false);
        }
    }

    pub fn read(&self) -> AxiomPolicy {
        let names = |texts: &Vec<String>| {
            texts.iter().map(|text| text.trim()).filter(|text| !text.is_empty()).map(Name::dotted).collect()
        };
        AxiomPolicy { deny_sorry: self.deny_sorry, allowed: self.allow_axioms.as_ref().map(names) }
    }
}
