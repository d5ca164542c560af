private static string Ksy_Reverse(string text)
{
    var units = new char[text.Length];
    for (int at = 0, size; at < text.Length; at += size)
    {
        size = char.IsSurrogatePair(text, at) ? 2 : 1;
        text.CopyTo(at, units, text.Length - at - size, size);
    }
    return new string(units);
}
