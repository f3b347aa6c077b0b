local function show(...)
  local parts = {}
  for i = 1, select("#", ...) do parts[i] = DataDumper((select(i, ...)), "") end
  print(table.concat(parts, " | "))
end

show(table.contains({ a = 2 }, 2), table.contains(nil, 1), table.contains({ Vector3(1, 2, 3) }, Vector3(1, 2, 3)))
show(table.containskey({ a = 2 }, "a"), table.getkeys({ "x", "y" }), table.reverse({ 1, 2, 3 }))
show(table.reverse_inplace({ 1, 2, 3, 4 }), table.invert({ "a", "b" }), table.reverselookup({ k = 3 }, 3))
local list = { 1, 2, 1, 3 }
show(table.removearrayvalue(list, 1), list, table.removetablevalue({ a = 5 }, 5), table.count({ 1, 1, 2 }, 1))
show(table.getfield({ a = { b = 4 } }, "a.b"), table.getfield("TUNING.SEG_TIME"), table.keysareidentical({ a = 1 }, { a = 2 }))
show(table.typecheckedgetfield({ a = { b = 4 } }, "number", "a", "b"), (table.typecheckedgetfield({ a = 1 }, "string", "a")))
for i, v in ipairs_reverse({ "a", "b" }) do print(i, v) end
for k, v in orderedPairs({ b = 1, a = 2, C = 3 }) do print(k, v) end
for i, k, v in sorted_pairs({ b = 1, a = 2, [3] = 3 }) do print(i, k, v) end

list = { 1, 2, 1, 3 }
RemoveByValue(list, 1)
show(list, GetTableSize({ 1, a = 2 }), GetTableSize(nil), IsTableEmpty({}), GetFlattenedSparse({ [9] = "z", [2] = "b" }))
show(JoinArrays({ 1 }, { 2, 3 }, nil, { 4 }), ConcatArrays({ 1 }, { 2 }), ExceptionArrays({ 1, 2, 1, 3 }, { 1 }))
show(ArrayUnion({ 1, 2 }, { 2, 3 }), ArrayIntersection({ 1, 2, 3 }, { 2, 3 }, { 3 }), ExtendedArray({ 1 }, 7, 2))
show(MergeMaps({ a = 1 }, { a = 2, b = 3 }), MergeMapsAdditively({ a = 1 }, { a = 2 }))
show(MergeMapsDeep({ a = { x = 1 } }, { a = { y = 2 }, b = 1 }), (pcall(MergeMapsDeep, { a = 1 }, { a = {} })))
show(MergeKeyValueList({ { "a", 1 } }, { { "a", 2 }, { "b", 3 } }), SubtractMapKeys({ a = 1, b = { c = 1, d = 2 } }, { a = 1, b = { c = 1 } }))
show(FlattenTree({ 1, { 2, { 1 } } }), FlattenTree({ 1, { 2, { 1 } } }, true), circular_index({ "a", "b", "c" }, -1), sortedKeys({ b = 1, a = 1 }))

local original = setmetatable({ inner = {}, [false] = 1 }, { __index = { inherited = 1 } })
original.self, original.again = original, original.inner
local copy = deepcopy(original)
print(copy ~= original, copy.self == copy, copy.inner == copy.again, copy.inner ~= original.inner, copy.inherited, copy[false])
print(shallowcopy(original).inner == original.inner, shallowcopy(3), deepcopy(nil), deepcopynometa({ Vector3(1, 2, 3) })[1])
print(FunctionOrValue(function(a, b) return b, a end, 1, 2))
print(FunctionOrValue(false, 1), select("#", FunctionOrValue(nil)))

-- What the helpers print is not the script's own output.
local lines, ownPrint = {}, print
print = function(...) lines[#lines + 1] = tabletoliststring({ ... }) end
dumptable({ 1, b = "x", a = true })
dumptable({})
dumptable(nil)
local first, second = printwrap("label", 1, 2)
print = ownPrint
print(table.concat(lines, "\n"), first, second)
print(tabletodictstring({ a = 1 }), tabletoliststring({ 1, "b" }), PrintTable({ a = { 1 } }))
