-- Each default, setter and getter of the camera.
-- prelude: places
local camera = require("cameras/followcamera")()
for name in ([[target heading headingtarget distance distancetarget mindist maxdist extramaxdist pitch fov pangain
    headinggain distancegain continuousdistancegain zoomstep mindistpitch maxdistpitch controllable cutscene paused
    shake large_dist_update currentpos targetpos targetoffset]]):gmatch("%S+") do
    show(name, camera[name])
end
show("empty", #camera.screenoffsetstack, next(camera.updatelisteners), next(camera.largeupdatelisteners))
show("the global follows the focal point", TheCamera.target == TheFocalPoint)

camera:SetGains(1, 2, 3)
show("gains", camera:GetGains())
camera:SetMinDistance(10)
camera:SetMaxDistance(40)
camera:MaximizeDistance()
show("maximized", camera:GetDistance())
camera:SetControllable(false)
camera:SetExtraMaxDistance(20)
show("not controllable", camera:IsControllable(), camera:CanControl(), camera.maxdist, camera:GetDistance())
camera:SetControllable(true)
camera:SetExtraMaxDistance(10)
show("controllable", camera.maxdist, camera:GetDistance())
for _, call in ipairs({ { "ZoomIn" }, { "ZoomIn", 100 }, { "ZoomOut" }, { "ZoomOut", 1.5 }, { "ZoomOut", 100 },
    { "ContinuousZoomDelta", -2 }, { "ContinuousZoomDelta", -4 }, { "ContinuousZoomDelta", 1 },
    { "ContinuousZoomDelta", -500 }, { "SetDistance", 500 } }) do
    camera[call[1]](camera, call[2])
    show(call[1], camera:GetDistance(), camera.lastzoomdelta)
end
for _, heading in ipairs({ -45, 400, 0, -360, 135 }) do
    camera:SetHeadingTarget(heading)
    show("heading", camera:GetHeading(), camera:GetHeadingTarget())
end
show("down", camera:GetDownVec():Get())
show("right", camera:GetRightVec():Get())
show("pitch down", camera:GetPitchDownVec():Get())

local offset = Vector3(1, 2, 3)
camera:SetOffset(offset)
offset.x = 9
camera:SetTarget(place(5, 6))
show("target", camera.targetpos, camera.targetoffset)
camera:Snap()
show("snapped", camera.currentpos, camera.heading, camera.distance, camera.pitch)
camera:SetDefaultOffset()
camera:SetTarget(nil)
show("no target", camera.targetpos, camera.targetoffset)
camera:LockDistance(1)
camera:SetDistance(20)
camera:Snap()
show("locked", camera.distance)
camera:LockDistance(false)
camera:Snap()
show("unlocked", camera.distance, camera.lockdistance)
camera.gamemode_defaultfn = function(self) self.fov = 20 end
camera:SetDefault()
show("defaults", camera.fov, camera.maxdist, camera.headingtarget, camera:GetGains())
