-- The syntax of the further tactics, and the macros over them.
import Init.Tactics.Syntax
import Init.Tactics.Macros
import Init.Tactics.Extensionality
