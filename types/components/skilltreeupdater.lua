---@meta components/skilltreeupdater
-- Written by `npm run docs`, from the declarations in bindings/.

--- A player's skills. A player starts with none, and the skill trees are not built in, so learning one is unsupported.
---@class SkillTreeUpdater: Component
---@field silent? boolean
---@field [any] any
---@overload fun(inst: EntityScript): SkillTreeUpdater
local class = {}

--- How many of its skills have a tag.
---@param tag? string
---@return number
function class:CountSkillTag(tag) end

--- The skills that it has learned, or nil for none.
function class:GetActivatedSkills() end

--- Whether any of its skills has a tag.
---@param tag? string
---@return boolean
function class:HasSkillTag(tag) end

--- Whether it has learned a skill. A test can replace this to grant one.
---@param skill? string
---@return boolean
function class:IsActivated(skill) end

--- Sets whether changes of skill are kept from the network.
---@param silent? boolean
function class:SetSilent(silent) end

return class
