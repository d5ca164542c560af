private static long Ksy_ToInteger(string text, int radix)
{
    string digits = text.Trim();
    int sign = digits.Length > 0 && digits[0] == '-' ? -1 : 1;
    int at = sign < 0 || (digits.Length > 0 && digits[0] == '+') ? 1 : 0;
    if (radix == 16 && digits.Length > at + 2 && digits[at] == '0' && (digits[at + 1] | 32) == 'x') at += 2;
    long value = 0;
    do
    {
        int unit = at < digits.Length ? digits[at] : 0, letter = unit | 32;
        int digit = unit >= '0' && unit <= '9' ? unit - '0' : letter >= 'a' && letter <= 'z' ? letter - 'a' + 10 : radix;
        if (digit >= radix) throw new System.FormatException("not an integer: " + text);
        value = checked(value * radix + sign * digit);
    } while (++at < digits.Length);
    return value;
}
