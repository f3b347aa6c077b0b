local threads = {}

function StartThread(body)
    threads[#threads + 1] = coroutine.create(body)
end

function Update()
    local thread = table.remove(threads)
    if not thread then return end
    local ok, problem = coroutine.resume(thread)
    if not ok then print(debug.traceback(thread, "\nCOROUTINE 1 SCRIPT CRASH:\n" .. problem)) end
end
