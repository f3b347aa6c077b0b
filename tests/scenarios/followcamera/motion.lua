-- A seeded run of calls and updates, with the view that the engine is handed.
-- prelude: places
local camera = require("cameras/followcamera")()
local engine, view = getmetatable(TheSim).__index, {}
local CALLS = { "SetCameraPos", "SetCameraDir", "SetCameraUp", "SetCameraFOV", "SetListener" }
for _, name in ipairs(CALLS) do engine[name] = function(_, ...) view[name] = { ... } end end
local seed = 7
local function draw(n)
    seed = seed * 16807 % 2147483647
    return seed % n
end
local target, widgets, large = place(0, 0), { { inst = place(0, 0) }, { inst = place(0, 0) } }, 0
camera:SetTarget(target)
camera:AddLargeUpdateListener("count", function() large = large + 1 end)
local moves = {
    function() target.Transform:SetPosition(draw(40) - 20, draw(3), draw(40) - 20) end,
    function() camera:SetHeadingTarget(draw(700) - 350.5) end,
    function() camera:SetContinuousHeadingTarget(draw(359) + 0.5, draw(9) - 4.5) end,
    function() camera:ContinuousZoomDelta(draw(13) - 6.5) end,
    function() camera:ZoomIn() end,
    function() camera:ZoomOut(draw(9)) end,
    function() camera:Shake(draw(3), 0.21 + draw(5) / 10, 0.023 + draw(5) / 100, 1 + draw(3)) end,
    function() camera:PushScreenHOffset(widgets[draw(2) + 1], draw(400) - 200) end,
    function() camera:PopScreenHOffset(widgets[draw(2) + 1]) end,
    function() camera:CutsceneMode(draw(3) == 0) camera:SetCustomLocation(Vector3(draw(9), 0, draw(9))) end,
    function() camera:SetPaused(draw(6) == 0) end,
    function() camera:SetExtraMaxDistance(draw(3) * 5) end,
    function() camera.should_push_down = draw(2) == 0 end,
    function() camera:Snap() end,
}
for round = 1, 400 do
    moves[draw(#moves) + 1]()
    for _ = 1, draw(6) do camera:Update(FRAMES, draw(10) == 0) end
    if round % 20 == 0 then
        show("state", camera.heading, camera.distance, camera.pitch, large, unpack(view.SetCameraPos))
    end
end
for _, name in ipairs(CALLS) do show(name, unpack(view[name])) end
