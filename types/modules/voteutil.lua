---@meta voteutil
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.voteutil
---@field [any] any
local module = {}

--- Lets a vote start at any time.
---@return boolean
---@return nil
function module.DefaultCanStartVote() end

--- The option with the most votes, and its votes. A tie gives nil.
---@param params any
---@param ballot Ballot
---@return number|nil
---@return number|nil
function module.DefaultMajorityVote(params, ballot) end

--- The option that everybody who voted chose, and its votes.
---@param params any
---@param ballot Ballot
---@return number|nil
---@return number|nil
function module.DefaultUnanimousVote(params, ballot) end

--- Like `DefaultMajorityVote`, but only if the answer is yes.
---@param params any
---@param ballot Ballot
---@return number|nil
---@return number|nil
function module.YesNoMajorityVote(params, ballot) end

--- Like `DefaultUnanimousVote`, but only if the answer is yes.
---@param params any
---@param ballot Ballot
---@return number|nil
---@return number|nil
function module.YesNoUnanimousVote(params, ballot) end

return module
