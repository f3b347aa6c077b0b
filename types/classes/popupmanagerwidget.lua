---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- A screen that the server can open for a player.
---@class PopupManagerWidget
---@field code? number
---@field fn (fun()) # Shows or hides the screen.
---@field id? string
---@field mod_name? string
---@field validaterpcfn (fun(): boolean)
---@field [any] any
---@overload fun(): PopupManagerWidget
local class = {}

---@return string
function class:__tostring() end

--- Tells the server that the player has closed it. From a client this is unsupported.
---@param inst EntityScript
---@param ... any
function class:Close(inst, ...) end

--- Sends values to the server. From a client this is unsupported.
---@param inst EntityScript
---@param ... any
function class:SendMessageToServer(inst, ...) end

return class
