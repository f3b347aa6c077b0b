-- Building, splitting and counting text.
local counts, letters = {}, 0
for round = 1, 300 do
    local lines = {}
    for i = 1, 100 do lines[i] = string.format("item_%d = %q, x%d", (i * round) % 700, "tag" .. i % 9, i) end
    for key, value in table.concat(lines, "\n"):gmatch("([%w_]+) = \"(%w+)\"") do
        local name = key:gsub("^%l", string.upper) .. "." .. value:sub(-1)
        counts[name] = (counts[name] or 0) + 1
        letters = letters + #name:lower()
    end
end
local names = {}
for name in pairs(counts) do names[#names + 1] = name end
table.sort(names)
print(#names, names[1], letters)
