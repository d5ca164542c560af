private static long _toInteger(String text, int radix) {
    try {
        return Long.parseLong(text, radix);
    } catch (java.lang.NumberFormatException error) {
        String prefix = radix == 2 ? "0b" : radix == 8 ? "0o" : radix == 16 ? "0x" : "";
        return Long.parseLong(text.replaceAll("(?i)^\\s*([-+]?)(?:" + prefix + "(?=\\w))?|\\s+$", "$1"), radix);
    }
}
