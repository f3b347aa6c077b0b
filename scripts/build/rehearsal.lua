-- The build runs this, with a game and without, and keeps V8's bytecode for the functions that it reaches.
local Counter = {}
Counter.__index = Counter
function Counter:Add(...)
    for _, value in ipairs({ ... }) do self.total = math.max(self.total + value % 7, -1) end
end

local counter, words = setmetatable({ total = 0 }, Counter), {}
for i = 1, 200 do counter:Add(i, i / 2) end
for word in ("one two three"):gmatch("%a+") do table.insert(words, word:upper():sub(1, 3) .. #word) end
table.sort(words, function(a, b) return a > b end)
for _, word in pairs(words) do assert(word:gsub("%d", ""):match("^(%u+)$"):find("[A-Z]")) end
repeat local last = table.remove(words) until not last or #words == 2
assert(not pcall(error, "caught") and coroutine.wrap(function() coroutine.yield(true) end)())
print(string.format("%d %s %.1f", counter.total, table.concat(words, ","), tonumber("1.5")))

if rawget(_G, "TheWorld") then
    local sim = require("postern")
    local player = sim.addplayer("wilson", 0, 0)
    player.components.inventory:GiveItem(SpawnPrefab("heatrock"))
    player:DoTaskInTime(0, function() CreateEntity():Remove() end)
    sim.step(3)
end
