private static int Ksy_Length(string text)
{
    int length = 0;
    foreach (char unit in text) if (!char.IsLowSurrogate(unit)) length++;
    return length;
}
