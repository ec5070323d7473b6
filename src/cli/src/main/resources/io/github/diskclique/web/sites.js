// The points behind the groups: each site when there are few, and their density when there are many.

import { Route } from './api.js';
import { Picture, Ramp, circle } from './picture.js';
import { count } from './text.js';

const CELL_PIXELS = 4;
const MOST_CELLS_A_SIDE = 500;
const MOST_DISKS = 2500;
const SMALLEST_DISK_PIXELS = 5;
const SHADES = ['#c3d5e6', '#93b4d3', '#648fba', '#3f6b9c', '#264a78', '#142c4f'];

export class SitesLayer {
  #route = new Route('sites');
  #surface;
  #picture;

  constructor(surface) {
    this.#surface = surface;
    this.#picture = new Picture(surface, 'sites');
  }

  /** Takes the parameters that narrow the points. */
  async refresh(subset) {
    const { map } = this.#surface;
    const bounds = map.getBounds();
    const [west, south, east, north] = this.#surface.edges(bounds);
    const height = map.project(bounds.getSouthWest()).y - map.project(bounds.getNorthWest()).y;
    this.#picture.explain();
    if (south === north) return;
    const cells = (pixels) => Math.max(1, Math.min(MOST_CELLS_A_SIDE, Math.round(pixels / CELL_PIXELS)));
    try {
      const view = await this.#route.ask({ bbox: [west, south, east, north].join(), ...subset, columns: cells(map.getSize().x), rows: cells(height) });
      if (!bounds.equals(map.getBounds(), Number.MIN_VALUE)) return;
      this.#picture.paint((pen, frame) => (view.sites ? this.#drawSites(pen, view.sites) : this.#drawDensity(pen, view, frame)));
    } catch (error) {
      this.#picture.excuse('points', error);
    }
  }

  #drawSites(pen, sites) {
    const surface = this.#surface;
    const marks = sites.flatMap(([x, y, radius = surface.radius]) => {
      const reach = surface.isRound(y, radius) ? radius / surface.pixelLength(y) : 0;
      return surface.pixels(x, y).map((pixel) => ({ pixel, reach }));
    });
    const circles = (some, radiusOf, paint) => {
      for (const mark of some) {
        circle(pen, mark.pixel, radiusOf(mark));
        paint();
      }
    };
    const few = sites.length <= MOST_DISKS;
    const disks = few ? marks.filter(({ reach }) => reach >= SMALLEST_DISK_PIXELS) : [];
    // Opaque paint, since hundreds of translucent disks would add up to mud.
    [pen.fillStyle, pen.strokeStyle] = ['#e9eef4', '#d8e0e9'];
    circles(disks, ({ reach }) => reach, () => pen.fill());
    circles(disks, ({ reach }) => reach, () => pen.stroke());
    const dot = few && surface.radiusInPixels() >= SMALLEST_DISK_PIXELS ? 2.4 : 1.5;
    pen.fillStyle = '#3f5f82b0';
    circles(marks, () => dot, () => pen.fill());
    this.#picture.explain(`${count(sites.length, 'site')} in view`);
  }

  #drawDensity(pen, { columns, rows, counts }, frame) {
    const least = counts.reduce((a, b) => (b > 0 ? Math.min(a, b) : a), Infinity);
    // At least a factor of 20, so that even data shows no false spots.
    const most = counts.reduce((a, b) => Math.max(a, b), 20 * least);
    const ramp = new Ramp(SHADES, least, most, (share) => least * (most / least) ** share);
    const [width, height] = [frame.getSize().x / columns, frame.getSize().y / rows];
    counts.forEach((points, cell) => {
      if (points === 0) return;
      pen.fillStyle = ramp.shade(points);
      const [x, y] = [frame.min.x + (cell % columns) * width, frame.min.y + Math.floor(cell / columns) * height];
      pen.fillRect(Math.floor(x), Math.floor(y), Math.ceil(width), Math.ceil(height));
    });
    this.#picture.explain('Points in a cell', ramp.legend());
  }
}
