---@meta cameras/followcamera
-- Written by `npm run docs`, from the declarations in bindings/.

--- The camera, which eases towards its target each frame. `TheCamera` is one.
---@class FollowCamera
---@field camera_dir Vector3
---@field camera_pos Vector3 # The eye, as last applied.
---@field camera_up Vector3
---@field continuousdistancegain number # How fast it zooms after `ContinuousZoomDelta`. Starts at 6.
---@field controllable boolean # Whether the player may turn and zoom it.
---@field currentpos Vector3 # The point that it looks at.
---@field currentscreenxoffset number # How far the view is shifted sideways, in pixels of a screen 720 high.
---@field cutscene boolean # Whether it makes for `targetpos`, and leaves its target be.
---@field distance number # How far the eye is from `currentpos`.
---@field distancegain number # How fast it zooms. Starts at 1.
---@field distancetarget number # The distance that it is zooming to. Starts at 30, or 25 in a cave.
---@field extramaxdist number # What is added to `maxdist`. A change zooms a controllable camera out.
---@field fov number # The field of view, in degrees. Starts at 35.
---@field gamemode_defaultfn? (fun(camera: FollowCamera)) # Runs at each `SetDefault`, for the game mode to have its say.
---@field heading number # Its heading, in degrees.
---@field headingdelta? number
---@field headinggain number # How fast it turns. Starts at 20.
---@field headingtarget number # The heading that it is turning to, in degrees. Starts at 45.
---@field inst? EntityScript
---@field large_dist_update boolean # Whether the eye has moved 2 or more since the last large update. Telling the listeners clears it.
---@field largeupdatelisteners table<any, (fun(dt: number))[]> # The callbacks for large updates, by source.
---@field last_update_camera_dir? Vector3
---@field last_update_camera_pos? Vector3
---@field last_update_camera_up? Vector3
---@field lastheadingdelta? number
---@field lastzoomdelta? number
---@field lockdistance any
---@field maxdist number # The greatest distance that zooming reaches. A store adds `extramaxdist`. Starts at 50, or 35 in a cave.
---@field maxdistpitch number # The pitch at `maxdist`. Starts at 60, or 40 in a cave.
---@field mindist number # The least distance that zooming reaches. Starts at 15.
---@field mindistpitch number # The pitch at `mindist`. Starts at 30, or 25 in a cave.
---@field onupdatefn (fun(camera: FollowCamera, dt: number)) # Runs in each update, just before the view is applied.
---@field pangain number # How fast it pans. Starts at 4.
---@field paused boolean # Whether `Update` does nothing.
---@field pitch number # How steeply it looks down, in degrees. It follows from the distance.
---@field screenoffsetstack ScreenOffset[] # The wishes to shift the view sideways. The first one holds.
---@field shake? CameraShake # The shake in progress.
---@field should_push_down any # Whether it drifts to a set distance, a second after each zoom.
---@field target? EntityScript # The entity that it follows. In a world that is `TheFocalPoint`.
---@field targetoffset Vector3 # What it adds to its target's position. Starts at 1.5 up.
---@field targetpos Vector3 # The point that it is making for.
---@field time_since_zoom? number
---@field updatelisteners table<any, (fun(dt: number))[]> # The callbacks for every update, by source.
---@field zoomstep number # The distance of one step of zoom. Starts at 4.
---@field [any] any
---@overload fun(inst?: EntityScript): FollowCamera
local class = {}

--- Has `fn(dt)` called each time that the eye has moved 2 or more.
---@param source any
---@param fn fun(dt: number)
function class:AddLargeUpdateListener(source, fn) end

--- Has `fn(dt)` called after each update and snap.
---@param source any
---@param fn fun(dt: number)
function class:AddListener(source, fn) end

--- Hands the eye, its direction, the field of view and the listening point to `TheSim`.
function class:Apply() end

--- The same as `IsControllable`.
---@return boolean
function class:CanControl() end

--- Zooms out by `delta`, or in if that is negative, at the faster gain.
---@param delta number
function class:ContinuousZoomDelta(delta) end

--- Starts or ends a cutscene, in which it does not follow its target.
---@param on boolean
function class:CutsceneMode(on) end

--- The distance that it is zooming to.
---@return number
function class:GetDistance() end

--- The way along the ground that is down on the screen, at the heading target.
---@return Vector3
function class:GetDownVec() end

--- How fast it pans, turns and zooms.
---@return number
---@return number
---@return number
function class:GetGains() end

--- Its present heading.
---@return number
function class:GetHeading() end

--- The heading that it is turning to.
---@return number
function class:GetHeadingTarget() end

--- The way that it looks.
---@return Vector3
function class:GetPitchDownVec() end

--- The way along the ground that is right on the screen, at the heading target.
---@return Vector3
function class:GetRightVec() end

--- Whether the player may turn and zoom it.
---@return boolean
function class:IsControllable() end

--- Holds the present distance, or lets it go.
---@param lock? any
function class:LockDistance(lock) end

--- Zooms to 70% of the way from the least distance to the greatest.
function class:MaximizeDistance() end

--- Withdraws the shift that `ref` asked for.
---@param ref any
function class:PopScreenHOffset(ref) end

--- Shifts the view sideways by `xoffset` pixels of a screen 720 high, ahead of all earlier wishes.
---@param ref any
---@param xoffset number
function class:PushScreenHOffset(ref, xoffset) end

--- Removes one of a source's listeners for large updates, or all of them.
---@param source any
---@param fn? fun(dt: number)
function class:RemoveLargeUpdateListener(source, fn) end

--- Removes one of a source's listeners, or all of them.
---@param source any
---@param fn? fun(dt: number)
function class:RemoveListener(source, fn) end

--- Turns to a heading, by `delta` degrees at the next update and at about that pace afterwards.
---@param heading number
---@param delta number
function class:SetContinuousHeadingTarget(heading, delta) end

--- Sets whether the player may turn and zoom it.
---@param controllable boolean
function class:SetControllable(controllable) end

--- Sets the point to make for. It lasts only in a cutscene.
---@param location Vector3
function class:SetCustomLocation(location) end

--- Restores the settings for this kind of world. The target, heading and extra distance stay.
function class:SetDefault() end

--- Puts the offset back to 1.5 up.
function class:SetDefaultOffset() end

--- Zooms to a distance, which may be past the limits.
---@param distance number
function class:SetDistance(distance) end

--- Sets what is added to the greatest distance.
---@param distance number
function class:SetExtraMaxDistance(distance) end

--- Sets how fast it pans, turns and zooms.
---@param pan? number
---@param heading? number
---@param distance? number
function class:SetGains(pan, heading, distance) end

--- Turns to a heading the short way, and ends any continuous turn.
---@param heading number
function class:SetHeadingTarget(heading) end

--- Sets the greatest distance that zooming reaches, less the extra.
---@param distance number
function class:SetMaxDistance(distance) end

--- Sets the least distance that zooming reaches.
---@param distance number
function class:SetMinDistance(distance) end

--- Sets what it adds to its target's position. The vector is copied.
---@param offset Vector3
function class:SetOffset(offset) end

--- Sets the function to run in each update, as `fn(camera, dt)`. nil removes it.
---@param fn? fun(camera: FollowCamera, dt: number)
function class:SetOnUpdateFn(fn) end

--- Stops or resumes its updates.
---@param paused boolean
function class:SetPaused(paused) end

--- Sets the entity to follow. With nil, it looks at the origin.
---@param inst? EntityScript
function class:SetTarget(inst) end

--- Starts a shake, in place of any other. `speed` is the seconds from one direction to the next.
---@param type? any
---@param duration? number
---@param speed? number
---@param scale? number
function class:Shake(type, duration, speed, scale) end

--- Jumps to where it is going, applies that, and calls the listeners with 0.
function class:Snap() end

--- One frame: pans unless `stayPut`, shifts, shakes, turns and zooms, then applies that and calls the listeners.
---@param dt number
---@param stayPut? boolean
function class:Update(dt, stayPut) end

--- Calls the listeners, and those for large updates if this is one.
---@param dt number
function class:UpdateListeners(dt) end

--- Zooms in by `step`, or else by `zoomstep`.
---@param step? number
function class:ZoomIn(step) end

--- Zooms out by `step`, or else by `zoomstep`.
---@param step? number
function class:ZoomOut(step) end

return class
