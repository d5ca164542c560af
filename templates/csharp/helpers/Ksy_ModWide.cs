private static decimal Ksy_ModWide(decimal a, decimal b)
{
    return a - decimal.Floor(a / b) * b;
}
