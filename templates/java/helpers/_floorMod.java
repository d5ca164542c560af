/** The remainder that has the sign of the divisor. */
private static double _floorMod(double a, double b) {
    double rest = a % b;
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}
