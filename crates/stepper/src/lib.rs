//! Shows what macros did and what they cost. Internal to Hygge.
