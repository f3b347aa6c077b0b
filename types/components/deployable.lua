---@meta components/deployable
-- Written by `npm run docs`, from the declarations in bindings/.

--- Lets an item be placed in the world, as a plant or a structure.
---@class Deployable: Component
---@field deploytoss_symbol_override any
---@field mode number # One of `DEPLOYMODE`: which ground it needs.
---@field ondeploy? (fun(inst: EntityScript, point: Vector3, deployer: EntityScript, rotation: number)) # Places it.
---@field restrictedtag? string # A tag that whoever places it must have.
---@field spacing number # One of `DEPLOYSPACING`: how much room it needs.
---@field usegridplacer? boolean
---@field [any] any
---@overload fun(inst: EntityScript): Deployable
local class = {}

--- Whether `deployer` may place it at a point.
---@param point Vector3
---@param mouseover? EntityScript
---@param deployer? EntityScript
---@param rotation? number
---@return any
---@return any
function class:CanDeploy(point, mouseover, deployer, rotation) end

--- Places it, if that is allowed, and pushes `deployitem` on the deployer.
---@param point Vector3
---@param deployer EntityScript
---@param rotation? number
---@return boolean
---@return any
function class:Deploy(point, deployer, rotation) end

--- The room that it needs, in units.
---@return number
function class:DeploySpacingRadius() end

--- Which ground it needs.
---@return number
function class:GetDeployMode() end

--- Whether `deployer` may place it at all.
---@param deployer? EntityScript
---@return boolean
function class:IsDeployable(deployer) end

--- Runs when the component is taken off its entity.
function class:OnRemoveFromEntity() end

--- Sets which ground it needs.
---@param mode number
function class:SetDeployMode(mode) end

--- Sets how much room it needs.
---@param spacing number
function class:SetDeploySpacing(spacing) end

--- Sets how it looks while it is thrown into place.
---@param symbol? any
function class:SetDeployTossSymbolOverride(symbol) end

--- Sets whether its placer snaps to tiles.
---@param use? boolean
function class:SetUseGridPlacer(use) end

return class
