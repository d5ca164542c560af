private static int Ksy_Offset(string text, long index)
{
    int offset = 0;
    if (index < 0) index += Ksy_Length(text);
    for (; index > 0 && offset < text.Length; index--) offset += char.IsSurrogatePair(text, offset) ? 2 : 1;
    return offset;
}
