-- Each result and tag of a quest, with and without callbacks.
-- prelude: places
local inst, doer = CreateEntity(), CreateEntity()
local quest = inst:AddComponent("questowner")
local function state(label, ...)
    show(label, quest.questing, quest.questcomplete, inst:HasTag("questing"), inst:HasTag("questcomplete"), "gave", ...)
end
state("new", quest:CanBeginQuest(doer), quest:CanAbandonQuest(doer))
state("begin with no callback", quest:BeginQuest(doer))
state("abandon nothing", quest:AbandonQuest(doer))
quest.questing = true
state("assigned")
state("abandon with no callback", quest:AbandonQuest(doer))
local answer
local function decide(owner, who) return answer, owner == inst and who == doer and "message" end
quest.CanBeginFn, quest.CanAbandonFn = decide, decide
quest:SetOnBeginQuest(decide)
quest:SetOnAbandonQuest(decide)
quest:SetOnCompleteQuest(function(...) state("completing", ... == inst, select("#", ...)) end)
for _, value in ipairs({ false, true }) do
    answer = value
    state("can begin", quest:CanBeginQuest(doer))
    state("can abandon", quest:CanAbandonQuest(doer))
    state("begin", quest:BeginQuest(doer))
    quest.questing = true
    state("abandon", quest:AbandonQuest(doer))
    state("complete", quest:CompleteQuest())
end
local saved = quest:OnSave()
quest:OnLoad({ questing = true })
state("loaded")
quest:OnLoad(nil)
state("loaded nothing")
quest:OnLoad(saved)
state("loaded the save")
quest.questing = true
inst:RemoveComponent("questowner")
state("taken off")
