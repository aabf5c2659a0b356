/-! Paths, and the commonest operations on files. A program that uses those checks, but stops when it reaches one. -/

structure System.FilePath where
  toString : String
  deriving Inhabited, DecidableEq

namespace System.FilePath

def join (p sub : FilePath) : FilePath := if sub.toString.startsWith "/" then sub else ⟨p.toString ++ "/" ++ sub.toString⟩

instance : Coe String FilePath := ⟨mk⟩
instance : ToString FilePath := ⟨FilePath.toString⟩
instance : Repr FilePath := ⟨fun p => Repr.addAppParen ("FilePath.mk " ++ repr p.toString)⟩
instance : Div FilePath := ⟨join⟩
instance : HDiv FilePath String FilePath := ⟨fun p sub => p.join ⟨sub⟩⟩

end System.FilePath

open System (FilePath)

/-- Stops the program with an error that it cannot catch. -/
opaque IO.unavailable {ε α : Type} (what : String) : EIO ε α

def System.FilePath.pathExists (p : FilePath) : BaseIO Bool := IO.unavailable "System.FilePath.pathExists"
def System.FilePath.isDir (p : FilePath) : BaseIO Bool := IO.unavailable "System.FilePath.isDir"
def IO.FS.readFile (fname : FilePath) : IO String := IO.unavailable "IO.FS.readFile"
def IO.FS.lines (fname : FilePath) : IO (Array String) := IO.unavailable "IO.FS.lines"
def IO.FS.writeFile (fname : FilePath) (content : String) : IO Unit := IO.unavailable "IO.FS.writeFile"
def IO.FS.removeFile (fname : FilePath) : IO Unit := IO.unavailable "IO.FS.removeFile"
def IO.FS.createDirAll (p : FilePath) : IO Unit := IO.unavailable "IO.FS.createDirAll"
def IO.currentDir : IO FilePath := IO.unavailable "IO.currentDir"
def IO.getEnv (var : String) : BaseIO (Option String) := IO.unavailable "IO.getEnv"
