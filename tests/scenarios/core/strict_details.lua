-- The messages of strict globals, and the ways round them.
local function try(fn) local ok, problem = pcall(fn) print(ok, problem and (problem:gsub("^.-%.lua", ""))) end
try(function() return not_there end)
try(function() not_there = 1 end)
try(function() return _G[5] end)
try(function() return ThePlayer end)
try(function() ThePlayer = nil end)
try(loadstring("from_a_chunk = 1"))
print(from_a_chunk, getmetatable(_G).__declared.from_a_chunk, getmetatable(_G).__declared.SpawnPrefab)
local saved = Vector3FromTheta
try(function() Vector3FromTheta = nil end)
try(function() return Vector3FromTheta end)
try(function() Vector3FromTheta = saved end)
getmetatable(_G).__declared.by_hand = true
try(function() by_hand = 1 end)
__STRICT = false
try(function() lax = 1 end)
try(function() return still_not_there end)
print(lax, ("not_there"):gsub(".+", _G))
