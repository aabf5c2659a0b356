/-! Machine words give way to big numbers without a seam. -/

#eval 2 ^ 64 - 1 + 1
--^ information: 18446744073709551616
#eval (2 ^ 64 + 5) - 2 ^ 64
--^ information: 5
#eval (7 / 0, 7 % 0, 3 - 5, Nat.gcd (2 ^ 70) 96, 1 <<< 70, (2 ^ 70) >>> 69)
--^ information: (0, 7, 0, 32, 1180591620717411303424, 2)
#eval (-7 : Int) / 2
--^ information: -4
#eval ((-7 : Int) % 2, Int.tdiv (-7) 2, (-2 : Int) ^ 63, -(-2 : Int) ^ 63)
--^ information: (1, -3, -9223372036854775808, 9223372036854775808)
#eval match (-2 : Int) ^ 65 with | .ofNat n => n | .negSucc n => n
--^ information: 36893488147419103231
#eval ((250 : UInt8) + 10, (0 : UInt32) - 1, (3 : UInt64) ^ 50, ~~~(0 : UInt16), (1 : UInt8) <<< 9)
--^ information: (4, 4294967295, 6048575297968530377, 65535, 2)
#eval (1.5 + 2, Float.sqrt 2, -0.25, (0 : Float) / 0, (1e10 : Float).toUInt8)
--^ information: (3.500000, 1.414214, -0.250000, NaN, 255)
#eval (5 : Fin 3)
--^ information: 2
#eval ((127 : Int8) + 1, (-7 : Int32) / 2, (-8 : Int64) >>> 1, (200 : UInt8).toInt8)
--^ information: (-128, -3, -4, -56)
#guard 10 * 10 = 100
-- fails
#guard 10 * 10 == 99
--^ error: Expression
--|   10 * 10 == 99
--| did not evaluate to `true`
-- fails
#eval 2 ^ 10 ^ 12
--^ error: the result of this arithmetic would have more than 33554432 bits
