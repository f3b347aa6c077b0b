print(unpack(("a:b::c"):split()))
print(unpack(("a, b;c"):split(",; ")))
print(#("abab"):findall("ab"), ("abab"):rfind("ab"))
print(("a.b.c"):rfind_plain("."))
print(("abc"):rfind("x"), ("abc"):rfind_plain("x"), ("h\195\169"):utf8len())
print(subfmt("{a} and {b} and {c}", { a = 1, b = "100%" }), TrimString("  a b \n"), FirstToUpper("abc"))
print(SecondsToTimeString(5.5), SecondsToTimeString(65), StringContainsAnyInArray("abc", { "x", "b." }), escape_lua_pattern("a.b-c"))

for _, value in ipairs({ {}, { 1, "a'b\"\n\\", true }, { a = { b = 1.5 } }, { [1] = 1, [3] = 3 }, { json.null }, { 1, n = 1 }, { f = print }, { [0] = 1 } }) do
  print(json.encode(value), json.encode_compliant(value))
end
print(json.encode(nil), json.encode(1e100), (pcall(json.encode, print)), require("json") == json)
for _, text in ipairs({
  '{"a":[1,2,{"b":null}],"c":"x\\ny\\u00e9\\/"}', "[1,null,3]", "[1 2]", "[,1]", "[1,]", "{'a':1} rest", "/* c */ -1.5e3",
  "", "{", '{"a"}', '"open', "nul", "+1", "1E3", "{1:2}", '"a\nb"', " true",
}) do
  local ok, value, next = pcall(json.decode, text)
  print(ok, ok and DataDumper(value, ""), next)
end
print((pcall(json.decode, nil)))

local shared = { 1 }
print(DataDumper({ 1, 2, a = "x\n", ["end"] = 1, ["b c"] = { true }, [10] = 0.1 }))
print(DataDumper({ first = ("x"):rep(50), second = { third = ("y"):rep(90) }, {} }, "data"))
print(DataDumper({ a = shared, b = shared }))
print(DataDumper(setmetatable({ 1 }, { k = 2 })))
print(DataDumper({ 1, { 2, {} }, a = "b" }, nil, true), DataDumper("s", "x", true), DataDumper(nil))
print(RunInSandbox("return 1, print"))
print(RunInSandbox("\27Lua"))
print(RunInSandboxSafe("error('x')"))
print((RunInSandboxSafe("return +")), DecodeAndUnzipSaveData(ZipAndEncodeSaveData({ a = 4 })).a)

STRINGS.CHARACTERS.GENERIC.SAMPLE = { GENERIC = "plain", HOT = { "hot" }, DEEP = { ER = "deeper" } }
STRINGS.CHARACTERS.WENDY.SAMPLE = "hers"
print(GetString("wilson", "sample"), GetString("wilson", "sample", "hot"), GetString("wilson", "sample", "cold"))
print(GetString("wendy", "sample"), GetString("x", "sample", { "DEEP", "ER" }), GetString("mime", "sample"))
print(GetString("wilson", "nothing", "at"), GetString("wilson", "nothing", nil, true), GetActionString("NOTHING"))
print(GetGenderStrings("wendy"), GetGenderStrings("nobody"), ConstructAdjectivedName(nil, "rock", "odd"))
print(type(STRINGS.NAMES.SPEAR), STRINGS.NAMES.NO_SUCH_THING, GetTableSize(STRINGS.NAMES), GetTableSize(STRINGS.CHARACTERS))
for _, name in ipairs(sortedKeys(STRINGS.CHARACTERS)) do print(name, #FlattenTree(STRINGS.CHARACTERS[name])) end
print(#FlattenTree(STRINGS), #FlattenTree(TUNING), #STRINGS.PIGNAMES, GetTableSize(PREFAB_SKINS), #DST_CHARACTERLIST)

AddTuningModifier("SEG_TIME", function(value) return value * 2 end)
print(TUNING.SEG_TIME, rawget(TUNING, "SEG_TIME"))
TUNING.SEG_TIME = 1
print(TUNING.SEG_TIME)
