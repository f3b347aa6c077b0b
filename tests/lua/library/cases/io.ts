// Lua source, and what it gives on lua5.1.
export default [
  ['io.open("absent")', "nil, 'absent: No such file or directory', 2"],
  ['io.open("a", "z")', "nil, 'a: Invalid argument', 22"],
  ['io.lines("absent")', "error: case:1: bad argument #1 to 'lines' (absent: No such file or directory)"],
  [
    'local f = io.open("a", "w") f:write("one\\n", 2, " 0x10 -1.5e1\\nrest") f:close() return io.open("a"):read("*l", "*n", "*n", "*n", 1, 0, "*a", "*a", 0, "*a")',
    "'one', 2, 16, -15, '\n', '', 'rest', '', nil",
  ],
  [
    'local f = io.open("a", "w") f:write("x\\n\\ny") f:close() local all = {} for line in io.lines("a") do all[#all + 1] = line end return unpack(all)',
    "'x', '', 'y'",
  ],
  [
    'io.open("a", "w"):close() for i = 1, 3 do local f = io.open("a", "a") f:write(i) f:close() end return io.open("a"):read("*a")',
    "'123'",
  ],
  [
    'local f = io.open("a", "w+") f:write("abcdef") f:seek("set", 2) f:write("X") return f:seek(), f:seek("end"), f:seek("set"), f:read("*a")',
    "3, 6, 0, 'abXdef'",
  ],
  [
    'io.open("a", "w"):close() local f = io.open("a", "a+") f:write("ab") f:seek("set") f:write("c") f:seek("set") return f:read("*a")',
    "'abc'",
  ],
  ['local f = io.tmpfile() f:seek("set", 2) f:write("x") f:seek("set") return f:read("*a"):byte(1, -1)', "0, 0, 120"],
  ['io.tmpfile():seek("set", -1)', "nil, 'Invalid argument', 22"],
  ['io.tmpfile():seek("far")', "error: case:1: bad argument #1 to 'seek' (invalid option 'far')"],
  ['io.tmpfile():read("x")', "error: case:1: bad argument #1 to 'read' (invalid option)"],
  ['io.open("a", "w"):read()', "nil, 'Bad file descriptor', 9"],
  ['io.open("a", "w"):close() return io.open("a"):write("x")', "nil, 'Bad file descriptor', 9"],
  [
    "local f = io.tmpfile() return io.type(f), f:close(), io.type(f), tostring(f), io.type(1), type(f)",
    "'file', true, 'closed file', 'file (closed)', nil, 'userdata'",
  ],
  ["local f = io.tmpfile() f:close() return f:read()", "error: case:1: attempt to use a closed file"],
  ["io.stdout:close()", "nil, 'cannot close standard file'"],
  ["io.stdout.write(1)", "error: case:1: bad argument #1 to 'write' (FILE* expected, got number)"],
  ['io.output("a") io.write("hi") io.close() io.input("a") return io.read()', "'hi'"],
  ['io.output("a") io.close() return io.write("x")', "error: case:1: standard output file is closed"],
  ['local f = io.open("a", "w") f:write("#!lua\\nerror(\'here\')") f:close() return dofile("a")', "error: a:2: here"],
  ['loadfile("absent")', "nil, 'cannot open absent: No such file or directory'"],
];
