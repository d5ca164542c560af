private static string Ksy_Marked(byte[] bytes, int bits)
{
    var big = System.Text.Encoding.GetEncoding("UTF-" + bits + "BE");
    var text = big.GetString(bytes);
    if (text.Length == 0 || text[0] != '\ufeff') text = System.Text.Encoding.GetEncoding("UTF-" + bits + "LE").GetString(bytes);
    return text.Length > 0 && text[0] == '\ufeff' ? text.Substring(1) : text;
}
