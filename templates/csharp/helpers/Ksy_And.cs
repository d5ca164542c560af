private static decimal Ksy_And(decimal a, decimal b)
{
    return Ksy_Signed(Ksy_Bits(a) & Ksy_Bits(b), a < 0 && b < 0);
}
