-- A world with a player in it, and its first tick.
local sim = require("postern")
local player = sim.addplayer("wilson", 0, 0)
sim.step(1)
print(player.prefab)
