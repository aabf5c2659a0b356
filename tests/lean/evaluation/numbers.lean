/-! Machine words give way to big numbers without a seam. -/

#eval 2 ^ 64 - 1 + 1
#eval (2 ^ 64 + 5) - 2 ^ 64
#eval (7 / 0, 7 % 0, 3 - 5, Nat.gcd (2 ^ 70) 96, 1 <<< 70, (2 ^ 70) >>> 69)
#eval (-7 : Int) / 2
#eval ((-7 : Int) % 2, Int.tdiv (-7) 2, (-2 : Int) ^ 63, -(-2 : Int) ^ 63)
#eval match (-2 : Int) ^ 65 with | .ofNat n => n | .negSucc n => n
#eval ((250 : UInt8) + 10, (0 : UInt32) - 1, (3 : UInt64) ^ 50, ~~~(0 : UInt16), (1 : UInt8) <<< 9)
#eval (1.5 + 2, Float.sqrt 2, -0.25, (0 : Float) / 0, (1e10 : Float).toUInt8)
#eval (5 : Fin 3)
#eval ((127 : Int8) + 1, (-7 : Int32) / 2, (-8 : Int64) >>> 1, (200 : UInt8).toInt8)
#guard 10 * 10 = 100
-- fails
#guard 10 * 10 == 99
-- fails
#eval 2 ^ 10 ^ 12
