// The map itself: Web Mercator for longitude and latitude, and a bare plane for the rest.

const MERCATOR_LIMIT = 85.0511;

export class Surface {
  constructor(element, index) {
    this.geographic = index.geographic;
    this.radius = index.distance / 2;
    const [minX, minY, maxX, maxY] = index.bounds ?? [0, 0, 0, 0];
    const extent = Math.max(maxX - minX, maxY - minY, 4 * index.distance);
    const zooms = this.geographic
      ? { minZoom: 1, maxZoom: 24 }
      : {
          crs: L.CRS.Simple,
          minZoom: Math.floor(Math.log2(150 / extent)),
          maxZoom: Math.ceil(Math.log2(4000 / Math.min(index.distance, extent))),
        };
    this.map = L.map(element, { ...zooms, zoomSnap: 0.25, boxZoom: false, preferCanvas: true });
    this.map.attributionControl.setPrefix(false);
    if (this.geographic) L.control.scale({ imperial: false }).addTo(this.map);
    this.show([[minY, minX], [maxY, maxX]], false);
  }

  /** Zooms to some positions, but never so far that their disks leave the view. */
  show(positions, animate) {
    const bounds = L.latLngBounds(positions);
    const centre = bounds.getCenter();
    const reach = 3 * this.radius;
    bounds.extend(
      this.geographic
        ? centre.toBounds(2 * reach)
        : [[centre.lat - reach, centre.lng - reach], [centre.lat + reach, centre.lng + reach]]);
    this.map.fitBounds(bounds, { padding: [36, 36], animate });
  }

  /** Returns the position on the copy of the globe that is nearest to the middle of the view. */
  place(x, y) {
    return L.latLng(y, this.geographic ? x + 360 * Math.round((this.map.getCenter().lng - x) / 360) : x);
  }

  /** Returns the window for some bounds. Mercator cannot show a pole, so its edge stands for it. */
  bbox(bounds) {
    const latitude = (y) => (this.geographic && Math.abs(y) > MERCATOR_LIMIT ? Math.sign(y) * 90 : y);
    return [bounds.getWest(), latitude(bounds.getSouth()), bounds.getEast(), latitude(bounds.getNorth())].join();
  }

  /** Returns a disk's radius on the screen, in the middle of the view. */
  radiusInPixels() {
    const middle = this.map.getSize().divideBy(2);
    const [here, there] = [middle, middle.add([100, 0])].map((pixel) => this.map.containerPointToLatLng(pixel));
    return (100 * this.radius) / this.map.distance(here, there);
  }
}
