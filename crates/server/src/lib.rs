//! The editor and REPL protocols. Internal to Hygge.
