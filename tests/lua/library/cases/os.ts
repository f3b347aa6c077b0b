// Lua source, and what it gives on lua5.1.
export default [
  [
    'os.time({ year = 2000, month = 1, day = 1 }), os.time({ year = 1999, month = 14, day = -3, hour = 0, min = 61, sec = "5" })',
    "946728000, 949021265",
  ],
  ["os.time({ year = 2000 })", "error: case:1: field 'day' missing in date table"],
  [
    'os.date("%c|%x|%X|%D|%F|%r|%Z|%%|%Q|%", 1e9)',
    "'Sun Sep  9 01:46:40 2001|09/09/01|01:46:40|09/09/01|2001-09-09|01:46:40 AM|UTC|%|%Q|%'",
  ],
  [
    'os.date("!%a %A %b %B %C %d %e %H %I %j %k %l %m %M %p %S %u %w %y %Y %z %Z", 86400 * 59)',
    "'Sun Sunday Mar March 19 01  1 00 12 060  0 12 03 00 AM 00 7 0 70 1970 +0000 GMT'",
  ],
  ['os.date("%G %g %V %U %W", 1104537600), os.date("%G %V %U %W", 1230508800)', "'2004 04 53 00 00', '2009 01 52 52'"],
  [
    'local d = os.date("*t", 951868799) return d.year, d.month, d.day, d.hour, d.min, d.sec, d.wday, d.yday, d.isdst',
    "2000, 2, 29, 23, 59, 59, 3, 60, false",
  ],
  ['os.difftime(10.9, 4), os.getenv("NO_SUCH_VARIABLE"), os.setlocale(), os.setlocale("xx")', "6, nil, 'C', nil"],
  ['os.remove("absent")', "nil, 'absent: No such file or directory', 2"],
  ['os.rename("absent", "b")', "nil, 'absent: No such file or directory', 2"],
  [
    'local f = io.open("old", "w") f:write("x") f:close() return os.rename("old", "new"), io.open("new"):read("*a"), (io.open("old"))',
    "true, 'x', nil",
  ],
];
