-- The two quest actions ask the component first, and pass on its message.
local sim = require("postern")
local player, giver = sim.addplayer("wilson", 0, 0), CreateEntity()
giver.entity:AddTransform()
local function try(label, action) print(label, BufferedAction(player, giver, action):Do()) end
try("no component", ACTIONS.BEGIN_QUEST)
try("no component", ACTIONS.ABANDON_QUEST)
local quest = giver:AddComponent("questowner")
quest:SetOnBeginQuest(function(_, doer) return true, "go, " .. doer.prefab end)
quest.CanBeginFn = function() return false, "BUSY" end
try("refused", ACTIONS.BEGIN_QUEST)
try("nothing to abandon", ACTIONS.ABANDON_QUEST)
quest.CanBeginFn = nil
try("begun", ACTIONS.BEGIN_QUEST)
quest:SetOnAbandonQuest(function() return false, "stay" end)
try("kept", ACTIONS.ABANDON_QUEST)
quest:SetOnAbandonQuest(nil)
sim.step(2)
player:PushBufferedAction(BufferedAction(player, giver, ACTIONS.ABANDON_QUEST))
print(player.sg.currentstate.name, quest.questing)
sim.step(45)
print(player.sg.currentstate.name, quest.questing)
