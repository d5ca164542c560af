-- The member of an enum, or the number itself where the enum does not name it. The runtime's own search is slow.
local _known_members = {}
local function _enum(members, number)
  local known = _known_members[members]
  if not known then
    known = {}
    _known_members[members] = known
  end
  local member = known[number]
  if member then return member end
  member = members(number)
  if member then known[number] = member end
  return member or number
end
