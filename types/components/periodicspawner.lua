---@meta components/periodicspawner
-- Written by `npm run docs`, from the declarations in bindings/.

--- Spawns a prefab now and then, unless there are enough nearby.
---@class PeriodicSpawner: Component
---@field basetime number # The least seconds between spawns. Starts at 40.
---@field density? number
---@field getspawnpointfn? (fun(inst: EntityScript): Vector3|nil)
---@field ignoreflotsamgenerator? boolean
---@field onspawn? (fun(inst: EntityScript, spawned?: EntityScript))
---@field prefab? (fun(inst: EntityScript): string|nil)|string
---@field randtime number # How many more it may be. Starts at 60.
---@field range? number
---@field spacing? number
---@field spawnoffscreen boolean
---@field spawntest? (fun(inst: EntityScript): any)
---@field target_time? number
---@field task? Periodic
---@field [any] any
---@overload fun(inst: EntityScript): PeriodicSpawner
local class = {}

--- Tries to spawn, and starts the next wait.
function class:DoSpawn() end

--- The same as `DoSpawn`.
function class:ForceNextSpawn() end

---@return string
function class:GetDebugString() end

--- Catches up with `dt` seconds at once.
---@param dt number
function class:LongUpdate(dt) end

--- Restores what `OnSave` gave.
---@param data? { time?: number }
function class:OnLoad(data) end

--- The same as `Stop`.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { time: number }|nil
function class:OnSave() end

--- Starts the wait, unless it is running.
---@param seconds? number
function class:SafeStart(seconds) end

--- Makes it hold off while `most` of the prefab are within `range`.
---@param range number
---@param most number
function class:SetDensityInRange(range, most) end

--- Sets what gives the place.
---@param fn? (fun(inst: EntityScript): Vector3|nil)
function class:SetGetSpawnPointFn(fn) end

--- Sets whether a spawn at sea is left out of the world's flotsam.
---@param ignore boolean
function class:SetIgnoreFlotsamGenerator(ignore) end

--- Makes it hold off while one of the prefab is within `spacing`.
---@param spacing number
function class:SetMinimumSpacing(spacing) end

--- Sets whether it spawns only while asleep.
---@param only boolean
function class:SetOnlySpawnOffscreen(only) end

--- Sets what runs after each spawn.
---@param fn? fun(inst: EntityScript, spawned?: EntityScript)
function class:SetOnSpawnFn(fn) end

--- Sets the prefab, which must exist, or a function that names one.
---@param prefab (fun(inst: EntityScript): string|nil)|string
function class:SetPrefab(prefab) end

--- Sets the least seconds between spawns, and how many more it may be. A running wait starts again, unless kept.
---@param least number
---@param extra number
---@param keepWait? any
function class:SetRandomTimes(least, extra, keepWait) end

--- Sets the test that it must pass to spawn.
---@param fn? (fun(inst: EntityScript): any)
function class:SetSpawnTestFn(fn) end

--- Starts the wait, of `seconds` or a random time.
---@param seconds? number
function class:Start(seconds) end

--- Ends the wait.
function class:Stop() end

--- Spawns now if it may. It gives whether it did and, if it knows, when to try again.
---@param choice? (fun(inst: EntityScript): string|nil)|string
---@return boolean
---@return number|nil
function class:TrySpawn(choice) end

return class
