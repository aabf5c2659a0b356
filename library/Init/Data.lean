-- Containers and text.
import Init.Data.Prod
import Init.Data.Option.Basic
import Init.Data.List.Basic
import Init.Data.Array.Basic
import Init.Data.String.Basic
import Init.Data.Thunk
import Init.Core.Syntax
