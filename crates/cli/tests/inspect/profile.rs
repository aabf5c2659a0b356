//! The counts of `hygge profile`, and the shape of its times.

use crate::{Folder, SUM, assert_has, json, output};
use serde_json::Value;

fn text() -> String {
    format!("{SUM}def a := sum[1, 2, 3]\ndef b := sum[a]\nexample : a = 6 := by decide\n#eval b")
}

fn counts(profile: &Value) -> Vec<String> {
    let row =
        |row: &Value| format!("{} {} {} {}", row["macro"], row["calls"], row["nodesBuilt"], row["deepestNesting"]);
    profile["macros"].as_array().unwrap().iter().map(row).collect()
}

#[test]
fn counts_are_exact_and_repeat() {
    let profile = json("profile --json", &text());
    assert_eq!(counts(&profile), counts(&json("profile --json", &text())));
    let sum = &profile["macros"][0];
    assert_eq!([&sum["calls"], &sum["deepestNesting"], &sum["definition"]["line"]], [4, 3, 3]);
    assert_eq!([&sum["rules"][0]["calls"], &sum["rules"][1]["calls"]], [2, 2]);
    // The application, its head, its list of arguments, and the call's argument is not new.
    let single = json("profile --json", "macro \"next \" e:term : term => `(Nat.succ $e)\ndef n := next (1)");
    assert!(counts(&single).contains(&"\"termNext_\" 1 3 1".to_owned()), "{single}");
}

#[test]
fn every_phase_is_met_and_they_add_up() {
    let profile = json("profile --json", &text());
    let phases: Vec<f64> = profile["phasesMs"].as_object().unwrap().values().map(|ms| ms.as_f64().unwrap()).collect();
    assert!(phases.len() == 6 && phases.iter().all(|&ms| ms > 0.0));
    assert!((phases.iter().sum::<f64>() - profile["totalMs"].as_f64().unwrap()).abs() < 1e-6);
    assert_has(&output("profile", &text()), "Main.lean:3\n");
}

#[test]
fn the_frames_of_a_trace_nest() {
    let folder = Folder::with(&text());
    assert_eq!(folder.run("profile --trace trace.json").0, 0);
    let trace: Value = serde_json::from_str(&folder.read("trace.json")).unwrap();
    let (events, mut open) = (trace["traceEvents"].as_array().unwrap(), Vec::new());
    for event in events {
        let [start, length] = ["ts", "dur"].map(|field| (event[field].as_f64().unwrap() * 1000.0).round() as u64);
        open.retain(|&end| end > start);
        assert!(event["ph"] == "X" && open.iter().all(|&end| start + length <= end), "{event}");
        open.push(start + length);
    }
    assert_eq!(events.iter().filter(|event| event["name"] == "termSum[_]").count(), 4);
}

#[test]
fn the_lean_file_is_not_overwritten() {
    let folder = Folder::with(SUM);
    assert_eq!([folder.run("profile --trace ./Main.lean").0, folder.run("expand --html Main.lean").0], [2, 2]);
    assert_eq!(folder.read("Main.lean"), SUM);
}
