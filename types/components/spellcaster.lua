---@meta components/spellcaster
-- Written by `npm run docs`, from the declarations in bindings/.

--- An item that casts a spell: from the inventory, on a target or at a point.
---@class SpellCaster: Component
---@field can_cast_fn? (fun(caster: EntityScript, target?: EntityScript, point?: Vector3, inst: EntityScript): any)
---@field canonlyuseoncombat boolean
---@field canonlyuseonlocomotors boolean
---@field canonlyuseonlocomotorspvp boolean
---@field canonlyuseonrecipes boolean
---@field canonlyuseonworkable boolean
---@field canusefrominventory boolean
---@field canuseondead boolean
---@field canuseonpoint boolean
---@field canuseonpoint_water boolean
---@field canuseontargets boolean
---@field onspellcast? (fun(inst: EntityScript, target?: EntityScript, point?: Vector3, caster?: EntityScript))
---@field quickcast boolean
---@field spell? (fun(inst: EntityScript, target?: EntityScript, point?: Vector3, caster?: EntityScript))
---@field spelltype? string # If set, only casters tagged with it and `_spelluser` may cast.
---@field veryquickcast boolean
---@field [any] any
---@overload fun(inst: EntityScript): SpellCaster
local class = {}

--- Whether `caster` may cast on a target, at a point, or with neither. A refused point may come with a reason.
---@param caster EntityScript
---@param target? EntityScript
---@param point? Vector3
---@return any
---@return any
function class:CanCast(caster, target, point) end

--- Runs the spell, with no checks.
---@param target? EntityScript
---@param point? Vector3
---@param caster? EntityScript
function class:CastSpell(target, point, caster) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Sets a test that can refuse a point, or allow a target.
---@param fn? (fun(caster: EntityScript, target?: EntityScript, point?: Vector3, inst: EntityScript): any)
function class:SetCanCastFn(fn) end

--- Sets what runs after the spell.
---@param fn? fun(inst: EntityScript, target?: EntityScript, point?: Vector3, caster?: EntityScript)
function class:SetOnSpellCastFn(fn) end

--- Sets the spell.
---@param fn? fun(inst: EntityScript, target?: EntityScript, point?: Vector3, caster?: EntityScript)
function class:SetSpellFn(fn) end

--- Sets the kind of caster that it needs.
---@param type? string
function class:SetSpellType(type) end

return class
