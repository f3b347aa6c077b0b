-- The listener tables, and changes to them while an event is being pushed.
local a, b = CreateEntity(), CreateEntity()
local function first(_, data) print("first", data) end
print(a.event_listeners, a.event_listening)
a:ListenForEvent("ping", first, b)
a:ListenForEvent("ping", first, b)
print(#b.event_listeners.ping[a], #a.event_listening.ping[b], a.event_listeners, b.event_listeners.ping[a][1] == first)
b:PushEvent("ping", false)
b:PushEvent("PING", 1)
a:RemoveEventCallback("ping", first)
b:PushEvent("ping", 0)
a:RemoveEventCallback("ping", first, b)
print(b.event_listeners.ping, a.event_listening.ping)
print("needs a function", (pcall(a.RemoveEventCallback, a, "ping")), (pcall(a.ListenForEvent, a, nil, first)))

local function late() print("added during the push") end
local function doomed() print("removed during the push") end
a:ListenForEvent("busy", function()
    a:RemoveEventCallback("busy", doomed)
    a:ListenForEvent("busy", late)
end)
a:ListenForEvent("busy", doomed)
a:PushEvent("busy")
print("again")
a:PushEvent("busy")

a:ListenForEvent("wrapped", first)
a.event_listeners.wrapped[a][1] = function(_, data) print("replaced in place", data) end
a:PushEvent("wrapped", "x")
a:ListenForEvent(7, first)
a:PushEvent(7, "numbered")
a:PushEvent(nil)
a:ListenForEvent("none", nil)
a:PushEvent("none")
a:ListenForEvent("count", function(...) print(select("#", ...)) end)
a:PushEvent("count")

a:ListenForEvent("depth", function(_, n)
    if n < 3 then a:PushEvent("depth", n + 1) end
    print("depth", n)
end)
a:PushEvent("depth", 1)
a:ListenForEvent("bad", function() error("thrown", 0) end)
print(pcall(a.PushEvent, a, "bad"))

local push = a.PushEvent
function a:PushEvent(name, data) print("override", name) return push(self, name, data) end
b:ListenForEvent("onremove", function(source) print("gone", source == a, source:IsValid(), Ents[source.GUID]) end, a)
a:ListenForEvent("ping", first, b)
a:Remove()
print(a.event_listeners, a.event_listening, next(b.event_listeners.ping), next(b.event_listening.onremove))
a:Remove()
PushEntityEvent(a.GUID, "ping")
