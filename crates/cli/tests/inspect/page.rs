//! The page, in headless Chromium. Each test appends a script that acts like a user and reports.

use crate::{CONST, Folder, SUM, assert_has};
use std::process::Command;

const HELPERS: &str = "
const press = (key) => document.dispatchEvent(new KeyboardEvent('keydown', { key }));
const text = (selector) => [...document.querySelectorAll(selector)].map((part) => part.textContent).join('');
const pointAt = (selector, name) => [...document.querySelectorAll(selector + ' .name')]
  .findLast((part) => part.textContent === name).dispatchEvent(new MouseEvent('mouseover', { bubbles: true }));
";

/// What `script` returns on the page for `source`, as JSON. Nothing where Chromium is not installed.
fn report(source: &str, script: &str) -> Option<String> {
    let folder = Folder::with(source);
    folder.run("expand --syntactic --html page.html");
    let script = format!(
        "<script>{HELPERS} try {{ window.report = JSON.stringify((() => {{ {script} }})()); }} \
         catch (error) {{ window.report = error.stack; }} document.body.textContent = window.report;</script>"
    );
    let page = folder.0.path().join("test.html");
    std::fs::write(&page, folder.read("page.html") + &script).unwrap();
    let is_root = Command::new("id").arg("-u").output().is_ok_and(|id| id.stdout == b"0\n");
    let flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
                 --disable-component-update --disable-sync --dump-dom";
    let mut chromium = Command::new("chromium");
    chromium.args(flags.split_whitespace()).args(is_root.then_some("--no-sandbox"));
    let Ok(output) = chromium.arg(format!("--user-data-dir={}/profile", folder.0.path().display())).arg(page).output()
    else {
        assert!(std::env::var_os("CI").is_none(), "Chromium is not installed");
        eprintln!("skipped: Chromium is not installed");
        return None;
    };
    let dom = String::from_utf8(output.stdout).unwrap();
    let body = dom.split_once("<body>").and_then(|(_, rest)| rest.split_once("</body>")).expect(&dom).0;
    Some(body.trim().replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&"))
}

#[test]
fn stepping_by_key_and_click_and_hovering() {
    let script = "
        const seen = [];
        press('ArrowRight');
        seen.push(text('#state'), text('#state .changed'), text('#source .changed'));
        pointAt('#state', 'x.1{x}');
        seen.push(text('#tip'));
        pointAt('#state', 'x');
        seen.push(text('#tip'));
        document.getElementById('next').click();
        seen.push(text('#state'));
        press('ArrowLeft');
        press('ArrowLeft');
        return [...seen, text('#state')];";
    let expected = [
        "def y : Nat → Nat := fun x.1{x} => x",
        "fun x.1{x} => x",
        "const x",
        "Binds a variable, on line 3.Scope 1: introduced by const x on line 3.",
        "The global x, declared on line 1.No macro call gave it a scope.",
        "def y : Nat → Nat := fun x.1 => x",
        "def y : Nat → Nat := const x",
    ];
    let Some(seen) = report(CONST, script) else { return };
    assert_eq!(seen, serde_json::json!(expected).to_string());
}

#[test]
fn source_text_stays_text() {
    let source = "macro \"evil\" : term => `(fun «<img src=x onerror=window.hit=1>» => \"</script><!--<script>\")
def «</pre><img src=x onerror=window.hit=2>» := evil -- </script><script>window.hit=3</script> @SCRIPT@
def broken := «<img src=x>»";
    let script = "
        press('ArrowRight');
        pointAt('#state', '«<img src=x onerror=window.hit=1>».1');
        const state = text('#state');
        press('End');
        return [window.hit ?? 0, document.images.length, state, text('#errors'), text('#source')];";
    let Some(seen) = report(source, script) else { return };
    assert!(seen.starts_with("[0,0,"), "{seen}");
    for part in ["</script><!--<script>", "Unknown identifier `«<img src=x>»`", "window.hit=3</script> @SCRIPT@"] {
        assert_has(&seen, part);
    }
}

#[test]
fn ten_thousand_steps_draw_few_elements() {
    let calls: String = (0..100).map(|n| format!("def d{n} := sum[{}]\n", ["1"; 100].join(", "))).collect();
    let script = "
        press('End');
        for (let count = 0; count < 40; count++) press('ArrowLeft');
        pointAt('#state', document.querySelector('#state .changed .name').textContent);
        const { max } = document.getElementById('slider');
        return [max, text('#position'), document.querySelectorAll('*').length < 2000, text('.binder') !== ''];";
    let Some(seen) = report(&format!("{SUM}{calls}"), script) else { return };
    assert_eq!(seen, r#"["10199","line 104, step 61 of 100",true,true]"#);
}
