private static string Ksy_Substring(string text, long from, long to)
{
    int start = Ksy_Offset(text, from), end = Ksy_Offset(text, to);
    return start < end ? text.Substring(start, end - start) : "";
}
