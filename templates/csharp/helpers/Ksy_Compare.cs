private static int Ksy_Compare(string a, string b)
{
    for (int at = 0; at < a.Length && at < b.Length; at++)
    {
        if (a[at] == b[at]) continue;
        // A surrogate stands for a character after all others.
        return (char.IsSurrogate(a[at]) ? 0x10000 : 0) + a[at] - (char.IsSurrogate(b[at]) ? 0x10000 : 0) - b[at];
    }
    return a.Length - b.Length;
}
