-- The simplifier's syntax, and the lemmas that it cannot do without.
import Init.Simp.Syntax
import Init.Simp.Lemmas
import Init.Simp.Conv
