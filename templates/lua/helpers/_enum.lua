-- The member of an enum, or the number itself where the enum does not name it.
local function _enum(members, number)
  return members(number) or number
end
