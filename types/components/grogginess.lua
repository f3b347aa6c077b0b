---@meta components/grogginess
-- Written by `npm run docs`, from the declarations in bindings/.

--- Makes a player drowsy: slow at first, and knocked out at its resistance.
---@class Grogginess: Component
---@field _immunity_sources SourceModifierList
---@field _resistance_sources SourceModifierList
---@field cometotestfn? (fun(inst: EntityScript): any)
---@field decayrate number # How much wears off each tick.
---@field enablespeedmod boolean
---@field grog_amount number
---@field isgroggy boolean
---@field knockedout boolean
---@field knockoutduration number
---@field knockouttestfn? (fun(inst: EntityScript): any)
---@field knockouttime number
---@field onwearofffn? (fun(inst: EntityScript): any)
---@field resistance number
---@field speedmod? number
---@field speedmodmult number
---@field wearoffduration number
---@field wearofftime number
---@field whilegroggyfn? (fun(inst: EntityScript): any)
---@field whilewearingofffn? (fun(inst: EntityScript): any)
---@field [any] any
---@overload fun(inst: EntityScript): Grogginess
local class = {}

--- Makes it groggier. If that knocks it out, it stays so for at least `seconds`.
---@param amount number
---@param seconds? number
function class:AddGrogginess(amount, seconds) end

--- Makes it immune, until that is undone.
---@param source EntityScript
function class:AddImmunitySource(source) end

--- Adds to its resistance, until that is undone.
---@param source EntityScript
---@param amount number
function class:AddResistanceSource(source, amount) end

--- Lowers it to its own resistance.
function class:CapToResistance() end

--- Pushes `cometo`, if it is knocked out and alive.
function class:ComeTo() end

--- If it is knocked out, keeps it so for `seconds` from now.
---@param seconds number
function class:ExtendKnockout(seconds) end

---@return string
function class:GetDebugString() end

--- How much knocks it out, with all sources of resistance.
---@return number
function class:GetResistance() end

--- Whether it is slowed or knocked out.
---@return boolean
function class:HasGrogginess() end

--- Whether it is slowed, and awake.
---@return boolean
function class:IsGroggy() end

--- Whether it lies knocked out.
---@return boolean
function class:IsKnockedOut() end

--- Pushes `knockedout`, unless it is hidden or dead.
function class:KnockOut() end

--- Raises it to an amount.
---@param amount number
function class:MakeGrogginessAtLeast(amount) end

--- Brings it to just short of being knocked out.
function class:MaximizeGrogginess() end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Runs each tick between `StartUpdatingComponent` and `StopUpdatingComponent`.
---@param dt number
function class:OnUpdate(dt) end

--- Undoes `AddImmunitySource`.
---@param source EntityScript
function class:RemoveImmunitySource(source) end

--- Undoes `AddResistanceSource`.
---@param source EntityScript
function class:RemoveResistanceSource(source) end

--- Takes all its grogginess away.
function class:ResetGrogginess() end

--- Sets what decides that it comes to.
---@param fn? (fun(inst: EntityScript): any)
function class:SetComeToTest(fn) end

--- Sets how much wears off each tick.
---@param rate number
function class:SetDecayRate(rate) end

--- Puts back all its default callbacks.
function class:SetDefaultTests() end

--- Sets whether being groggy slows it.
---@param enable boolean
function class:SetEnableSpeedMod(enable) end

--- Sets what decides that it is knocked out.
---@param fn? (fun(inst: EntityScript): any)
function class:SetKnockOutTest(fn) end

--- Raises it to a share of its resistance.
---@param share number
function class:SetPercent(share) end

--- Sets how much knocks it out.
---@param resistance number
function class:SetResistance(resistance) end

--- Scales its speed while it is slowed.
---@param multiplier number
function class:SetSpeedModMultiplier(multiplier) end

--- Sets over how many seconds its speed comes back.
---@param seconds number
function class:SetWearOffDuration(seconds) end

--- Makes it less groggy.
---@param amount number
function class:SubtractGrogginess(amount) end

return class
