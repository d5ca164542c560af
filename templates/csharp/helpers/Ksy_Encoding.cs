private static System.Text.Encoding Ksy_Encoding(string name)
{
#if NETCOREAPP
    var codePage = System.Text.CodePagesEncodingProvider.Instance.GetEncoding(name);
    if (codePage != null) return codePage;
#endif
    return System.Text.Encoding.GetEncoding(name);
}
