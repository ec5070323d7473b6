package io.github.diskclique.internal.geometry;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;

/** Longitude and latitude as directions in space, where no meridian or pole is special. */
public final class Sphere {
  private Sphere() {}

  /** Returns the unit vector that points straight up at a position. */
  public static Vector3D direction(double longitude, double latitude) {
    double lambda = Math.toRadians(longitude);
    double phi = Math.toRadians(latitude);
    return new Vector3D(
        Math.cos(phi) * Math.cos(lambda), Math.cos(phi) * Math.sin(lambda), Math.sin(phi));
  }

  /** Returns the longitude and latitude of a direction of any length. */
  public static Coordinate position(Vector3D direction) {
    double fromAxis = Math.hypot(direction.getX(), direction.getY());
    return new Coordinate(
        Math.toDegrees(Math.atan2(direction.getY(), direction.getX())),
        Math.toDegrees(Math.atan2(direction.getZ(), fromAxis)));
  }

  public static Vector3D scale(Vector3D vector, double factor) {
    return new Vector3D(vector.getX() * factor, vector.getY() * factor, vector.getZ() * factor);
  }
}
