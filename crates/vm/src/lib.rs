//! Erases and runs Lean programs. Internal to Hygge.
