//! Any bytes are accepted or rejected as an export file, and what was accepted survives being exported again.

#![no_main]

use hygge_export::{export, verify};
use hygge_limits::Budget;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // A small budget, so that whatever takes long is a loop that is not metered.
    match verify(bytes, Budget { heartbeats: 1000, ..Budget::default() }) {
        Err(rejection) => assert!(!rejection.to_string().is_empty()),
        Ok(env) => {
            let mut again = Vec::new();
            export(&env, &env.names(), &mut again).expect("writing to memory");
            verify(&again[..], Budget::default()).unwrap_or_else(|rejection| panic!("{rejection}"));
        }
    }
});
