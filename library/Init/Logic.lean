-- Equality, the connectives, decidability and choice.
import Init.Core.Equality
import Init.Core.Logic
import Init.Core.Decidable
import Init.Core.Coe
import Init.Core.Classical
import Init.Logic.Classes
