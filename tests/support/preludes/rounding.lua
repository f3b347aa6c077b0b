-- A `print` that rounds numbers.
local function say(...)
    local words = {}
    for i = 1, select("#", ...) do
        local value = select(i, ...)
        words[i] = type(value) == "number" and string.format("%.3f", value + 0.00001) or tostring(value)
    end
    print(table.concat(words, " "))
end
