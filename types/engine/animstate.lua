---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- An entity's animation. Each lasts 30 ticks, then pushes `animover`, and `animqueueover` if it was the last.
---@class engine.AnimState
local class = {}

--- Inert in Postern.
---@param build? number|string
function class:AddOverrideBuild(build) end

--- Inert in Postern.
---@param animate? boolean
function class:AnimateWhilePaused(animate) end

--- Whether the last animation has ended.
---@return boolean
function class:AnimDone() end

--- Inert in Postern.
---@param userid? number|string
---@param ... number|string
function class:AssignItemSkins(userid, ...) end

--- Always gives `true`.
--- Inert in Postern.
---@param symbol? number|string
---@return boolean
function class:BuildHasSymbol(symbol) end

--- Draws every symbol as itself again.
function class:ClearAllOverrideSymbols() end

--- Inert in Postern.
function class:ClearBloomEffectHandle() end

--- Inert in Postern.
function class:ClearDefaultEffectHandle() end

--- Inert in Postern.
---@param build? number|string
function class:ClearOverrideBuild(build) end

--- Draws `symbol` as itself again.
---@param symbol? number|string
function class:ClearOverrideSymbol(symbol) end

--- Inert in Postern.
---@param symbol? number|string
function class:ClearSymbolBloom(symbol) end

--- Inert in Postern.
function class:ClearSymbolExchanges() end

--- Whether `symbol` is overridden from `build`.
---@param symbol? number|string
---@param build? number|string
---@return boolean
function class:CompareSymbolBuilds(symbol, build) end

--- Skips ahead in the animation.
---@param seconds? number
function class:FastForward(seconds) end

--- What is added to the colour.
---@return number
---@return number
---@return number
---@return number
function class:GetAddColour() end

--- The hash of the set of animations.
---@return number
function class:GetBankHash() end

--- Its brightness.
---@return number
function class:GetBrightness() end

--- The art.
---@return number|string
function class:GetBuild() end

--- The frame being shown, from 0.
---@return number
function class:GetCurrentAnimationFrame() end

--- The animation's length in seconds, which is always 1.
---@return number
function class:GetCurrentAnimationLength() end

--- The animation's length in frames, which is always 30.
---@return number
function class:GetCurrentAnimationNumFrames() end

--- Seconds since the animation began.
---@return number
function class:GetCurrentAnimationTime() end

--- The set of animations.
---@return number|string
function class:GetCurrentBankName() end

--- Always gives `3`.
--- Inert in Postern.
---@return number
function class:GetCurrentFacing() end

--- The bank, the animation and the frame.
---@return number|string|nil
---@return number|string|nil
---@return number
function class:GetHistoryData() end

--- Its shift of hue.
---@return number
function class:GetHue() end

--- The layer that it is drawn in.
---@return number
function class:GetLayer() end

--- How much it glows in the dark.
---@return number
function class:GetLightOverride() end

--- What the colour is multiplied by.
---@return number
---@return number
---@return number
---@return number
function class:GetMultColour() end

--- Its saturation.
---@return number
function class:GetSaturation() end

--- The scale of the art.
---@return number
---@return number
function class:GetScale() end

--- The skin, or an empty string.
---@return number|string
function class:GetSkinBuild() end

--- Its order within its layer.
---@return number
function class:GetSortOrder() end

--- What is added to one symbol's colour.
---@param symbol? number|string
---@return number
---@return number
---@return number
---@return number
function class:GetSymbolAddColour(symbol) end

--- What one symbol's colour is multiplied by.
---@param symbol? number|string
---@return number
---@return number
---@return number
---@return number
function class:GetSymbolMultColour(symbol) end

--- The hashes of the build and symbol that stand in for `symbol`, if any do.
---@param symbol? number|string
---@return number|nil
---@return number|nil
function class:GetSymbolOverride(symbol) end

--- Where a symbol is, and that it was found. With no art, every symbol is where the entity is.
---@param symbol? number|string
---@param ... number
---@return number
---@return number
---@return number
---@return boolean
function class:GetSymbolPosition(symbol, ...) end

--- Always gives `-1, -1, 1, 1`.
--- Inert in Postern.
---@return number
---@return number
---@return number
---@return number
function class:GetVisualBB() end

--- Inert in Postern.
---@param layer? number|string
function class:Hide(layer) end

--- Inert in Postern.
---@param symbol? number|string
function class:HideSymbol(symbol) end

--- Whether this is the animation being played.
---@param name? number|string
---@return boolean
function class:IsCurrentAnimation(name) end

--- Inert in Postern.
function class:MakeFacingDirty() end

--- Inert in Postern.
---@param brightness? number
function class:OverrideBrightness(brightness) end

--- Inert in Postern.
---@param hue? number
function class:OverrideHue(hue) end

--- Draws `symbol` as the symbol `other` of an item's skin.
---@param symbol? number|string
---@param skin? number|string
---@param other? number|string
---@param guid? any
---@param fallback? number|string
function class:OverrideItemSkinSymbol(symbol, skin, other, guid, fallback) end

--- Inert in Postern.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function class:OverrideMultColour(r, g, b, a) end

--- Inert in Postern.
---@param saturation? number
function class:OverrideSaturation(saturation) end

--- Inert in Postern.
---@param shade? number
function class:OverrideShade(shade) end

--- Draws `symbol` as the symbol `other` of a skin.
---@param symbol? number|string
---@param skin? number|string
---@param other? number|string
function class:OverrideSkinSymbol(symbol, skin, other) end

--- Draws `symbol` as the symbol `other` of `build`.
---@param symbol? number|string
---@param build? number|string
---@param other? number|string
function class:OverrideSymbol(symbol, build, other) end

--- Stops the animation where it is.
function class:Pause() end

--- Plays an animation now, and forgets those queued.
---@param name? number|string
---@param loop? any
function class:PlayAnimation(name, loop) end

--- Plays an animation after the current one. It loops unless `loop` is false.
---@param name? number|string
---@param loop? any
function class:PushAnimation(name, loop) end

--- Undoes `Pause`.
function class:Resume() end

--- Inert in Postern.
---@param r number
---@param g number
---@param b number
---@param a? number
function class:SetAddColour(r, g, b, a) end

--- Picks the set of animations.
---@param bank? number|string
function class:SetBank(bank) end

--- Picks the set of animations, and plays one of them.
---@param bank? number|string
---@param name? number|string
---@param loop? any
function class:SetBankAndPlayAnimation(bank, name, loop) end

--- Inert in Postern.
---@param shader? string
function class:SetBloomEffectHandle(shader) end

--- Inert in Postern.
---@param brightness number
function class:SetBrightness(brightness) end

--- Picks the art.
---@param build? number|string
function class:SetBuild(build) end

--- Inert in Postern.
---@param flag? number|string
---@param build? number|string
---@param replacement? number|string
function class:SetClientsideBuildOverride(flag, build, replacement) end

--- Inert in Postern.
---@param flag? number|string
---@param on? boolean
function class:SetClientSideBuildOverrideFlag(flag, on) end

--- Inert in Postern.
---@param shader? string
function class:SetDefaultEffectHandle(shader) end

--- Plays animations faster or slower.
---@param speed? number
function class:SetDeltaTimeMultiplier(speed) end

--- Inert in Postern.
---@param bias? number
function class:SetDepthBias(bias) end

--- Inert in Postern.
---@param enabled? boolean
function class:SetDepthTestEnabled(enabled) end

--- Inert in Postern.
---@param enabled? boolean
function class:SetDepthWriteEnabled(enabled) end

--- Inert in Postern.
---@param enabled? boolean
function class:SetErosionParallax(enabled) end

--- Inert in Postern.
---@param erosion? number
---@param cutoff? number
---@param intensity? number
function class:SetErosionParams(erosion, cutoff, intensity) end

--- Inert in Postern.
---@param offset? number
function class:SetFinalOffset(offset) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetFloatParams(x, y, z) end

--- Inert in Postern.
---@param single? boolean
function class:SetForceSinglePass(single) end

--- Jumps to a frame of the animation.
---@param frame number
function class:SetFrame(frame) end

--- Inert in Postern.
---@param x? number
---@param y? number
function class:SetHatOffset(x, y) end

--- Inert in Postern.
---@param haunted? boolean
function class:SetHaunted(haunted) end

--- Inert in Postern.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function class:SetHighlightColour(r, g, b, a) end

--- Inert in Postern.
---@param hue number
function class:SetHue(hue) end

--- Inert in Postern.
---@param inherits? boolean
function class:SetInheritsSortKey(inherits) end

--- Inert in Postern.
---@param layer number
function class:SetLayer(layer) end

--- Inert in Postern.
---@param light number
function class:SetLightOverride(light) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param width? number
---@param height? number
function class:SetManualBB(x, y, width, height) end

--- Inert in Postern.
---@param r number
---@param g number
---@param b number
---@param a? number
function class:SetMultColour(r, g, b, a) end

--- Inert in Postern.
---@param symbol? number|string
---@param other? number|string
function class:SetMultiSymbolExchange(symbol, other) end

--- Inert in Postern.
---@param tint? number
function class:SetOceanBlendParams(tint) end

--- Inert in Postern.
---@param orientation? number
---@param degrees? number
function class:SetOrientation(orientation, degrees) end

--- Holds an animation still, a fraction of the way through.
---@param name? number|string
---@param fraction? number
function class:SetPercent(name, fraction) end

--- Inert in Postern.
---@param enabled? boolean
function class:SetRayTestOnBB(enabled) end

--- Inert in Postern.
---@param saturation number
function class:SetSaturation(saturation) end

--- Inert in Postern.
---@param x number
---@param y? number
function class:SetScale(x, y) end

--- Picks a skin, and the art to fall back on.
---@param skin? number|string
---@param fallback? number|string
function class:SetSkin(skin, fallback) end

--- Inert in Postern.
---@param order number
function class:SetSortOrder(order) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetSortWorldOffset(x, y, z) end

--- Adds to one symbol's colour.
---@param symbol? number|string
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function class:SetSymbolAddColour(symbol, r, g, b, a) end

--- Inert in Postern.
---@param symbol? number|string
function class:SetSymbolBloom(symbol) end

--- Inert in Postern.
---@param symbol? number|string
---@param brightness? number
function class:SetSymbolBrightness(symbol, brightness) end

--- Inert in Postern.
---@param symbol? number|string
---@param other? number|string
function class:SetSymbolExchange(symbol, other) end

--- Inert in Postern.
---@param symbol? number|string
---@param hue? number
function class:SetSymbolHue(symbol, hue) end

--- Inert in Postern.
---@param symbol? number|string
---@param light? number
function class:SetSymbolLightOverride(symbol, light) end

--- Multiplies one symbol's colour.
---@param symbol? number|string
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function class:SetSymbolMultColour(symbol, r, g, b, a) end

--- Inert in Postern.
---@param symbol? number|string
---@param saturation? number
function class:SetSymbolSaturation(symbol, saturation) end

--- Jumps to a time in the animation.
---@param seconds number
function class:SetTime(seconds) end

--- Inert in Postern.
---@param a? number
---@param b? number
---@param c? number
---@param d? number
function class:SetUILightParams(a, b, c, d) end

--- Inert in Postern.
---@param x? number
---@param y? number
---@param z? number
function class:SetWorldSpaceAmbientLightPos(x, y, z) end

--- Inert in Postern.
---@param layer? number|string
function class:Show(layer) end

--- Inert in Postern.
---@param symbol? number|string
function class:ShowSymbol(symbol) end

--- Inert in Postern.
---@param use? boolean
function class:UseColourCube(use) end

--- Inert in Postern.
---@param use? boolean
function class:UseHeadHatExchange(use) end

--- Inert in Postern.
---@param use? boolean
function class:UsePointFiltering(use) end

return class
