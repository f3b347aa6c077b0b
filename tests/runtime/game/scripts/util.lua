function RunInEnvironment(chunk, environment)
    local ok, problem = xpcall(setfenv(chunk, environment), debug.traceback)
    return ok, problem
end
