private static double Ksy_ModFloat(double a, double b)
{
    double rest = a % b;
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}
