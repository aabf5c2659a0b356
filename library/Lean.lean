-- What `import Lean` adds: the interface for elaborators and tactics written in Lean.
import Lean.HashMap
import Lean.HashSet
import Lean.Names
import Lean.Expr
import Lean.Traversal
import Lean.Environment
import Lean.Message
import Lean.Core
import Lean.Meta
import Lean.Builders
import Lean.Term
import Lean.Tactic
import Lean.Command
import Lean.Matching
