private static long Ksy_ShiftLeft(long value, double count)
{
    return Ksy_Count(count) < 64 ? value << (int) count : 0;
}

private static ulong Ksy_ShiftLeft(ulong value, double count)
{
    return Ksy_Count(count) < 64 ? value << (int) count : 0;
}
