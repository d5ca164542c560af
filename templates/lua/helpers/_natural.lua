local function _natural(number)
  if number < 0 then error("a size, a position or a count is out of range", 2) end
  return number
end
