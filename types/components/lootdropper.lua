---@meta components/lootdropper
-- Written by `npm run docs`, from the declarations in bindings/.

--- Drops items when it is killed or taken apart.
---@class LootDropper: Component
---@field chanceloot? { prefab: string, chance: number }[]
---@field chanceloottable? string # Its key in `LootTables`.
---@field chancerandomloot? number # The chance that it draws from `randomloot` at all.
---@field droppingchanceloot boolean
---@field droprecipeloot boolean # Whether it drops part of its own recipe.
---@field flingtargetpos? Vector3
---@field flingtargetvariance? number
---@field ifnotchanceloot? { prefab: string }[]
---@field loot? string[] # What it always drops.
---@field lootsetupfn? (fun(self_: LootDropper))
---@field max_speed? number # The most. 2 unless set.
---@field min_speed? number # The least speed, along the ground, of what it drops. 0 unless set.
---@field numrandomloot? number # How many times it draws from `randomloot`.
---@field overridewinterlootprefabname? string
---@field randomhauntedloot? { prefab: string, weight: number }[]
---@field randomloot? { prefab: string, weight: number }[]
---@field spawn_loot_inside_prefab? boolean
---@field totalhauntedrandomweight? number
---@field totalrandomweight? number
---@field trappable boolean
---@field y_speed? number # The upward speed. 8 unless set, give or take `y_speed_variance`, or 4.
---@field y_speed_variance? number
---@field [any] any
---@overload fun(inst: EntityScript): LootDropper
local class = {}

--- Adds a prefab that drops with a chance from 0 to 1.
---@param prefab string
---@param chance number
function class:AddChanceLoot(prefab, chance) end

--- Adds a prefab that drops if no chance below 1 has come up.
---@param prefab string
function class:AddIfNotChanceLoot(prefab) end

--- Adds a prefab to the weighted draw that is used while it is haunted.
---@param prefab string
---@param weight number
function class:AddRandomHauntedLoot(prefab, weight) end

--- Adds a prefab to the weighted draw.
---@param prefab string
---@param weight number
function class:AddRandomLoot(prefab, weight) end

--- Empties the weighted draw.
function class:ClearRandomLoot() end

--- Drops `prefabs`, or a fresh draw. Fire cooks them or turns them to ash.
---@param from? Vector3
---@param prefabs? string[]
function class:DropLoot(from, prefabs) end

--- Throws `item` out from `from`, or from itself.
---@param item? EntityScript
---@param from? Vector3
function class:FlingItem(item, from) end

--- Draws the names of the prefabs for one drop.
---@return string[]
function class:GenerateLoot() end

--- Every prefab that it might drop, as keys.
---@param setUp? any
---@return table<string, boolean>
function class:GetAllPossibleLoot(setUp) end

--- `chance`, as that one's luck changes it. Only a luck of 0 is modelled.
---@param chance number
---@return number
function class:GetChance(chance) end

--- Every ingredient of `recipe`.
---@param recipe tables.Recipe
---@return string[]
function class:GetFullRecipeLoot(recipe) end

--- Who killed it or last worked it.
---@return EntityScript|nil
function class:GetLuckyUser() end

--- The weighted draw in force.
---@return { prefab: string, weight: number }[]|nil
function class:GetRandomLootTable() end

--- The share of the ingredients of `recipe` that hammering gives, which is less if it is worn or burnt.
---@param recipe tables.Recipe
---@return string[]
function class:GetRecipeLoot(recipe) end

--- One prefab from the weighted draw.
---@return string|nil
function class:PickRandomLoot() end

--- Uses a table that was given to `SetSharedLootTable`.
---@param name? string
function class:SetChanceLootTable(name) end

--- Throws drops towards a point, give or take `variance` degrees.
---@param point? Vector3
---@param variance? number
function class:SetFlingTarget(point, variance) end

--- Sets what it always drops, and clears its own random and chance loot.
---@param prefabs? string[]
function class:SetLoot(prefabs) end

--- Sets what runs, with this component, before each draw.
---@param fn? fun(self_: LootDropper)
function class:SetLootSetupFn(fn) end

--- Spawns one prefab, as wet as itself, and throws it. Pushes `loot_prefab_spawned`.
---@param prefab? string
---@param from? Vector3
---@param skin? string
---@param skinId? any
---@param userid? string
---@return EntityScript|nil
function class:SpawnLootPrefab(prefab, from, skin, skinId, userid) end

return class
