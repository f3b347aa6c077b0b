-- The order of the camera's callbacks, and their removal.
-- prelude: places
local camera = require("cameras/followcamera")()
local function hear(name) return function(dt) show(name, dt) end end
local first, second, big = hear("first"), hear("second"), hear("large")
local apply = camera.Apply
function camera:Apply() print("apply") return apply(self) end
camera:AddListener("a", first)
camera:AddListener("a", second)
camera:AddLargeUpdateListener("a", big)
camera:SetOnUpdateFn(function(self, dt) show("update function", self == camera, dt) end)
camera:Update(0.5)
camera:SetOnUpdateFn(nil)
camera:RemoveListener("a", first)
camera:RemoveListener("a", first)
camera:RemoveListener("nobody")
camera:SetTarget(place(10, 0))
camera:Snap()
camera:RemoveListener("a")
camera.large_dist_update = true
camera:UpdateListeners(2)
camera:RemoveLargeUpdateListener("a", big)
show("left", next(camera.updatelisteners), next(camera.largeupdatelisteners), camera.large_dist_update)
camera:AddListener("b", first)
camera:SetPaused(true)
camera:Update(1)
print("paused")
