-- Booleans, natural numbers and integers.
import Init.Data.Bool.Basic
import Init.Data.Nat.Basic
import Init.Data.Nat.Order
import Init.Data.Nat.Div
import Init.Data.Nat.Functions
import Init.Data.Fin.Basic
import Init.Data.Int.Basic
