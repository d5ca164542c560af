local function _compare_unsigned(a, b)
  return a == b and 0 or math.ult(a, b) and -1 or 1
end
