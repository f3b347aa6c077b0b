// Lua source, and what it gives on lua5.1.
export default [
  ['("%d %5d %-5d| %05d %+d % d %.3d %.0d"):format(3.9, -3.9, 1, -2, 3, 4, 5, 0)', "'3    -3 1    | -0002 +3  4 005 '"],
  ['("%d %d"):format(2^62, 2^63)', "'4611686018427387904 -9223372036854775808'"],
  ['("%x %X %#x %#o %u %x"):format(255, 255, 255, 8, 3, -1)', "'ff FF 0xff 010 3 ffffffffffffffff'"],
  ['("%.0f %.0f %.0f %.1f %.2f %.2f"):format(0.5, 1.5, 2.5, 0.25, 0.375, 1.005)', "'0 2 2 0.2 0.38 1.00'"],
  ['("%.0e %.1e %.2g %.0e"):format(25, 1250, 0.125, 2.5e22)', "'2e+01 1.2e+03 0.12 2e+22'"],
  ['("%f"):format(1e22)', "'10000000000000000000000.000000'"],
  [
    '("%g %g %g %g %G %#g %#.0f"):format(100000, 1e6, 0.0001, 0.00001234, 1e-10, 1, 1)',
    "'100000 1e+06 0.0001 1.234e-05 1E-10 1.00000 1.'",
  ],
  ['("%5.1f|%-6.1f|%06.1f|%+f|%05f"):format(1, 1, -1, math.huge, -math.huge)', "'  1.0|1.0   |-001.0|+inf| -inf'"],
  ['("%5s|%-5s|%.2s|%s"):format("a", "b", "xyz", 1.5)', "'    a|b    |xy|1.5'"],
  ['#("%s"):format("a\\0b"), #("%s"):format(("\\0"):rep(100)), #("%c"):format(0)', "1, 100, 0"],
  ['("%q"):format("a\\0\\r\\\\")', "'\"a\\000\\r\\\\\"'"],
  ['("%d"):format()', "error: case:1: bad argument #1 to 'format' (no value)"],
  ['("%d"):format("x")', "error: case:1: bad argument #1 to 'format' (number expected, got string)"],
  ['("%s"):format(nil)', "error: case:1: bad argument #1 to 'format' (string expected, got nil)"],
  ['("%y"):format(1)', "error: case:1: invalid option '%y' to 'format'"],
  ['("%"):format(1)', "error: case:1: invalid option '%' to 'format'"],
  ['("%100d"):format(1)', "error: case:1: invalid format (width or precision too long)"],
  ['("%------d"):format(1)', "error: case:1: invalid format (repeated flags)"],
];
