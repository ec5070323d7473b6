package io.github.diskclique.internal.geometry;

import io.github.diskclique.Space;
import org.locationtech.jts.math.Vector3D;

/**
 * Three perpendicular unit vectors. A search orders sites along {@code right} and divides them into
 * an upper and a lower half along {@code up}. A poor frame costs time, never exactness.
 */
public record Frame(Vector3D right, Vector3D up, Vector3D out) {
  static final Frame PLAIN =
      new Frame(new Vector3D(1, 0, 0), new Vector3D(0, 1, 0), new Vector3D(0, 0, 1));

  /** Returns the frame that lies flat at a position: on the globe, east, north and the vertical. */
  public static Frame at(Space space, double x, double y) {
    return space.isGeographic()
        ? new Frame(
            Sphere.direction(x + 90, 0), Sphere.direction(x, y + 90), Sphere.direction(x, y))
        : PLAIN;
  }

  /** Returns a centre in space; on WGS84, in metres from the Earth's centre. */
  public static Vector3D inSpace(Space space, double x, double y, double z) {
    if (!space.isGeographic()) {
      return new Vector3D(x, y, z);
    }
    // A place with several longitudes must get one position, or its points of radius 0 would miss.
    double longitude = Math.abs(y) == 90 || x == -180 ? 180 : x;
    double[] position = Ellipsoid.cartesian(longitude, y, z);
    return new Vector3D(position[0], position[1], position[2]);
  }

  /** Returns the unit vector that goes so far right and so far up. */
  public Vector3D direction(double toRight, double toUp) {
    return Sphere.scale(right, toRight).add(Sphere.scale(up, toUp)).normalize();
  }

  /** Returns this frame stood on its right axis, so that up is the vertical. */
  Frame upright() {
    return new Frame(right, out, up);
  }
}
