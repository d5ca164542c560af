private static decimal Ksy_DivideWide(decimal a, decimal b)
{
    return decimal.Floor(a / b);
}
