local function _shift_signed(number, count)
  return number < 0 and ~(~number >> count) or number >> count
end
