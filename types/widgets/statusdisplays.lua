---@meta widgets/statusdisplays
-- Written by `npm run docs`, from the declarations in bindings/.

--- The player's badges, which follow its health, hunger and sanity.
---@class StatusDisplays: Widget
---@field brain Badge
---@field column1 number
---@field column2 number
---@field column3 number
---@field column4 number
---@field column5 number
---@field healthpenalty number
---@field heart Badge
---@field isghostmode boolean
---@field modetask? Periodic
---@field moisturemeter MoistureMeter
---@field onhealthdelta? function
---@field onhungerdelta? function
---@field onsanitydelta? function
---@field owner EntityScript
---@field stomach Badge
---@field [any] any
---@overload fun(owner: EntityScript): StatusDisplays
local class = {}

--- Follows a `healthdelta` event.
---@param data Delta
function class:HealthDelta(data) end

--- Hides each badge's number.
function class:HideStatusNumbers() end

--- Follows a `hungerdelta` event.
---@param data Delta
function class:HungerDelta(data) end

--- Follows a `moisturedelta` event.
---@param data { new: number }
function class:MoistureDelta(data) end

--- Follows a `sanitydelta` event.
---@param data Delta
function class:SanityDelta(data) end

--- Hides the badges of a ghost. Those of the living follow their owner from the next tick on.
---@param ghost? boolean
function class:SetGhostMode(ghost) end

--- Fills the heart, which warns at a third.
---@param percent number
function class:SetHealthPercent(percent) end

--- Fills the stomach, which warns when it is empty.
---@param percent number
function class:SetHungerPercent(percent) end

--- Fills the moisture meter. Despite the name, it takes an amount.
---@param moisture number
function class:SetMoisturePercent(moisture) end

--- Fills the brain, which warns while the owner is insane or enlightened.
---@param percent number
function class:SetSanityPercent(percent) end

--- Shows each badge's number.
function class:ShowStatusNumbers() end

return class
