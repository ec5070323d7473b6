package io.github.diskclique.internal.solve;

import org.locationtech.jts.math.Vector3D;

/**
 * Three perpendicular unit vectors. A search orders sites along {@code right} and divides them into
 * an upper and a lower half along {@code up}. A poor frame costs time, never exactness.
 */
record Frame(Vector3D right, Vector3D up, Vector3D out) {
  private static final Vector3D X = new Vector3D(1, 0, 0);
  private static final Vector3D Y = new Vector3D(0, 1, 0);
  private static final Vector3D Z = new Vector3D(0, 0, 1);

  static final Frame PLAIN = new Frame(X, Y, Z);

  /** Returns east, north and the vertical at a position that is taken from the Earth's centre. */
  static Frame tangentAt(Vector3D position) {
    return tangentAt(position, cross(Z, position));
  }

  /** Returns a frame that lies flat on the globe, its right as near to a direction as can be. */
  static Frame tangentAt(Vector3D position, Vector3D direction) {
    Vector3D out = position.length() > 0 ? position.normalize() : Z;
    Vector3D up = cross(out, direction);
    if (!(up.length() > 0.01 * direction.length())) {
      up = cross(out, Math.abs(out.getX()) < 0.5 ? X : Y);
    }
    up = up.normalize();
    return new Frame(cross(up, out), up, out);
  }

  /** Returns this frame stood on its right axis, so that up is the vertical. */
  Frame upright() {
    return new Frame(right, out, up);
  }

  /** Returns the unit vector that goes so far right and so far up. */
  Vector3D direction(double toRight, double toUp) {
    return new Vector3D(
            toRight * right.getX() + toUp * up.getX(),
            toRight * right.getY() + toUp * up.getY(),
            toRight * right.getZ() + toUp * up.getZ())
        .normalize();
  }

  private static Vector3D cross(Vector3D a, Vector3D b) {
    return new Vector3D(
        a.getY() * b.getZ() - a.getZ() * b.getY(),
        a.getZ() * b.getX() - a.getX() * b.getZ(),
        a.getX() * b.getY() - a.getY() * b.getX());
  }
}
