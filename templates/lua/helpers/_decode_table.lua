-- `rows.single` has the characters of the bytes from 0x80. The row of a first byte has those of a second from 0x40.
local function _decode_table(bytes, rows)
  local at, pieces = 1, {}
  for place, first in bytes:gmatch("()([\128-\255])") do
    if place >= at then
      pieces[#pieces + 1] = bytes:sub(at, place - 1)
      local row, index = rows[first:byte()], (bytes:byte(place + 1) or 0) - 0x3f
      at = place + 2
      if not row or index < 1 then row, index, at = rows.single, first:byte() - 0x7f, place + 1 end
      local start = utf8.offset(row, index)
      pieces[#pieces + 1] = start and row:match(utf8.charpattern, start) or "\u{fffd}"
    end
  end
  return table.concat(pieces) .. bytes:sub(at)
end
