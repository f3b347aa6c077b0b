// Lua source, and what it gives on lua5.1.
export default [
  [
    '("hello"):sub(2, -2), ("hello"):sub(-100, 100), ("hello"):sub(4, 2), ("hello"):sub(0), ("hello"):sub(2, 2^40)',
    "'ell', 'hello', '', 'hello', 'ello'",
  ],
  ['("hello"):sub()', "error: case:1: bad argument #1 to 'sub' (number expected, got no value)"],
  ['string.sub(12345, "2", 3.9)', "'23'"],
  ['("abc"):byte(1, -1)', "97, 98, 99"],
  ['("abc"):byte(10)', ""],
  ['("abc"):byte(0)', ""],
  ['("abc"):byte(-10, 1)', "97"],
  ['("x"):rep(9000):byte(1, -1)', "error: case:1: stack overflow (string slice too long)"],
  ["string.char(104, 105.5), string.char()", "'hi', ''"],
  ["string.char(256)", "error: case:1: bad argument #1 to 'char' (invalid value)"],
  ['("a\\228\\181\\255z"):upper():byte(1, -1)', "65, 228, 181, 255, 90"],
  ['("A\\196Z"):lower():byte(1, -1)', "97, 196, 122"],
  ['("ab"):rep(2), ("ab"):rep(-1), ("abc"):reverse(), ("a\\0b"):len()', "'abab', '', 'cba', 3"],
  ["string.rep()", "error: case:1: bad argument #1 to 'rep' (string expected, got no value)"],
  ["string.gfind == string.gmatch", "true"],
];
