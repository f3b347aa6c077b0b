---@meta components/named
-- Written by `npm run docs`, from the declarations in bindings/.

--- Gives an entity a name of its own.
---@class Named: Component
---@field name? string
---@field name_author_netid? string
---@field nameformat? string # A format with one `%s`, which the name is shown through.
---@field possiblenames? string[] # The names that `PickNewName` picks from.
---@field [any] any
---@overload fun(inst: EntityScript): Named
local class = {}

--- Restores what `OnSave` gave.
---@param data? NameData
function class:OnLoad(data) end

--- Gives the data to save and, as a second result, the GUIDs that the data refers to.
---@return NameData|nil
function class:OnSave() end

--- Gives it one of `possiblenames`, at random.
function class:PickNewName() end

--- Names it, or with nil gives it its prefab's name again. `author` is the user id of whoever chose the name.
---@param name? string
---@param author? string
function class:SetName(name, author) end

return class
