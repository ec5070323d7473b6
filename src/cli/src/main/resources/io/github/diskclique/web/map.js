// Joins the parts of the page. Every action changes the state, and `render` makes the page match it.

import { Route, server } from './api.js';
import { offerBaseMap } from './basemap.js';
import { ColoursLayer, SCHEMES } from './colours.js';
import { EdgesForm } from './edges.js';
import { offer } from './exports.js';
import { FilterForm } from './filter.js';
import { NewPointTool } from './newpoint.js';
import { Ranking } from './ranking.js';
import { RectangleTool } from './rectangle.js';
import { addRulers } from './rulers.js';
import { SitesLayer } from './sites.js';
import { State } from './state.js';
import { Surface } from './surface.js';
import { byId, count, sentence } from './text.js';

const DEFAULT_TOP = '5';
const NO_GROUP = { group: undefined, overview: undefined };

const indexRoute = new Route('index');
const index = await indexRoute.ask().catch((error) => {
  byId('warning').textContent = sentence(error.message);
  throw error;
});
const surface = new Surface(byId('map'), index);
const state = new State(index.name, render);
const sites = new SitesLayer(surface);
const colours = new ColoursLayer(surface);
const filter = new FilterForm(index, (where) => state.change({ where, ...overview() }));
const ranking = new Ranking(surface, index, choose, (outcome) => filter.report(outcome));
const newPoint = new NewPointTool(surface, index, { onClick: (at) => setNewPoint(at, state.view), onType: typeNewPoint });
const rectangle = new RectangleTool(surface, (bbox) => setRectangle(bbox, state.view));
const edges = new EdgesForm(index.geographic, typeRectangle);

/** The request that each part last made, as JSON. */
const asked = new Map();

function render() {
  // Before the map moves, since that is when the pins step aside for it.
  byId('back').hidden = !state.group;
  if (!state.view) state.complete({ view: surface.viewOfEverything() });
  surface.steer(state.view);
  if (!state.rectangle && !state.seen) state.complete({ seen: surface.bbox() });

  const { where, at } = state;
  const bbox = state.rectangle ?? state.seen;
  const top = state.top ?? DEFAULT_TOP;
  // What a new point would join does not depend on where one looks.
  const question = at ? { bbox: state.rectangle, where, at } : { bbox, where, top };
  const channels = state.colour === 'channel' ? state.channels : undefined;
  const colouring = state.colour && { scheme: SCHEMES[state.colour], question: { bbox, where, channels } };
  whenChanged(filter, where, () => filter.show(where));
  whenChanged(newPoint, at, () => newPoint.show(at));
  whenChanged(ranking, question, () => ranking.search(question));
  whenChanged(colours, colouring, () => (colouring ? colours.show(colouring) : colours.hide()));
  whenChanged(sites, [surface.map.getBounds(), where], () => sites.refresh(where));
  ranking.mark(Number(state.group));
  offer(index.path, question, colouring);

  const isView = !state.rectangle && surface.isView(state.seen);
  rectangle.show(isView || (at && !state.rectangle) ? undefined : bbox);
  edges.show(bbox);
  byId('scope').textContent = scope(isView);
  byId('clear').hidden = !state.rectangle;
  byId('remove').hidden = !at;
  byId('top').parentElement.hidden = Boolean(at);
  select(byId('top'), top);
  byId('colour').value = state.colour ?? '';
  byId('plan').hidden = state.colour !== 'channel';
  whenChanged(byId('channels'), state.channels, () => (byId('channels').value = state.channels ?? ''));
}

function scope(isView) {
  if (state.at) return `Best group with a new point${state.rectangle ? ', in the rectangle' : ''}`;
  return `Best group in ${isView ? 'view' : state.rectangle ? 'the rectangle' : 'the earlier view'}`;
}

function whenChanged(part, request, action) {
  if (asked.get(part) === JSON.stringify(request)) return;
  asked.set(part, JSON.stringify(request));
  action();
}

/** An address may ask for a number that the menu lacks. */
function select(menu, value) {
  if (![...menu.options].some((option) => option.value === value)) menu.add(new Option(value));
  menu.value = value;
}

function choose(rank) {
  const view = surface.viewOf(ranking.layer.positions(rank));
  state.change({ group: String(rank), overview: state.overview ?? state.view, view });
}

function leaveGroup() {
  const rank = Number(state.group);
  state.change(overview());
  ranking.list.focus(rank);
}

function overview() {
  return { ...NO_GROUP, view: state.overview ?? state.view };
}

function setTop(top) {
  state.change(Number(state.group) > Number(top) ? { top, ...overview() } : { top });
}

function setRectangle(bbox, view) {
  state.change({ ...NO_GROUP, rectangle: bbox, at: bbox ? undefined : state.at, seen: undefined, view });
}

function typeRectangle(bbox) {
  const bounds = surface.bounds(bbox);
  setRectangle(bbox, surface.map.getBounds().contains(bounds) ? state.view : surface.viewOf([bounds.getSouthWest(), bounds.getNorthEast()]));
}

function setNewPoint(at, view) {
  state.change({ ...NO_GROUP, at, seen: undefined, view });
}

function typeNewPoint(at, position) {
  setNewPoint(at, surface.map.getBounds().contains(position) ? state.view : surface.viewOf([position]));
}

function removeNewPoint() {
  setNewPoint(undefined, overview().view);
  byId('result').focus();
}

/** The page is made for one version of one index, so for another it starts afresh from its address. */
function follow({ version, warning }) {
  byId('warning').textContent = warning ?? '';
  if (version === index.version) return;
  document.body.style.visibility = 'hidden';
  location.reload();
}

const ACTIONS = {
  back: leaveGroup,
  remove: removeNewPoint,
  everything: () => state.change({ ...NO_GROUP, seen: undefined, view: surface.viewOfEverything() }),
  clear: () => {
    setRectangle(undefined, state.view);
    byId('draw').focus();
  },
  retry: () => {
    asked.clear();
    render();
    byId('result').focus();
  },
};

for (const [id, action] of Object.entries(ACTIONS)) byId(id).addEventListener('click', action);
byId('top').addEventListener('change', ({ target }) => setTop(target.value));
byId('colour').addEventListener('change', ({ target }) => state.change({ colour: target.value }));
byId('channels').addEventListener('change', ({ target }) => state.change({ channels: target.value.trim() }));
surface.onUserMove((view) => state.move(state.group || state.rectangle ? { view } : { view, seen: surface.bbox() }));
addEventListener('keydown', ({ key }) => {
  if (key === 'Escape' && rectangle.isArmed()) rectangle.cancel();
  else if (key === 'Escape' && state.group) leaveGroup();
  else if (key === 'Escape' && state.at) removeNewPoint();
});
server.addEventListener('status', ({ detail }) => follow(detail));
// One comes back to the page after a rebuild. If the server has gone, the next search says so.
addEventListener('focus', () => indexRoute.ask().catch(() => {}));

document.title = `${index.name} · diskclique`;
byId('name').textContent = index.name;
const units = index.unit ? '' : ' units';
byId('facts').textContent = index.ownRadii
  ? `${count(index.points, 'disk')}, of radius up to ${index.greatestRadiusText}${units}. In a group, all touch or overlap each other.`
  : `${count(index.points, 'point')}. In a group, all are within ${index.distanceText}${units} of each other.`;
for (const text of document.querySelectorAll(index.ownRadii ? '.equal-radii' : '.own-radii')) text.remove();
surface.addControl('topleft', byId('everything'));
surface.addControl('topright', byId('back'));
addRulers(surface, index.unit);
if (index.geographic) offerBaseMap(surface.map, index.baseMap);
follow(index);
render();
