function _readTerminated(io, terminator, include, consume, isRequired) {
  var start = io.pos, rest = io.readBytesFull(), unit = terminator.length;
  for (var at = 0; at + unit <= rest.length; at += unit) {
    var same = 0;
    while (same < unit && rest[at + same] === terminator[same]) same++;
    if (same < unit) continue;
    io.seek(start + at + (consume ? unit : 0));
    return rest.subarray(0, at + (include ? unit : 0));
  }
  if (isRequired) throw new Error("End of stream reached, but no terminator " + terminator + " found");
  return rest;
}
