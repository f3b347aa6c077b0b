---@meta components/followcamera
-- Written by `npm run docs`, from the declarations in bindings/.

--- The module `components/followcamera`: the camera's class, under the name that its page gives it.
---@type FollowCamera
local module

return module
