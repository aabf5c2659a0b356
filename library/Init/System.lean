-- Machine numbers, and the effects that a program may have.
import Init.System.Unsafe
import Init.System.Loops
import Init.System.UInt
import Init.System.EIO
import Init.System.Ref
import Init.System.Float
import Init.System.IO
import Init.System.Files
import Init.System.SInt
