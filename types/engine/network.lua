---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Makes an entity exist on clients too, and ties a player to its user.
---@class engine.Network
local class = {}

--- Sets `USERFLAGS` of its user.
---@param flags? number
function class:AddUserFlag(flags) end

--- Its user's name, or an empty string.
---@return string
function class:GetClientName() end

--- The number by which the server and its clients know the entity.
---@return number
function class:GetNetworkID() end

--- The days that the player has survived.
---@return number
function class:GetPlayerAge() end

--- Its user's colour: red, green, blue and alpha.
---@return number[]
function class:GetPlayerColour() end

--- The `USERFLAGS` of its user.
---@return number
function class:GetUserFlags() end

--- Its user's id, or an empty string.
---@return string
function class:GetUserID() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsBorrowed() end

--- Whether its user is an administrator.
---@return boolean
function class:IsServerAdmin() end

--- Clears `USERFLAGS` of its user.
---@param flags? number
function class:RemoveUserFlag(flags) end

--- Sends the entity only to the user of `target`, or with nil to everyone.
---@param target? EntityScript
function class:SetClassifiedTarget(target) end

--- Records the days that the player has survived.
---@param days? number
function class:SetPlayerAge(days) end

--- Inert in Postern.
---@param slot? any
---@param item? number|string
function class:SetPlayerEquip(slot, item) end

--- Inert in Postern.
---@param selection? any
function class:SetPlayerSkillSelection(selection) end

--- Inert in Postern.
---@param ... number|string
function class:SetPlayerSkin(...) end

return class
