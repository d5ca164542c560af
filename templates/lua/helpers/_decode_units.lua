-- Decodes UTF-16 or UTF-32. With no byte order given, a mark at the start tells it.
local function _decode_units(bytes, size, order)
  local unit, at, characters = (order or "<") .. "I" .. size, 1, {}
  if not order and #bytes >= size then
    if string.unpack(">I" .. size, bytes) == 0xfeff then unit = ">I" .. size end
    if string.unpack(unit, bytes) == 0xfeff then at = 1 + size end
  end
  while at <= #bytes do
    local code = at + size - 1 <= #bytes and string.unpack(unit, bytes, at) or 0xfffd
    at = at + size
    local low = size == 2 and code >> 10 == 0x36 and at < #bytes and string.unpack(unit, bytes, at)
    if low and low >> 10 == 0x37 then code, at = 0x10000 + ((code & 0x3ff) << 10 | low & 0x3ff), at + 2 end
    characters[#characters + 1] = utf8.char((code >> 11 == 0x1b or code > 0x10ffff) and 0xfffd or code)
  end
  return table.concat(characters)
end
