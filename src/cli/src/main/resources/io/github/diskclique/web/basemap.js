// The base map. Its server learns where one looks, so it is off until asked for, and no link turns it on.

import { byId } from './text.js';

const OPENSTREETMAP = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';

export function offerBaseMap(map, { template, host }) {
  const attribution = host === 'tile.openstreetmap.org' ? OPENSTREETMAP : `Base map: ${host}`;
  const tiles = L.tileLayer(template, { attribution, maxNativeZoom: 19, maxZoom: 24, opacity: 0.6 });
  const box = byId('base').querySelector('input');
  const apply = () => {
    if (box.checked) tiles.addTo(map);
    else tiles.remove();
    map.getContainer().classList.toggle('based', box.checked);
    byId('base-status').textContent = '';
    sessionStorage.setItem(template, box.checked);
  };
  tiles.on('tileerror', () => (byId('base-status').textContent = `Some tiles did not load from ${host}.`));
  tiles.on('loading', () => (byId('base-status').textContent = ''));
  byId('base').hidden = false;
  byId('base').title = `Loads tiles from ${host}, which learns where you look`;
  box.checked = sessionStorage.getItem(template) === 'true';
  box.addEventListener('change', apply);
  apply();
}
