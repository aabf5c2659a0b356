//! Kernel declarations to and from the lean4export format. Internal to Hygge.
