private static int Ksy_Count(double count)
{
    if (count < 0) throw new System.ArgumentOutOfRangeException("count", "negative shift count");
    return count < 65 ? (int) count : 65;
}
