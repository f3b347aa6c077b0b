---@meta components/freezable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Gathers coldness, freezes once it has enough, and thaws with time or a blow.
---@class Freezable: Component
---@field coldness number
---@field damagetobreak number # The damage that breaks the ice. Starts at 0.
---@field damagetotal number
---@field diminishingreturns? boolean # Whether each freeze adds to its resistance.
---@field diminishingtask? Periodic
---@field extraresist? number
---@field fxdata { prefab: string, x: number, y: number, z: number, follow?: string }[]
---@field fxlevel number
---@field onfreezefn? (fun(inst: EntityScript))
---@field redirectfn? (fun(inst: EntityScript, coldness: number, seconds?: number, noFreeze?: any): any)
---@field resistance number # The coldness at which it freezes. Starts at 1.
---@field state string # `NORMAL`, `FROZEN` or `THAWING`.
---@field wearofftask? Periodic
---@field wearofftime number # The seconds that each stage lasts. Starts at 10.
---@field [any] any
---@overload fun(inst: EntityScript): Freezable
local class = {}

--- Adds coldness, which freezes it for `seconds` at its resistance. With `noFreeze`, a creature stops just short.
---@param amount number
---@param seconds? number
---@param noFreeze? any
function class:AddColdness(amount, seconds, noFreeze) end

--- Adds an effect to spawn when the ice breaks.
---@param prefab string
---@param offset Vector3
---@param symbol? string
function class:AddShatterFX(prefab, offset, symbol) end

--- Freezes it if it is alive and visible, stopping its brain, fight and walk. Pushes `freeze`.
---@param seconds? number
function class:Freeze(seconds) end

---@return string
function class:GetDebugString() end

--- The seconds until the next stage.
---@return number|nil
function class:GetTimeToWearOff() end

--- Whether it is frozen or thawing.
---@return boolean
function class:IsFrozen() end

--- Whether it is thawing.
---@return boolean
function class:IsThawing() end

--- Restores what `OnSave` gave.
---@param data { extraresist?: number }
function class:OnLoad(data) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { extraresist: number }|nil
function class:OnSave() end

--- Clears the ice and coldness, with no event.
function class:Reset() end

--- Its resistance, with what it has gained.
---@return number
function class:ResolveResistance() end

--- `seconds`, shortened by the resistance that it has gained.
---@param seconds number
---@return number
function class:ResolveWearOffTime(seconds) end

--- Sets the seconds that each stage lasts.
---@param seconds number
function class:SetDefaultWearOffTime(seconds) end

--- Sets the resistance gained from being frozen, which fades.
---@param extra number
function class:SetExtraResist(extra) end

--- Sets what sees coldness first, and swallows it by giving true.
---@param fn? (fun(inst: EntityScript, coldness: number, seconds?: number, noFreeze?: any): any)
function class:SetRedirectFn(fn) end

--- Sets the coldness at which it freezes.
---@param resistance number
function class:SetResistance(resistance) end

--- Sets the size of that effect.
---@param level number
function class:SetShatterFXLevel(level) end

--- Spawns the effects of breaking ice.
function class:SpawnShatterFX() end

--- Starts the wait for the next stage.
---@param seconds? number
function class:StartWearingOff(seconds) end

--- Starts the thaw, and pushes `onthaw`.
---@param seconds? number
function class:Thaw(seconds) end

--- Breaks the ice, and pushes `unfreeze` if it is alive.
function class:Unfreeze() end

--- Tints it as blue as it is cold.
function class:UpdateTint() end

return class
