private static decimal Ksy_Signed(ulong bits, bool isNegative)
{
    return isNegative ? bits - 18446744073709551616m : bits;
}
