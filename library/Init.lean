-- The core library, by area. Each file is checked after those it imports, and sees all that came before.
import Init.Core
import Init.Tactics
import Init.Simp
import Init.Logic
import Init.Numbers
import Init.Omega
import Init.WellFounded
import Init.Data
import Init.Control
import Init.Printing
import Init.System
import Init.Meta
import Init.Lemmas
import Init.WellFounded.Containers
import Init.Simp.Marks
