-- The lemmas from which `omega` builds its proofs.
import Init.Omega.Forms
import Init.Omega.Relations
import Init.Omega.Operations
import Init.Omega.Division
