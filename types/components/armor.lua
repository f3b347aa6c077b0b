---@meta components/armor
-- Written by `npm run docs`, from the declarations in bindings/.

--- Takes a share of the damage meant for its wearer, and wears out by as much.
---@class Armor: Component
---@field absorb_percent? number # The share of each blow that it takes, from 0 to 1.
---@field condition number # The damage that it can still take. Starts at 100.
---@field conditionlossmultipliers SourceModifierList
---@field indestructible? boolean
---@field keeponfinished? boolean
---@field maxcondition number
---@field onfinished? (fun(inst: EntityScript))
---@field onrepair? (fun(inst: EntityScript, amount: number))
---@field ontakedamage? (fun(inst: EntityScript, amount: number))
---@field tags? string[] # If set, it works only against attackers or weapons with one of these tags.
---@field weakness? table<string, number> # The further wear that attackers or weapons with each tag cause.
---@field [any] any
---@overload fun(inst: EntityScript): Armor
local class = {}

--- Makes attackers or weapons with `tag` wear it by `extra` more.
---@param tag string
---@param extra number
function class:AddWeakness(tag, extra) end

--- Whether it works against this attack.
---@param attacker? EntityScript
---@param weapon? EntityScript
---@return boolean
function class:CanResist(attacker, weapon) end

--- Its share of this attack, if it works against it.
---@param attacker? EntityScript
---@param weapon? EntityScript
---@return number|nil
function class:GetAbsorption(attacker, weapon) end

--- The further wear that this attack causes, by its worst weakness.
---@param attacker? EntityScript
---@param weapon? EntityScript
---@return number
function class:GetBonusDamage(attacker, weapon) end

---@return string
function class:GetDebugString() end

--- The share of its condition that is left.
---@return number
function class:GetPercent() end

--- Makes it new, with the damage that it can take in all and its share of each blow.
---@param condition number
---@param absorption? number
function class:InitCondition(condition, absorption) end

--- Makes it never wear out, and sets its share of each blow.
---@param absorption? number
function class:InitIndestructible(absorption) end

--- Whether it has any wear.
---@return boolean
function class:IsDamaged() end

--- Whether it never wears out.
---@return boolean
function class:IsIndestructible() end

--- Restores what `OnSave` gave.
---@param data { condition?: number }
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return { condition: number }|nil
function class:OnSave() end

--- Undoes `AddWeakness`.
---@param tag string
function class:RemoveWeakness(tag) end

--- Mends it by `amount`.
---@param amount number
function class:Repair(amount) end

--- Sets its share of each blow.
---@param absorption? number
function class:SetAbsorption(absorption) end

--- Sets its condition, and pushes `percentusedchange`. At 0 it is removed, unless it is to be kept.
---@param condition number
function class:SetCondition(condition) end

--- Sets whether it stays once worn out. Only `false` turns that off.
---@param keep? any
function class:SetKeepOnFinished(keep) end

--- Sets what to call when it is worn out.
---@param fn? fun(inst: EntityScript)
function class:SetOnFinished(fn) end

--- Sets the share of its condition that is left.
---@param share number
function class:SetPercent(share) end

--- Limits it to attackers or weapons with one of `tags`.
---@param tags? string[]
function class:SetTags(tags) end

--- Wears it by `damage`, and pushes `armordamaged`.
---@param damage number
function class:TakeDamage(damage) end

return class
