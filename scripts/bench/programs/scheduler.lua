-- Coroutines, closures, variable arguments and caught errors.
local waiting, now, done, caught = {}, 0, 0, 0

local function sleep(thread, ticks)
    local due = waiting[now + ticks] or {}
    waiting[now + ticks] = due
    table.insert(due, thread)
end

local function attempt(fn, ...)
    if not pcall(fn, ...) then caught = caught + 1 end
end

for worker = 1, 200 do
    sleep(coroutine.create(function()
        for job = 1, 600 do
            attempt(function(...)
                local target = job % 20 ~= 0 and { amount = select("#", ...) } or nil
                done = done + target.amount
            end, worker, job)
            coroutine.yield(worker % 5 + 1)
        end
    end), 1)
end

while next(waiting) do
    now = now + 1
    for _, thread in ipairs(waiting[now] or {}) do
        local _, ticks = assert(coroutine.resume(thread))
        if ticks then sleep(thread, ticks) end
    end
    waiting[now] = nil
end
print(now, done, caught)
