local function _enum_number(member)
  return type(member) == "table" and member.value or member
end
