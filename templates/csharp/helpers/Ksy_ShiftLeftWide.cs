private static decimal Ksy_ShiftLeftWide(decimal value, double count)
{
    if (value != 0 && count > 64) throw new System.OverflowException();
    return value * Ksy_Power(count);
}
