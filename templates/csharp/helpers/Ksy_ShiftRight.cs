private static long Ksy_ShiftRight(long value, double count)
{
    return value >> (Ksy_Count(count) < 64 ? (int) count : 63);
}

private static ulong Ksy_ShiftRight(ulong value, double count)
{
    return Ksy_Count(count) < 64 ? value >> (int) count : 0;
}
