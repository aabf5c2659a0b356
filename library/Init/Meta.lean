-- What macros written in Lean work with.
import Init.Meta.Name
import Init.Meta.Syntax
import Init.Meta.Typed
import Init.Meta.Builders
import Init.Meta.Quotation
import Init.Meta.Macro
