// The groups, on the map and in the list. Ids are users' text, so they are only ever set as text.

import { count } from './api.js';

const COLOURS = ['#d6336c', '#1971c2', '#2b8a3e', '#e8590c', '#7048e8', '#0c8599', '#9c6644', '#ae3ec9'];
const MOST_DISKS = 150;

export class GroupsLayer {
  #surface;
  #list;
  #shapes;

  constructor(surface, list) {
    this.#surface = surface;
    this.#list = list;
    this.#shapes = L.layerGroup().addTo(surface.map);
  }

  show(groups) {
    this.#shapes.clearLayers();
    this.#list.replaceChildren();
    groups.forEach((group, rank) => {
      const positions = group.members.map(({ x, y }) => this.#surface.place(x, y));
      const zoom = () => this.#surface.show(positions, true);
      this.#draw(group, rank, zoom);
      this.#list.append(listItem(group, rank, zoom));
    });
  }

  #draw(group, rank, zoom) {
    const surface = this.#surface;
    const color = COLOURS[rank % COLOURS.length];
    const add = (layer) => layer.addTo(this.#shapes);
    const sites = new Map();
    for (const { id, x, y } of group.members) {
      if (!sites.has(`${x},${y}`)) sites.set(`${x},${y}`, { at: surface.place(x, y), ids: [] });
      sites.get(`${x},${y}`).ids.push(id);
    }

    if (sites.size <= MOST_DISKS) {
      const paint = { opacity: Math.min(0.35, 4 / sites.size), fill: sites.size <= 25, fillOpacity: Math.min(0.1, 0.25 / sites.size) };
      const style = { ...paint, radius: surface.radius, color, weight: 1, interactive: false };
      sites.forEach(({ at }) => add(L.circle(at, style)));
    }
    add(L.geoJSON(group.hull, {
      // Each part of a hull that is cut at the antimeridian goes to the copy of the globe in view.
      coordsToLatLng: ([x, y]) => surface.place(x, y),
      filter: ({ type }) => type !== 'Point',
      style: { color, weight: 2, fillOpacity: 0.15 },
      interactive: false,
    }));
    const radius = surface.radiusInPixels() < 8 ? 2.5 : 4;
    for (const { at, ids } of sites.values()) {
      const style = { radius, color: '#fff', weight: radius / 4, fillColor: color, fillOpacity: 1 };
      const label = Object.assign(document.createElement('span'), { textContent: abridge(ids) });
      add(L.circleMarker(at, style)).bindTooltip(label);
    }
    const top = group.members.reduce((highest, member) => (member.y > highest.y ? member : highest));
    const icon = L.divIcon({ html: badge(document.createElement('span'), rank), className: '', iconSize: 24, iconAnchor: [12, 37] });
    add(L.marker(surface.place(top.x, top.y), { icon, zIndexOffset: -1000 * rank + 1e5 })).on('click', zoom);
  }
}

function listItem(group, rank, zoom) {
  const item = document.getElementById('group').content.cloneNode(true);
  badge(item.querySelector('.badge'), rank);
  const weight = group.weight === group.size ? '' : `, weight ${group.weight.toLocaleString('en')}`;
  item.querySelector('b').textContent = count(group.size, 'point') + weight;
  item.querySelector('.right').textContent = `${group.across} across`;
  item.querySelector('.ids').textContent = group.members.map(({ id }) => id).join(', ');
  item.querySelector('button').addEventListener('click', zoom);
  return item;
}

function badge(element, rank) {
  element.className = 'badge';
  element.textContent = rank + 1;
  element.style.setProperty('--colour', COLOURS[rank % COLOURS.length]);
  element.style.background = 'var(--colour)';
  return element;
}

function abridge(ids) {
  return ids.slice(0, 5).join(', ') + (ids.length > 5 ? ` and ${ids.length - 5} more` : '');
}
