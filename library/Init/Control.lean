-- Monads, their transformers, and loops.
import Init.Control.Monad
import Init.Control.Lift
import Init.Control.Except
import Init.Control.Option
import Init.Control.Reader
import Init.Control.State
import Init.Control.EState
import Init.Control.Loops
import Init.Control.List
import Init.Control.Array
import Init.Control.Range
import Init.Control.Statements
import Init.Control.Lawful
import Init.Control.LawfulInstances
import Init.Control.Continuations
import Init.Control.LoopLemmas
