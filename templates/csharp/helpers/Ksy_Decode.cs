private static string Ksy_Decode(byte[] bytes, string fromA0)
{
    return new string(System.Array.ConvertAll(bytes, code => code < 0xa0 ? (char) code : fromA0[code - 0xa0]));
}
