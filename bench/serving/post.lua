-- Has wrk add one to a count that it picks at random.
---@return string
function request()
  return wrk.format("POST", nil, { ["content-type"] = "application/json" }, '{"key": ' .. math.random(1000) .. "}")
end
