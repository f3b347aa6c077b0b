return Prefab("wilson", function()
    local player = CreateEntity()
    player.entity:AddTransform()
    player.on.setowner = function() player.HUD = player == ThePlayer or nil end
    return player
end)
