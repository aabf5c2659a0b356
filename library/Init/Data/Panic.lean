/-! Failing at run time. To the logic a panic is the default value of its type. -/

/-- Running this reports the message and goes on with the default value. -/
def panicCore {α : Sort u} [Inhabited α] (msg : String) : α := default

def panic {α : Sort u} [Inhabited α] (msg : String) : α := panicCore msg

def outOfBounds {α : Sort u} [Inhabited α] : α := panic "index out of bounds"

macro:lead "panic! " msg:term:arg : term => `(panic $msg)

macro:lead "unreachable!" : term => `(panic "unreachable code has been reached")
