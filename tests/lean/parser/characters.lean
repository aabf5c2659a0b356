/-! Characters that editors and word processors slip in are named. -/

def tab :=
	1
--^ error: expected token: tabs are not allowed; indent with spaces
def noBreak := 1
--^ error: expected token: this is a no-break space; use an ordinary one (U+00A0)
def thin := 1
--^ error: expected token: this is an unusual kind of space; use an ordinary one (U+2009)
def invisible :=​ 1
--^ error: expected token: this is an invisible character; delete it (U+200B)
def joined := ﻿1
--^ error: expected token: a byte-order mark is only allowed at the start of a file (U+FEFF)
def apostrophe (h’ : Nat) := 1
--^ error: expected token: this is a curly quote; use a straight one (U+2019)
def minus := (2 − 1)
--^ error: expected token: this is a typographic dash; use '-' (U+2212)
def unknown := (2 ☃ 1)
--^ error: expected token: no token starts with this character (U+2603)
