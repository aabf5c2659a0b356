-- Well-founded relations, and what recursive definitions need to show that they terminate.
import Init.WellFounded.SizeOf
import Init.WellFounded.Basic
import Init.WellFounded.Relations
import Init.WellFounded.Tactics
