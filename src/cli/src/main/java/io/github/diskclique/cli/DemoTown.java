package io.github.diskclique.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Made-up Wi-Fi access points, in metres on a plane. They are the same on every run. */
final class DemoTown {
  record AccessPoint(String id, double x, double y) {}

  private static final int BLOCK = 150;
  private static final int SIDE = 3000;

  private final Random random = new Random(2026);
  private final List<AccessPoint> points = new ArrayList<>();

  private DemoTown() {}

  /** Returns the houses on both sides of a street 400 m long. */
  static List<AccessPoint> street() {
    DemoTown street = new DemoTown();
    for (int house = 0; house < 40; house++) {
      street.add(400 * street.random.nextDouble(), street.setBack());
    }
    return street.points;
  }

  /** Returns a grid of streets that thins out from the middle, and a few busy squares. */
  static List<AccessPoint> town() {
    DemoTown town = new DemoTown();
    while (town.points.size() < 4600) {
      town.addHouse();
    }
    for (int square = 0; square < 16; square++) {
      double x = town.nearMiddle();
      double y = town.nearMiddle();
      for (int shop = 0; shop < 25; shop++) {
        town.add(x + 24 * town.random.nextGaussian(), y + 24 * town.random.nextGaussian());
      }
    }
    return town.points;
  }

  private void addHouse() {
    double along = nearMiddle();
    double across = BLOCK * Math.rint(nearMiddle() / BLOCK) + setBack();
    if (random.nextBoolean()) {
      add(along, across);
    } else {
      add(across, along);
    }
  }

  private double nearMiddle() {
    return SIDE * (random.nextDouble() + random.nextDouble()) / 2;
  }

  private double setBack() {
    return (random.nextBoolean() ? 1 : -1) * (8 + 12 * random.nextDouble());
  }

  private void add(double x, double y) {
    String id = "AP-" + (points.size() + 1);
    points.add(new AccessPoint(id, Math.rint(10 * x) / 10, Math.rint(10 * y) / 10));
  }
}
