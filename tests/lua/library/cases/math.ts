// Lua source, and what it gives on lua5.1.
export default [
  ['math.floor(-1.5), math.ceil("1.2"), math.abs(-2), math.mod(-7, 3), math.fmod(7, -3)', "-2, 2, 2, -1, 1"],
  ["math.floor()", "error: case:1: bad argument #1 to 'floor' (number expected, got no value)"],
  ["math.floor(nil)", "error: case:1: bad argument #1 to 'floor' (number expected, got nil)"],
  ["math.max(1, 3, 2), math.min(2, 1, 3), math.max(1, 0/0)", "3, 1, 1"],
  ["math.max()", "error: case:1: bad argument #1 to 'max' (number expected, got no value)"],
  ["math.modf(-3.25)", "-3, -0.25"],
  ["math.modf(math.huge)", "inf, 0"],
  ["math.frexp(2^-1074)", "0.5, -1073"],
  ["math.frexp(-(2^53 - 1))", "-1, 53"],
  [
    "math.ldexp(1, -1074), math.ldexp(2^-1000, 2000), math.ldexp(1, 5000), math.ldexp(3, 2.5)",
    "4.9406564584125e-324, 1.0715086071863e+301, inf, 12",
  ],
  [
    "math.pow(2, 0.5), math.pow(1, 0/0), math.log10(1000), math.deg(math.pi), math.rad(90), math.log(8, 2)",
    "1.4142135623731, 1, 3, 180, 1.5707963267949, 2.0794415416798",
  ],
  ["math.random(), math.random(100), math.random(-5, 5)", "0.84018771715471, 40, 3"],
  ["math.randomseed(42) return math.random(), math.random(1000)", "0.03346994800189, 330"],
  ["math.randomseed(-7.5) return math.random()", "0.47199257392063"],
  ["math.randomseed(2^40 + 5) return math.random()", "0.27474559623503"],
  ["math.randomseed(0) return math.random()", "0.84018771715471"],
  ["math.random(0)", "error: case:1: bad argument #1 to 'random' (interval is empty)"],
  ["math.random(2, 1)", "error: case:1: bad argument #2 to 'random' (interval is empty)"],
  ["math.random(1, 2, 3)", "error: case:1: wrong number of arguments"],
];
