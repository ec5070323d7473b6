// A scale bar, and the coordinates of the pointer or else of the map's middle.

import { element } from './text.js';

const LONGEST_BAR_PIXELS = 80;

export function addRulers(surface, unit) {
  const { map } = surface;
  const bar = element('i', 'scale');
  const label = element('span', 'length');
  const position = element('span', 'position');
  surface.addControl('bottomleft', element('div', 'plate rulers', element('span', '', bar, label), position));

  const point = ({ lat, lng }) => {
    const [x, y] = [surface.wrap(lng), surface.round(lat)];
    position.textContent = surface.geographic ? `lon ${x}, lat ${y}` : `x ${x}, y ${y}`;
  };
  const measure = () => {
    const length = roundLength(LONGEST_BAR_PIXELS * surface.pixelLength());
    bar.style.width = `${length / surface.pixelLength()}px`;
    label.textContent = unit === 'm' && length >= 1000 ? `${length / 1000} km` : `${length} ${unit || (length === 1 ? 'unit' : 'units')}`;
    point(map.getCenter());
  };
  // The map's own mousemove skips some, and so perhaps the last.
  map.getContainer().addEventListener('pointermove', (event) => point(map.mouseEventToLatLng(event)));
  map.on('moveend', measure);
  measure();
}

/** Returns the greatest 1, 2 or 5 times a power of ten that is at most the length. */
export function roundLength(length) {
  const [digits, exponent] = length.toExponential().split('e');
  return Number(`${[5, 2, 1].find((digit) => digit <= Number(digits))}e${exponent}`);
}
