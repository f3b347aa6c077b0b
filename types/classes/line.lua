---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- One line of a speech.
---@class Line
---@field duration? number # In seconds.
---@field message? string
---@field noanim? boolean
---@field [any] any
---@overload fun(message?: string, noanim?: boolean, duration?: number): Line
local class = {}

return class
