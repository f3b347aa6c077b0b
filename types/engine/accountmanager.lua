---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The user's account. Nobody is signed in.
---@class engine.AccountManager
local class = {}

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:HasAuthToken() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:HasSteamTicket() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:IsWaitingForResponse() end

return class
