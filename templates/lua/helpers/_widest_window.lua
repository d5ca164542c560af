-- zzlib takes only a window of 32 kB, which also holds the data of any smaller one.
local function _widest_window(data)
  local method, flags = data:byte(1, 2)
  local isPlain = flags and method & 0x8f == 8 and flags & 0x20 == 0 and (method * 256 + flags) % 31 == 0
  return isPlain and "\x78\x9c" .. data:sub(3) or data
end
