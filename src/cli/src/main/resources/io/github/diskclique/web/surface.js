// The map itself: Web Mercator for longitude and latitude, and a bare plane for the rest.
// A view is the text "x,y,zoom,width,height", and a bbox is the text that `query --bbox` takes.

import { roundTo } from './text.js';

export const METRES_A_DEGREE = 111_319;

const MERCATOR_LIMIT = 85.0511;
const MARGIN_PIXELS = 36;
const ZOOM_STEP = 0.25;

export class Surface {
  /** A longitude that the user pointed at. While it is in view, things are drawn on its copy of the globe. */
  anchor;
  #everything;
  #view;
  #steering = false;

  constructor(container, index) {
    this.geographic = index.geographic;
    this.radius = index.typicalRadius;
    const [minX, minY, maxX, maxY] = index.bounds ?? [0, 0, 0, 0];
    this.#everything = [[minY, minX], [maxY, maxX]];
    const extent = Math.max(maxX - minX, maxY - minY, 8 * this.radius);
    const zooms = this.geographic
      ? { minZoom: 0, maxZoom: 24 }
      : {
          crs: L.CRS.Simple,
          minZoom: Math.floor(Math.log2(100 / extent)),
          maxZoom: Math.ceil(Math.log2(4000 / (2 * this.radius))),
        };
    this.map = L.map(container, { ...zooms, zoomSnap: ZOOM_STEP, boxZoom: false, preferCanvas: true });
    this.map.attributionControl.setPrefix(false);
    this.steer(this.viewOfEverything());
    keepDoubleClicksOnButtons(container);
  }

  /** Calls back with the new view whenever the user has moved or resized the map. */
  onUserMove(callback) {
    this.map.on('moveend', () => {
      if (this.#steering) return;
      this.#view = this.#viewAt(this.map.getCenter(), this.map.getZoom());
      callback(this.#view);
    });
  }

  /** Goes to a view at once, so that nothing can come between this and its `moveend`. One from another screen is fitted to this. */
  steer(view) {
    if (view === this.#view) return;
    const size = this.map.getSize();
    const [x, y, zoom, width = size.x, height = size.y] = view.split(',').map(Number);
    const closer = Math.floor(Math.log2(Math.min(size.x / width, size.y / height)) / ZOOM_STEP) * ZOOM_STEP;
    [this.#view, this.#steering] = [view, true];
    try {
      this.map.setView([y, x], zoom + (Number.isFinite(closer) ? closer : 0), { animate: false });
    } finally {
      this.#steering = false;
    }
  }

  /** Makes a view of "x,y,zoom". */
  onThisScreen(place) {
    const { x, y } = this.map.getSize();
    return [place, x, y].join();
  }

  viewOfEverything() {
    return this.viewOf(this.#everything);
  }

  /** Returns the view of some positions that leaves room for their disks. */
  viewOf(positions) {
    const bounds = L.latLngBounds(positions);
    const { lat, lng } = bounds.getCenter();
    const reach = 3 * this.radius;
    if (!this.geographic) bounds.extend([[lat - reach, lng - reach], [lat + reach, lng + reach]]);
    else if (Math.abs(lat) < MERCATOR_LIMIT) bounds.extend(L.latLng(lat, lng).toBounds(2 * reach));
    const zoom = this.map.getBoundsZoom(bounds, false, L.point(2 * MARGIN_PIXELS, 2 * MARGIN_PIXELS));
    const [from, to] = [bounds.getSouthWest(), bounds.getNorthEast()].map((corner) => this.map.project(corner, zoom));
    return this.#viewAt(this.map.unproject(from.add(to).divideBy(2), zoom), zoom);
  }

  /** Returns what takes an x to the copy of the globe nearest to another, by default the anchor or the view's middle. */
  shift(x, near = this.#near()) {
    return this.geographic ? 360 * Math.round((near - x) / 360) : 0;
  }

  /** Returns a position's pixel on each copy of the globe in view. */
  pixels(x, y) {
    if (!this.geographic) return [this.map.latLngToContainerPoint([y, x])];
    const nearest = this.map.latLngToContainerPoint([y, x + this.shift(x)]);
    const turn = this.map.options.crs.scale(this.map.getZoom());
    const width = this.map.getSize().x;
    const copies = [];
    for (let left = nearest.x % turn; left <= width; left += turn) copies.push(L.point(left, nearest.y));
    return copies;
  }

  /** Returns the edges of some bounds. Mercator cannot show a pole, so its edge stands for it. */
  edges(bounds) {
    const latitude = (y) => (this.geographic && Math.abs(y) > MERCATOR_LIMIT ? Math.sign(y) * 90 : y);
    return [bounds.getWest(), latitude(bounds.getSouth()), bounds.getEast(), latitude(bounds.getNorth())];
  }

  /** Returns the bbox of some bounds, by default the view's, in numbers that are short enough to type. */
  bbox(bounds = this.map.getBounds()) {
    const [west, south, east, north] = this.edges(bounds).map((edge) => this.round(edge));
    return this.geographic && east - west >= 360
      ? [-180, south, 180, north].join()
      : [this.wrap(west), south, this.wrap(east), north].join();
  }

  /** Returns whether a bbox is the view's, but for rounding. */
  isView(bbox) {
    const ours = this.bbox().split(',');
    return bbox.split(',').every((edge, place) => Math.abs(edge - ours[place]) <= 2 * this.#pixelWidth(this.map.getZoom()));
  }

  /** Returns the bounds of a bbox, on the copy of the globe in view. */
  bounds(bbox) {
    const [west, south, maxX, north] = bbox.split(',').map(Number);
    const east = this.geographic && maxX < west ? maxX + 360 * Math.ceil((west - maxX) / 360) : maxX;
    const shift = this.shift((west + east) / 2);
    return L.latLngBounds([south, west + shift], [north, east + shift]);
  }

  /** Rounds a coordinate to well within a pixel. */
  round(value, zoom = this.map.getZoom()) {
    // Near the poles, Mercator draws a degree of latitude a dozen times as long as at the equator.
    return roundTo(this.#pixelWidth(zoom) / (this.geographic ? 12 : 1), value);
  }

  /** Returns an x rounded, and on the globe between -180 and 180. */
  wrap(x) {
    return this.round(Math.abs(x) <= 180 ? x : x + this.shift(x, 0));
  }

  /** Returns the length of a pixel in the unit of the index's distance, by default in the middle of the view. */
  pixelLength(y = this.map.getCenter().lat) {
    const latitude = Math.min(MERCATOR_LIMIT, Math.abs(y));
    const unit = this.geographic ? METRES_A_DEGREE * Math.cos((latitude * Math.PI) / 180) : 1;
    return unit * this.#pixelWidth(this.map.getZoom());
  }

  /** Returns a typical disk's radius on the screen, in the middle of the view. */
  radiusInPixels() {
    return this.radius / this.pixelLength();
  }

  /** Returns whether a disk looks like a circle. Mercator stretches one that reaches far towards a pole. */
  isRound(y, radius) {
    return !this.geographic || radius / METRES_A_DEGREE < (MERCATOR_LIMIT - Math.abs(y)) / 10;
  }

  /** Puts an element in a corner of the map, and returns it. */
  addControl(position, content) {
    Object.assign(L.control({ position }), { onAdd: () => content }).addTo(this.map);
    L.DomEvent.disableClickPropagation(content);
    return content;
  }

  #near() {
    const view = this.map.getBounds();
    return this.anchor >= view.getWest() && this.anchor <= view.getEast() ? this.anchor : this.map.getCenter().lng;
  }

  #pixelWidth(zoom) {
    return (this.geographic ? 360 : 1) / this.map.options.crs.scale(zoom);
  }

  #viewAt({ lat, lng }, zoom) {
    return this.onThisScreen([this.round(lng, zoom), this.round(lat, zoom), zoom].join());
  }
}

/** A button may move or vanish at its first click. The second must not then fall on the map. */
function keepDoubleClicksOnButtons(container) {
  let button;
  const guard = (event) => {
    if (event.detail === 1) button = event.target.closest('button');
    else if (button && event.detail > 1) event.stopPropagation();
  };
  for (const type of ['click', 'dblclick']) container.addEventListener(type, guard, true);
}
