private static decimal Ksy_Power(double count)
{
    int bits = Ksy_Count(count);
    return (decimal) (1L << bits / 2) * (1L << (bits + 1) / 2);
}
