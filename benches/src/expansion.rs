//! Expansion workloads. Each does the same in Lean and in Scheme.

use crate::lines;

pub struct Workload {
    pub name: &'static str,
    /// The size that the table uses.
    pub size: usize,
    pub lean: fn(usize) -> String,
    pub scheme: fn(usize) -> String,
}

const LEAN_EITHER: &str =
    "macro \"either \" a:term:max b:term:max : term => `(let tmp := $a; if tmp then tmp else $b)\n";
const SCHEME_EITHER: &str = "(define-syntax either (syntax-rules () ((_ a b) (let ((tmp a)) (if tmp tmp b)))))\n";

const LEAN_ANY: &str = "syntax \"any[\" term,* \"]\" : term
macro_rules
  | `(any[$e]) => `($e)
  | `(any[$e, $rest,*]) => `(let tmp := $e; if tmp then tmp else any[$rest,*])
";
const SCHEME_ANY: &str =
    "(define-syntax any (syntax-rules () ((_ e) e) ((_ e rest ...) (let ((tmp e)) (if tmp tmp (any rest ...))))))\n";

const LEAN_NEST: &str = "open Lean in
macro \"nest \" depth:num e:term:max : term => do
  let mut body := e
  for _ in [0:depth.getNat] do
    body ← withFreshMacroScope `(fun x => $body)
  return body
";
const SCHEME_NEST: &str = "(define-syntax (nest call)
  (syntax-case call ()
    ((_ depth e)
     (let loop ((left (syntax->datum #'depth)) (body #'e))
       (if (= left 0)
           body
           (with-syntax (((x) (generate-temporaries '(x))) (body body))
             (loop (- left 1) #'(lambda (x) body))))))))
";

/// `depth` calls of `either`, each in the one before.
fn either(depth: usize) -> String {
    format!("{}x{}", "(either x ".repeat(depth), ")".repeat(depth))
}

/// `count` definitions, each `depth` nested calls of a macro that binds a temporary.
pub fn nested_calls(count: usize, depth: usize) -> String {
    LEAN_EITHER.to_owned() + &lines(count, |n| format!("def d{n} (x : Bool) := {}", either(depth)))
}

/// `count` calls of a recursive macro over `width` arguments.
pub fn recursive_calls(count: usize, width: usize) -> String {
    LEAN_ANY.to_owned() + &lines(count, |n| format!("def d{n} (x : Bool) := any[{}]", vec!["x"; width].join(", ")))
}

/// A thousand steps, each of which passes on a term of `size` identifiers, `count` times over.
pub fn large_input(count: usize, size: usize) -> String {
    let passes = format!("{}(f {})", "pass ".repeat(1000), vec!["x"; size].join(" "));
    "macro \"pass \" e:term : term => `(id $e)\n".to_owned() + &lines(count, |n| format!("def d{n} f x := {passes}"))
}

pub const WORKLOADS: [Workload; 5] = [
    Workload {
        name: "definitions of five nested calls",
        size: 20_000,
        lean: |count| nested_calls(count, 5),
        scheme: |count| SCHEME_EITHER.to_owned() + &lines(count, |n| format!("(define (d{n} x) {})", either(5))),
    },
    Workload {
        name: "recursive calls over 200 arguments",
        size: 200,
        lean: |count| recursive_calls(count, 200),
        scheme: |count| {
            SCHEME_ANY.to_owned() + &lines(count, |n| format!("(define (d{n} x) (any{}))", " x".repeat(200)))
        },
    },
    Workload {
        name: "macros, each used once",
        size: 5_000,
        lean: |count| {
            lines(count, |n| {
                format!(
                    "macro \"m{n} \" e:term:max : term => `(let tmp := $e; if tmp then tmp else {n})\n\
                     def d{n} (x : Bool) := m{n} x"
                )
            })
        },
        scheme: |count| {
            lines(count, |n| {
                format!(
                    "(define-syntax m{n} (syntax-rules () ((_ e) (let ((tmp e)) (if tmp tmp {n})))))\n\
                     (define (d{n} x) (m{n} x))"
                )
            })
        },
    },
    Workload {
        name: "macros declared by a macro",
        size: 3_000,
        lean: |count| {
            "macro \"declare \" token:str value:term:max : command =>
  `(macro $token:str e:term:max : term => `(let tmp := $$e; if tmp then tmp else $value))\n"
                .to_owned()
                + &lines(count, |n| format!("declare \"m{n}\" {n}\ndef d{n} (x : Bool) := m{n} x"))
        },
        scheme: |count| {
            "(define-syntax declare (syntax-rules () ((_ name value)
  (define-syntax name (syntax-rules () ((_ e) (let ((tmp e)) (if tmp tmp value))))))))\n"
                .to_owned()
                + &lines(count, |n| format!("(declare m{n} {n})\n(define (d{n} x) (m{n} x))"))
        },
    },
    Workload {
        name: "procedural calls with 40 fresh binders",
        size: 2_000,
        lean: |count| LEAN_NEST.to_owned() + &lines(count, |n| format!("def d{n} (x : Bool) := nest 40 x")),
        scheme: |count| SCHEME_NEST.to_owned() + &lines(count, |n| format!("(define (d{n} x) (nest 40 x))")),
    },
];

/// A Chez Scheme script that reads and expands each form of the file named on its command line.
pub const CHEZ_DRIVER: &str = "(let ((in (open-input-file (cadr (command-line)))))
  (do ((form (read in) (read in))) ((eof-object? form)) (expand form)))
";

/// The same for Racket, whose `expand` alone would not put a macro into force.
pub const RACKET_DRIVER: &str = "#lang racket/base
(parameterize ([current-namespace (make-base-namespace)])
  (namespace-require '(for-syntax racket/base))
  (for ([form (in-port read (open-input-file (vector-ref (current-command-line-arguments) 0)))])
    (define expanded (expand form))
    (when (eq? (syntax-e (car (syntax-e expanded))) 'define-syntaxes)
      (eval expanded))))
";
