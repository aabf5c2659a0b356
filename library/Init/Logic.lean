-- Equality, the connectives, decidability and choice.
import Init.Core.Equality
import Init.Core.Logic
import Init.Core.Decidable
import Init.Core.Coe
import Init.Core.Classical
import Init.Logic.Classes
import Init.Logic.Connectives
import Init.Logic.Equality
import Init.Logic.Quantifiers
import Init.Logic.Decidable
import Init.Logic.Conditionals
import Init.Logic.Classical
import Init.Logic.Function
import Init.Logic.Quotient
import Init.Logic.Relation
