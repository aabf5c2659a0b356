-- Facts about containers and text.
import Init.Data.Option.Lemmas
import Init.Data.Pairs
import Init.Data.GetElemLemmas
import Init.Data.OrdLemmas
import Init.Data.List.Lemmas.Append
import Init.Data.List.Lemmas.Map
import Init.Data.List.Lemmas.Fold
import Init.Data.List.Lemmas.Index
import Init.Data.List.Lemmas.TakeDrop
import Init.Data.List.Lemmas.Zip
import Init.Data.List.Lemmas.Search
import Init.Data.List.Lemmas.Sublist
import Init.Data.List.Lemmas.Perm
import Init.Data.List.Lemmas.Sort
import Init.Data.Array.Lemmas
import Init.Data.String.Lemmas
import Init.Data.Vector
