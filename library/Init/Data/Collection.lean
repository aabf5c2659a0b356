/-! The literal `{a, b}` for collections that have `insert` and `singleton`. -/

macro "{" "}" : term => `(EmptyCollection.emptyCollection)

syntax (name := «term{_}») "{" withoutPosition(term,+) "}" : term

macro_rules
  | `({$x:term}) => `(singleton $x)
  | `({$x:term, $xs:term,*}) => `(insert $x {$xs:term,*})

unexpand_rules% Singleton.singleton | `($_ $x) => `({$x:term})
unexpand_rules% Insert.insert | `($_ $x {$xs:term,*}) => `({$x:term, $xs:term,*})
