---@meta skin_affinity_info
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.skin_affinity_info
---@field hermitcrab table
---@field walter table
---@field wanda table
---@field warly table
---@field wathgrithr table
---@field waxwell table
---@field webber table
---@field wendy table
---@field wes table
---@field wickerbottom table
---@field willow table
---@field wilson table
---@field winona table
---@field wolfgang table
---@field woodie table
---@field wormwood table
---@field wortox table
---@field wurt table
---@field wx78 table
---@field [any] any
local module = {}

return module
