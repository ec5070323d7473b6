package io.github.diskclique.internal.query;

/** The order of ids: those of digits alone come first and the shorter first, so 9 precedes 10. */
public final class IdOrder {
  private IdOrder() {}

  public static int compare(String one, String other) {
    int byKind = Integer.compare(kind(one), kind(other));
    return byKind != 0 ? byKind : one.compareTo(other);
  }

  private static int kind(String id) {
    for (int at = 0; at < id.length(); at++) {
      if (id.charAt(at) < '0' || id.charAt(at) > '9') {
        return Integer.MAX_VALUE;
      }
    }
    return id.length();
  }
}
