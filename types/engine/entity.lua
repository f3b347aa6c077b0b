---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- The engine's half of an entity: `inst.entity`.
---@class engine.Entity
local class = {}

--- Gives the entity the user's account.
---@return engine.AccountManager
function class:AddAccountManager() end

--- Gives the entity animations.
---@return engine.AnimState
function class:AddAnimState() end

--- Gives the entity the means to sleep on a client.
---@return engine.ClientSleepable
function class:AddClientSleepable() end

--- Gives the entity debug drawing.
---@return engine.DebugRender
function class:AddDebugRender() end

--- Gives the entity a shadow.
---@return engine.DynamicShadow
function class:AddDynamicShadow() end

--- Gives the entity the particles' curves.
---@return engine.EnvelopeManager
function class:AddEnvelopeManager() end

--- Gives the entity the means to follow another entity's symbol.
---@return engine.Follower
function class:AddFollower() end

--- Gives the entity the fonts.
---@return engine.FontManager
function class:AddFontManager() end

--- Gives the entity the display settings.
---@return engine.GraphicsOptions
function class:AddGraphicsOptions() end

--- Gives the entity the layer of webbing.
---@return engine.GroundCreep
function class:AddGroundCreep() end

--- Gives the entity a patch of webbing.
---@return engine.GroundCreepEntity
function class:AddGroundCreepEntity() end

--- Gives the entity a floating picture.
---@return engine.Image
function class:AddImage() end

--- Gives the entity a picture on the screen.
---@return engine.ImageWidget
function class:AddImageWidget() end

--- Gives the entity a floating text.
---@return engine.Label
function class:AddLabel() end

--- Gives the entity a light.
---@return engine.Light
function class:AddLight() end

--- Gives the entity a sense of light and dark.
---@return engine.LightWatcher
function class:AddLightWatcher() end

--- Gives the entity the tile map.
---@return engine.Map
function class:AddMap() end

--- Gives the entity a record of where it has been.
---@return engine.MapExplorer
function class:AddMapExplorer() end

--- Gives the entity the ground's textures.
---@return engine.MapLayerManager
function class:AddMapLayerManager() end

--- Gives the entity the minimap.
---@return engine.MiniMap
function class:AddMiniMap() end

--- Gives the entity an icon on the minimap.
---@return engine.MiniMapEntity
function class:AddMiniMapEntity() end

--- Gives the entity a copy on each client.
---@return engine.Network
function class:AddNetwork() end

--- Gives the entity a single particle emitter.
---@return engine.ParticleEmitter
function class:AddParticleEmitter() end

--- Gives the entity the path finder.
---@return engine.Pathfinder
function class:AddPathfinder() end

--- Gives the entity a body that can move.
---@return engine.Physics
function class:AddPhysics() end

--- Gives the entity the power to wake bodies near it.
---@return engine.PhysicsWaker
function class:AddPhysicsWaker() end

--- Gives the entity the screen effects.
---@return engine.PostProcessor
function class:AddPostProcessor() end

--- Gives the entity the roads.
---@return engine.RoadManager
function class:AddRoadManager() end

--- Gives the entity an exemption from sleep on the server.
---@return engine.ServerNonSleepable
function class:AddServerNonSleepable() end

--- Gives the entity the shadows' texture.
---@return engine.ShadowManager
function class:AddShadowManager() end

--- Gives the entity a link to the other shards.
---@return engine.ShardClient
function class:AddShardClient() end

--- Gives the entity a copy on each shard.
---@return engine.ShardNetwork
function class:AddShardNetwork() end

--- Gives the entity sounds.
---@return engine.SoundEmitter
function class:AddSoundEmitter() end

--- Adds a tag. Tags ignore letter case.
---@param tag number|string
function class:AddTag(tag) end

--- Gives the entity a text that can be edited.
---@return engine.TextEditWidget
function class:AddTextEditWidget() end

--- Gives the entity a text on the screen.
---@return engine.TextWidget
function class:AddTextWidget() end

--- Gives the entity a place in the world, where searches find it.
---@return engine.Transform
function class:AddTransform() end

--- Gives the entity the streaming settings.
---@return engine.TwitchOptions
function class:AddTwitchOptions() end

--- Gives the entity a place on the screen.
---@return engine.UITransform
function class:AddUITransform() end

--- Gives the entity particle emitters.
---@return engine.VFXEffect
function class:AddVFXEffect() end

--- Gives the entity a video on the screen.
---@return engine.VideoWidget
function class:AddVideoWidget() end

--- Gives the entity the sea's waves.
---@return engine.WaveComponent
function class:AddWaveComponent() end

--- Inert in Postern.
function class:CallPrefabConstructionComplete() end

--- Always gives `false`.
--- Inert in Postern.
---@return boolean
function class:CanPredictMovement() end

--- Inert in Postern.
---@param enable? boolean
function class:EnableMovementPrediction(enable) end

--- Inert in Postern.
---@return boolean|nil
function class:FlattenMovementPrediction() end

--- Pushes the dirty events of its net variables now, and not on the next tick.
function class:FlushLocalDirtyNetVars() end

--- Always gives `true`.
--- Inert in Postern.
---@return boolean
function class:FrustumCheck() end

--- Always gives `true`.
--- Inert in Postern.
---@param width? number
---@param height? number
---@return boolean
function class:FrustumCheckWithAABB(width, height) end

--- Its GUID, name, tags, prefab and animation, in the layout that mods parse.
---@return string
function class:GetDebugString() end

--- The number that is its key in `Ents`.
---@return number
function class:GetGUID() end

--- Its name for debugging.
---@return string
function class:GetName() end

--- The parent's table.
---@return EntityScript|nil
function class:GetParent() end

--- The table of the boat that it stands on.
---@return EntityScript|nil
function class:GetPlatform() end

--- The prefab that it was built from.
---@return string|nil
function class:GetPrefabName() end

--- Whether it has every one of the tags.
---@param ... number|string
---@return boolean
function class:HasAllTags(...) end

--- Whether it has any of the tags.
---@param ... number|string
---@return boolean
function class:HasAnyTag(...) end

--- Whether it has the tag.
---@param tag? number|string
---@return boolean
function class:HasTag(tag) end

--- Hides it, and so its children.
---@param recursive? boolean
function class:Hide(recursive) end

--- Whether it has not been put to sleep.
---@return boolean
function class:IsAwake() end

--- Whether it has not been retired.
---@return boolean
function class:IsValid() end

--- Whether neither it nor any ancestor is hidden.
---@return boolean
function class:IsVisible() end

--- Where a point relative to the entity lies in the world.
---@param x number
---@param y number
---@param z number
---@return number
---@return number
---@return number
function class:LocalToWorldSpace(x, y, z) end

--- The same as `LocalToWorldSpace`.
---@param x number
---@param y number
---@param z number
---@return number
---@return number
---@return number
function class:LocalToWorldSpaceIncParent(x, y, z) end

--- Inert in Postern.
function class:MoveToBack() end

--- Inert in Postern.
function class:MoveToFront() end

--- Removes a tag, if it has it.
---@param tag? number|string
function class:RemoveTag(tag) end

--- Takes it out of the engine for good.
function class:Retire() end

--- Inert in Postern.
---@param radius? number
---@param height? number
function class:SetAABB(radius, height) end

--- Records whether it may sleep. No entity falls asleep unless a test makes it.
---@param canSleep? any
function class:SetCanSleep(canSleep) end

--- Inert in Postern.
---@param clickable? boolean
function class:SetClickable(clickable) end

--- Records whether it is out of the scene.
---@param inLimbo? any
function class:SetInLimbo(inLimbo) end

--- Inert in Postern.
---@param predicting? boolean
function class:SetIsPredictingMovement(predicting) end

--- Names it for debugging.
---@param name? number|string
function class:SetName(name) end

--- Makes its position relative to `parent`, or to the world. The numbers stay as they are.
---@param parent? engine.Entity
function class:SetParent(parent) end

--- Records the boat that it stands on.
---@param platform? engine.Entity
function class:SetPlatform(platform) end

--- Names the prefab that it was built from.
---@param name? string
function class:SetPrefabName(name) end

--- Marks the end of what the server and its clients build alike.
function class:SetPristine() end

--- Inert in Postern.
---@param selected? boolean
function class:SetSelected(selected) end

--- Undoes `Hide`.
---@param recursive? boolean
function class:Show(recursive) end

--- Where a point of the world lies relative to the entity.
---@param x number
---@param y number
---@param z number
---@return number
---@return number
---@return number
function class:WorldToLocalSpace(x, y, z) end

return class
