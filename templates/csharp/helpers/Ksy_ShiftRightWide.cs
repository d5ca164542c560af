private static decimal Ksy_ShiftRightWide(decimal value, double count)
{
    decimal power = Ksy_Power(count), rest = value % power;
    return decimal.Floor((value - rest) / power) - (rest < 0 ? 1 : 0);
}
