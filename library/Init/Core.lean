-- What everything else rests on.
import Init.Core.Prelude
import Init.Core.Classes
import Init.Core.Notation
import Init.Core.Tactics
