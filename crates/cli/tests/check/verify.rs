//! `hygge verify` on files that are forged, damaged or hostile.

use crate::export::export;
use crate::{Project, finish};

const HEADER: &str = r#"{"meta":{"format":{"version":"3.1.0"}}}
{"in":1,"str":{"pre":0,"str":"a"}}
{"in":2,"str":{"pre":0,"str":"b"}}
{"ie":0,"sort":0}
"#;

pub fn verify(flags: &[&str], text: &str) -> (i32, String) {
    let project = Project::new(&[]);
    finish(project.command().arg("verify").args(flags).arg("-"), text.as_bytes())
}

#[track_caller]
fn rejects_with(flags: &[&str], text: &str, reason: &str) {
    let (status, output) = verify(flags, text);
    assert!(status == 1 && output.contains(reason) && output.len() < 2000, "{status}: {output}");
}

#[track_caller]
fn rejects(text: &str, reason: &str) {
    rejects_with(&[], text, reason);
}

fn axiom(ty: usize) -> String {
    format!("{{\"axiom\":{{\"name\":1,\"levelParams\":[],\"type\":{ty},\"isUnsafe\":false}}}}\n")
}

fn definition(name: usize, value: usize, safety: &str) -> String {
    format!(r#"{{"name":{name},"levelParams":[],"type":0,"value":{value},"hints":"abbrev","safety":"{safety}"}}"#)
}

/// `text` with the last `from` replaced.
fn tamper(text: &str, from: &str, to: &str) -> String {
    let (before, after) = text.rsplit_once(from).unwrap();
    [before, to, after].concat()
}

#[test]
fn damaged_files() {
    rejects("", "`meta`");
    rejects("1 #NS 0 Nat\n", "`meta`");
    rejects(&HEADER.replace("3.1.0", "4.0.0"), "not supported");
    rejects(HEADER, "truncated");
    rejects(&format!("{HEADER}{}", &axiom(0)[..20]), "truncated");
    for (line, reason) in [
        (r#"{"ie":1,"app":{"fn":1,"arg":1}}"#, "<stdin>:5: error: expression 1 is not defined"),
        (r#"{"in":3,"str":{"pre":18446744073709551615,"str":""}}"#, "is not defined"),
        (r#"{"ie":0,"bvar":0}"#, "defined twice"),
        (r#"{"ie":1,"bvar":4294967296}"#, "malformed"),
        (r#"{"ie":1,"bvar":0,"sort":0}"#, "only one thing"),
        (r#"{"il":1,"bvar":0}"#, "malformed"),
        (r#"{"ie":1,"natVal":"-1"}"#, "decimal digits"),
        (&"[".repeat(100_000), "malformed"),
    ] {
        rejects(&format!("{HEADER}{line}\n{}", axiom(0)), reason);
    }
    assert_eq!(verify(&[], &format!("{HEADER}{{\"ie\":4000000000,\"sort\":0}}\n{}", axiom(4_000_000_000))).0, 0);
}

#[test]
fn deep_and_exponential_terms() {
    let tower = |height: usize, line: &dyn Fn(usize) -> String| {
        format!("{HEADER}{}", (0..height).map(|below| line(below) + "\n").collect::<String>())
    };
    let deep = tower(300_000, &|i| format!(r#"{{"ie":{},"proj":{{"typeName":1,"idx":0,"struct":{i}}}}}"#, i + 1));
    rejects(&(deep + &axiom(300_000)), "recursion depth");
    let arrows = tower(200, &|i| {
        format!(r#"{{"ie":{},"forallE":{{"name":1,"type":{i},"body":{i},"binderInfo":"default"}}}}"#, i + 1)
    });
    rejects(&format!("{arrows}{{\"def\":{}}}", definition(1, 200, "safe")), "`a` is rejected: type mismatch");
    let levels = tower(200, &|i| format!(r#"{{"il":{},"max":[{i},{i}]}}"#, i + 1));
    rejects(&format!("{levels}{{\"ie\":1,\"sort\":200}}\n{}", axiom(1)), "universe level");
}

#[test]
fn circular_definitions_must_be_unsafe_and_stay_apart() {
    let mentions = format!(
        "{HEADER}{}",
        r#"{"ie":1,"const":{"name":1,"us":[]}}
{"ie":2,"const":{"name":2,"us":[]}}
{"in":3,"str":{"pre":0,"str":"c"}}
"#
    );
    let block = |safety| [definition(1, 2, safety), definition(2, 1, safety)];
    let one_by_one = |safety| block(safety).map(|one| format!("{{\"def\":{one}}}\n")).concat();
    let as_in_format_3_0 = |safety| format!("{{\"def\":[{}]}}\n", block(safety).join(","));
    rejects(&(mentions.clone() + &one_by_one("safe")), "unknown constant `b`");
    rejects(&format!("{mentions}{{\"def\":{}}}", definition(1, 2, "unsafe")), "unknown constant `b`");
    for circle in [one_by_one("unsafe"), one_by_one("partial"), as_in_format_3_0("unsafe")] {
        assert!(verify(&[], &(mentions.clone() + &circle)).1.contains("accepted: 2 declarations (2 unsafe"));
        rejects(&format!("{mentions}{circle}{{\"def\":{}}}", definition(3, 1, "safe")), "uses the unsafe");
    }
}

#[test]
fn format_3_0() {
    let renamed = [("types", "inductiveVals"), ("recs", "recursorVals"), ("axiom", "axiomInfo"), ("quot", "quotInfo")];
    let text = export("theorem t : @Quot.sound.{1} = @Quot.sound := rfl").replace("3.1.0", "3.0.0");
    let text =
        renamed.iter().fold(text, |text, (new, old)| text.replace(&format!("\"{new}\":"), &format!("\"{old}\":")));
    assert_eq!(verify(&[], &text.replace(r#"],"ctors":[{"#, r#"],"constructorVals":[{"#)).0, 0);
}

#[test]
fn what_the_kernel_derives_is_compared() {
    let text = export("inductive Tree | node (children : List Tree)\ndef q := @Quot.lift");
    for (from, to, reason) in [
        (r#""k":true"#, r#""k":false"#, "`k` for `Eq.rec`"),
        (r#""nfields":2"#, r#""nfields":1"#, "`rules`"),
        (r#""rhs":"#, r#""rhs":0,"was":"#, "`rules`"),
        (r#""numNested":1"#, r#""numNested":0"#, "`numNested` for `Tree`"),
        (r#""cidx":1"#, r#""cidx":0"#, "`cidx`"),
        (r#""recs":["#, r#""recs":[],"was":["#, "does not state"),
        (r#""str":"rec""#, r#""str":"other""#, ".other`, which the kernel does not derive"),
        (r#""kind":"lift""#, r#""kind":"ind""#, "`kind` for `Quot.lift`"),
        (r#""str":"Eq""#, r#""str":"Same""#, "need `Eq`"),
    ] {
        rejects(&tamper(&text, from, to), reason);
    }
    let lift = text.lines().find(|line| line.contains(r#""kind":"lift""#)).unwrap();
    rejects(&text.replace(lift, &lift.replace(r#""type":"#, r#""type":0,"was":"#)), "`type` for `Quot.lift`");
}

#[test]
fn assumptions() {
    let with_sorry = export("theorem t : False := sorry");
    assert!(verify(&[], &with_sorry).1.contains("axioms: sorryAx"));
    rejects_with(&["--deny-sorry"], &with_sorry, "`t` depends on `sorry`");
    let forged = export("axiom forged : False\ntheorem t : False := forged").replace("forged", "propext");
    rejects_with(&["--allow-axioms", "propext"], &forged, "`propext` is not Lean's axiom");
    let over_a_forged_iff = export("inductive Both (a b : Prop) : Prop | intro\naxiom forged {a b} : Both a b → a = b");
    let over_a_forged_iff = over_a_forged_iff.replace("forged", "propext").replace("Both", "Iff");
    rejects_with(&["--allow-axioms", "propext"], &over_a_forged_iff, "declares `Iff.intro` differently");
}
