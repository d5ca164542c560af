private static ulong Ksy_Bits(decimal value)
{
    return value < 0 ? unchecked((ulong) (long) value) : (ulong) value;
}
