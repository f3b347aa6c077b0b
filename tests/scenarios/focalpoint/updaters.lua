-- The focal point's entity, its choice among equals, and each callback of an updater.
-- prelude: places
local sim = require("postern")
local focal = TheFocalPoint.components.focalpoint
show("entity", TheFocalPoint.prefab, TheFocalPoint.persists, TheFocalPoint:HasTag("CLASSIFIED"), focal.inst == TheFocalPoint)
local a, b = place(6, 0), place(0, 8, 6)
focal:StartFocusSource(a, nil, nil, 2, 10, 1)
show("no player", focal.current_focus, focal.targets[a]._default_.target == a)
local player = sim.addplayer("wilson", 0, 0)
show("a player clears it", next(focal.targets), TheFocalPoint.entity:GetParent() == player)

focal:StartFocusSource(b, "rim", nil, 2, 10, 1)
show("on the rim, height included", focal.current_focus.id, TheCamera.targetoffset)
TheCamera:SetDistance(17)
focal:StartFocusSource(a, "nearer", nil, 2, 10, 1)
show("the nearer of equals", focal.current_focus.id, TheCamera.targetoffset, TheCamera:GetDistance())
focal:StopFocusSource(b)
local params = focal.current_focus
focal:StartFocusSource(a, "nearer", nil, 7, 10, 2)
show("changed in place", focal.current_focus == params, params.priority, TheCamera.targetoffset)
focal._onsourceremoved(a)
show("dropped", focal.current_focus, next(focal.targets), TheCamera.targetoffset)

local enabled, token = false, {}
focal:StartFocusSource(token, "own", a, 1, 20, 3, {
    IsEnabled = function(parent, own, source) show("IsEnabled", parent == player, own.id, source == token) return enabled end,
    ActiveFn = function(own, parent, distsq) show("ActiveFn", own.target == a, parent == player, distsq) end,
    UpdateFn = function(dt, own, parent, distsq) show("UpdateFn", dt, own.maxrange, parent == player, distsq) end,
})
enabled = true
focal:CameraUpdate(0.25)
focal:CameraUpdate(0.5)
show("its own update leaves the offset", TheCamera.targetoffset)
TheCamera:AddListener(token, function(dt) show("snap", dt) end)
focal:Reset(true)
print("reset")
focal:RemoveAllFocusSources(true)
print("removed")
TheWorld:PushEvent("playerdeactivated", player)
show("deactivated", TheFocalPoint.entity:GetParent())
local say, complaints = print, 0
_G.print = function(text) complaints = complaints + (text:find("deprecated") and 1 or 0) end
focal:PushTempFocus(a, 1, 2, 3)
TheFocalPoint:PushTempFocus(a, 1, 2, 3)
_G.print = say
show("nothing added", next(focal.targets), complaints)
