// Joins the parts of the page, and asks for the best groups whenever the window changes.

import { address, count, duration, latestOnly } from './api.js';
import { GroupsLayer } from './groups.js';
import { RectangleTool } from './rectangle.js';
import { SitesLayer } from './sites.js';
import { Surface } from './surface.js';

const element = (id) => document.getElementById(id);
const index = await latestOnly('index')();
const fetchGroups = latestOnly('groups');
const surface = new Surface(element('map'), index);
const sites = new SitesLayer(surface);
const groups = new GroupsLayer(surface, element('groups'));
const rectangle = new RectangleTool(surface.map, element('draw'), search);

async function search() {
  const chosen = rectangle.bounds;
  const question = { bbox: surface.bbox(chosen ?? surface.map.getBounds()), top: element('top').value };
  element('clear').hidden = !chosen;
  element('scope').textContent = `Best group in ${chosen ? 'the rectangle' : 'view'}`;
  element('download').href = address('clique', { ...question, format: 'geojson' });
  element('result').setAttribute('aria-busy', true);
  try {
    const answer = await fetchGroups(question);
    const { size, weight } = answer.groups[0] ?? { size: 0, weight: 0 };
    const unit = (size === 1 ? 'point' : 'points') + (weight === size ? '' : `, weight ${weight.toLocaleString('en')}`);
    const others = answer.groups.length > 1 ? `; all ${answer.groups.length} in ${duration(answer.allNanos)}` : '';
    showResult(answer.groups, size.toLocaleString('en'), unit, `Found in ${duration(answer.firstNanos)}${others}`);
  } catch (error) {
    showError(error);
  }
}

function showResult(found, size, unit, status) {
  groups.show(found);
  element('size').textContent = size;
  element('unit').textContent = unit;
  element('status').textContent = status;
  element('status').classList.remove('error');
  element('result').setAttribute('aria-busy', false);
}

function showError(error) {
  if (error.name === 'AbortError') return;
  showResult([], '', '', error instanceof TypeError ? 'The server does not answer.' : error.message);
  element('status').classList.add('error');
}

function refresh() {
  search();
  sites.refresh().catch(showError);
}

function offerBaseMap() {
  const tiles = L.tileLayer('https://tile.openstreetmap.org/{z}/{x}/{y}.png', {
    attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
    maxNativeZoom: 19,
    maxZoom: 24,
    opacity: 0.6,
  });
  element('base').hidden = false;
  element('base').addEventListener('change', ({ target }) => (target.checked ? tiles.addTo(surface.map) : tiles.remove()));
}

document.title = `${index.name} · diskclique`;
element('name').textContent = index.name;
element('facts').textContent = `${count(index.points, 'point')} · groups within ${index.distanceText}`;
element('top').addEventListener('change', search);
element('clear').addEventListener('click', () => rectangle.clear());
surface.map.on('moveend', refresh);
if (index.geographic) offerBaseMap();
refresh();
