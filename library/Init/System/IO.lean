/-! The console, the clock and random numbers. A program has no access to files, processes or the network. -/

universe u

instance : ToString UInt8 := ⟨fun n => toString n.toNat⟩
instance : ToString UInt16 := ⟨fun n => toString n.toNat⟩
instance : ToString UInt32 := ⟨fun n => toString n.toNat⟩
instance : ToString UInt64 := ⟨fun n => toString n.toNat⟩
instance : ToString USize := ⟨fun n => toString n.toNat⟩
instance : ToString Float := ⟨Float.toString⟩
instance : Repr UInt8 := ⟨fun n _ => repr n.toNat⟩
instance : Repr UInt16 := ⟨fun n _ => repr n.toNat⟩
instance : Repr UInt32 := ⟨fun n _ => repr n.toNat⟩
instance : Repr UInt64 := ⟨fun n _ => repr n.toNat⟩
instance : Repr USize := ⟨fun n _ => repr n.toNat⟩
instance : Repr Float := ⟨fun x prec => if x < 0 then Repr.addAppParen (.text x.toString) prec else .text x.toString⟩
instance : ReprAtom UInt8 := ⟨⟩
instance : ReprAtom UInt16 := ⟨⟩
instance : ReprAtom UInt32 := ⟨⟩
instance : ReprAtom UInt64 := ⟨⟩
instance : ReprAtom USize := ⟨⟩
instance : ReprAtom Float := ⟨⟩

namespace IO

protected def Error.toString : Error → String
  | .otherError code details => details ++ " (error code: " ++ toString code ++ ")"
  | .unexpectedEof => "end of file"
  | .userError msg => msg

instance : ToString Error := ⟨Error.toString⟩

def ofExcept {ε : Type u} {α : Type} [ToString ε] : Except ε α → IO α
  | .ok a => pure a
  | .error e => throw (userError (toString e))

opaque Console.write (text : String) (isError : Bool) : IO Unit
opaque Console.flush : IO Unit
opaque Console.readLine : IO String

structure FS.Stream where
  flush : IO Unit
  /-- The next line with its line break, or `""` at the end of the input. -/
  getLine : IO String
  putStr : String → IO Unit

def FS.Stream.putStrLn (strm : FS.Stream) (s : String) : IO Unit := strm.putStr (s.push '\n')

private def output (isError : Bool) : FS.Stream where
  flush := Console.flush
  getLine := throw (userError "this stream cannot be read")
  putStr text := Console.write text isError

def getStdout : BaseIO FS.Stream := pure (output false)

def getStderr : BaseIO FS.Stream := pure (output true)

def getStdin : BaseIO FS.Stream :=
  pure { flush := pure (), getLine := Console.readLine, putStr := fun _ => throw (userError "this stream cannot be written") }

variable {α : Type u} [ToString α]

def print (s : α) : IO Unit := Console.write (toString s) false

def println (s : α) : IO Unit := Console.write ((toString s).push '\n') false

def eprint (s : α) : IO Unit := Console.write (toString s) true

def eprintln (s : α) : IO Unit := Console.write ((toString s).push '\n') true

/-- Nanoseconds since some fixed moment. -/
opaque monoNanosNow : BaseIO Nat

def monoMsNow : BaseIO Nat := (· / 1000000) <$> monoNanosNow

opaque sleep (ms : UInt32) : BaseIO Unit

/-- Ends the program with an exit status. -/
opaque Process.exit {β : Type} : UInt8 → IO β

/-- The state of `IO.rand`, which starts out the same in every run. -/
opaque randomState : BaseIO (Ref Nat)

def setRandSeed (n : Nat) : BaseIO Unit := randomState >>= fun state => state.set n

/-- Appends random bits to `bits`. The low bits of this generator are poor, so each round takes the upper half. -/
private def randomBits : (rounds bits seed : Nat) → Nat × Nat
  | 0, bits, seed => (bits, seed)
  | rounds + 1, bits, seed =>
    let next := (seed * 6364136223846793005 + 1442695040888963407) % 2 ^ 64
    randomBits rounds (bits * 2 ^ 32 + next / 2 ^ 32) next

/-- A pseudo-random number from `lo` to `hi`, both included. -/
def rand (lo hi : Nat) : BaseIO Nat := do
  let count := max lo hi - min lo hi + 1
  let bits ← (← randomState).modifyGet (randomBits (count.log2 / 32 + 2) 0)
  return min lo hi + bits % count

end IO

def timeit {α : Type} (msg : String) (fn : IO α) : IO α :=
  IO.monoMsNow.toIO >>= fun start =>
    tryFinally fn (IO.monoMsNow.toIO >>= fun stop => IO.eprintln (msg ++ " " ++ toString (stop - start) ++ "ms"))
