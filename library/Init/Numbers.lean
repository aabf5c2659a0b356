-- Booleans, natural numbers and integers.
import Init.Data.Bool.Basic
import Init.Data.Nat.Basic
import Init.Data.Nat.Order
import Init.Data.Bool.Lemmas
import Init.Data.Bool.BEq
import Init.Data.Nat.Compare
import Init.Data.Nat.Add
import Init.Data.Nat.Sub
import Init.Data.Nat.Mul
import Init.Data.Nat.MinMax
import Init.Data.Nat.Div
import Init.Data.Nat.Functions
import Init.Data.Fin.Basic
import Init.Data.Int.Basic
