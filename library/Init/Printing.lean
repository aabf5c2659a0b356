-- Values as text: `ToString`, `Format` and `Repr`.
import Init.Printing.Text
import Init.Printing.Format
import Init.Printing.Layout
import Init.Printing.Repr
import Init.Printing.ToString
import Init.Printing.Interpolation
import Init.Printing.Deriving
