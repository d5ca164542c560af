private static long Ksy_Mod(long a, long b)
{
    long rest = b == -1 ? 0 : a % b;
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}
