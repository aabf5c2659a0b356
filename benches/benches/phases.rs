//! One benchmark for each phase, inside one process. `cargo bench -p hygge-benches`

use criterion::{Criterion, criterion_group, criterion_main};
use hygge::{Checker, Severity};
use hygge_benches::{checking, expansion};
use hygge_driver::Session;
use hygge_kernel::Constant;
use hygge_parser::Parser;
use std::hint::black_box;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn open(checker: &Checker, text: &str) -> Session {
    checker.open(None, text.as_bytes(), |message, _| panic!("{}", message.text)).expect("no imports")
}

fn finish(mut session: Session) -> Session {
    let source = session.elab.source.clone();
    session.finish(&mut |message| {
        let message = hygge::Diagnostic::new(message, &source);
        assert!(message.severity != Severity::Error, "{}", message.text);
    });
    session
}

fn parsing(criterion: &mut Criterion) {
    let text = checking::definitions(200) + &checking::proofs(200);
    let elab = open(&Checker::new(), "").elab;
    let parse = |offset| Parser::new(&text, &elab.grammar, elab.store.active.clone(), &elab).parse_command(offset);
    criterion.bench_function("parsing", |bencher| {
        bencher.iter(|| std::iter::successors(parse(0), |command| parse(command.next)).map(black_box).count())
    });
}

fn expansion(criterion: &mut Criterion) {
    let checker = Checker::new();
    for workload in expansion::WORKLOADS {
        let text = (workload.lean)(workload.size / 20);
        criterion.bench_function(&format!("expansion/{}", workload.name), |bencher| {
            bencher.iter(|| {
                let mut session = open(&checker, &text);
                hygge_stepper::syntactic::install(&mut session.elab);
                finish(session)
            })
        });
    }
}

fn checking(criterion: &mut Criterion) {
    let checker = Checker::new();
    for (name, text) in [
        ("elaboration", checking::definitions(100)),
        ("tactics", checking::proofs(20)),
        ("kernel/evaluation", checking::evaluation_in_kernel(500)),
        ("vm/calls", checking::fibonacci(25).lean),
        ("vm/arrays", checking::array_sum(200_000).lean),
    ] {
        criterion.bench_function(name, |bencher| bencher.iter(|| finish(open(&checker, &text))));
    }
}

/// Checks finished proofs again, under new names.
fn kernel(criterion: &mut Criterion) {
    let env = finish(open(&Checker::new(), &checking::proofs(20))).elab.env.clone();
    let rename = |constant: &Constant| Constant { name: constant.name.child("again"), ..constant.clone() };
    let copies: Vec<Constant> = env.own_constants().iter().map(|constant| rename(constant)).collect();
    criterion.bench_function("kernel/proofs", |bencher| {
        bencher.iter(|| copies.iter().for_each(|constant| env.check(constant).expect("a checked proof")))
    });
}

criterion_group!(phases, parsing, expansion, checking, kernel);
criterion_main!(phases);
