// The points behind the groups: each site when there are few, and their density when there are many.

import { count, latestOnly } from './api.js';

const CELL_PIXELS = 4;
const MOST_CELLS_A_SIDE = 500;
const MOST_DISKS = 2500;
const SHADES = ['#c3d5e6', '#93b4d3', '#648fba', '#3f6b9c', '#264a78', '#142c4f'];

export class SitesLayer {
  #fetchSites = latestOnly('sites');
  #legend = L.DomUtil.create('div', 'legend');
  #surface;
  #overlay;

  constructor(surface) {
    this.#surface = surface;
    surface.map.createPane('sites').style.zIndex = 300;
    Object.assign(L.control({ position: 'bottomright' }), { onAdd: () => this.#legend }).addTo(surface.map);
  }

  async refresh() {
    const { map } = this.#surface;
    const [bounds, size] = [map.getBounds(), map.getSize()];
    const cells = (pixels) => Math.max(1, Math.min(MOST_CELLS_A_SIDE, Math.round(pixels / CELL_PIXELS)));
    const view = await this.#fetchSites({ bbox: bounds.toBBoxString(), columns: cells(size.x), rows: cells(size.y) });
    if (!bounds.equals(map.getBounds(), Number.MIN_VALUE)) return;

    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = [size.x * devicePixelRatio, size.y * devicePixelRatio];
    const pen = canvas.getContext('2d');
    pen.scale(devicePixelRatio, devicePixelRatio);
    if (view.sites) this.#drawSites(pen, view.sites);
    else this.#drawDensity(pen, view, size);

    // An SVG overlay stretches any element with the map, so the old picture follows a zoom.
    this.#overlay?.remove();
    this.#overlay = L.svgOverlay(canvas, bounds, { pane: 'sites' }).addTo(map);
  }

  #drawSites(pen, sites) {
    const surface = this.#surface;
    const pixels = sites.map(([x, y]) => surface.map.latLngToContainerPoint(surface.place(x, y)));
    const circles = (radius, paint) => {
      for (const { x, y } of pixels) {
        pen.beginPath();
        pen.arc(x, y, radius, 0, 2 * Math.PI);
        paint();
      }
    };
    const radius = surface.radiusInPixels();
    const close = radius >= 5 && sites.length <= MOST_DISKS;
    // On a globe, disks have one size on the screen only while the view is small.
    if (close && (!surface.geographic || surface.map.getZoom() >= 7)) {
      // Opaque paint, since hundreds of translucent disks would add up to mud.
      [pen.fillStyle, pen.strokeStyle] = ['#e9eef4', '#d8e0e9'];
      circles(radius, () => pen.fill());
      circles(radius, () => pen.stroke());
    }
    pen.fillStyle = '#3f5f82b0';
    circles(close ? 2.4 : 1.5, () => pen.fill());
    this.#legend.textContent = `${count(sites.length, 'site')} in view`;
  }

  #drawDensity(pen, { columns, rows, counts }, size) {
    const least = counts.reduce((a, b) => (b > 0 ? Math.min(a, b) : a), Infinity);
    const most = counts.reduce((a, b) => Math.max(a, b), 0);
    // The scale is logarithmic, and at least a factor of 20, so that even data shows no false spots.
    const range = Math.log(Math.max(20, most / least));
    const [width, height] = [size.x / columns, size.y / rows];
    counts.forEach((points, cell) => {
      if (points === 0) return;
      const share = Math.log(points / least) / range;
      pen.fillStyle = SHADES[Math.round(share * (SHADES.length - 1))];
      const [x, y] = [(cell % columns) * width, Math.floor(cell / columns) * height];
      pen.fillRect(Math.floor(x), Math.floor(y), Math.ceil(width), Math.ceil(height));
    });
    const ramp = document.createElement('i');
    ramp.style.background = `linear-gradient(to right, ${SHADES})`;
    this.#legend.replaceChildren(least, ramp, `${count(Math.round(least * Math.exp(range)), 'point')} a cell`);
  }
}
