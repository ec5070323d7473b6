// Joins the parts of the page. Every action changes the state, and `render` makes the page match it.

import { Route, server } from './api.js';
import { offerBaseMap } from './basemap.js';
import { EdgesForm } from './edges.js';
import { offer } from './exports.js';
import { Ranking } from './ranking.js';
import { RectangleTool } from './rectangle.js';
import { addRulers } from './rulers.js';
import { SitesLayer } from './sites.js';
import { State } from './state.js';
import { Surface } from './surface.js';
import { byId, count, sentence } from './text.js';
import { WeightsLayer } from './weights.js';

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
const weights = new WeightsLayer(surface);
const ranking = new Ranking(surface, index, choose);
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

  const region = { bbox: state.rectangle ?? state.seen };
  const question = { ...region, top: state.top ?? DEFAULT_TOP };
  const weighed = state.colour === 'weight' ? region : null;
  whenChanged(ranking, question, () => ranking.search(question));
  whenChanged(weights, weighed, () => (weighed ? weights.show(weighed) : weights.hide()));
  whenChanged(sites, surface.map.getBounds(), () => sites.refresh());
  ranking.mark(Number(state.group));
  offer(index.path, question, weighed);

  const isView = !state.rectangle && surface.isView(state.seen);
  rectangle.show(isView ? undefined : region.bbox);
  edges.show(region.bbox);
  byId('scope').textContent = `Best group in ${isView ? 'view' : state.rectangle ? 'the rectangle' : 'the earlier view'}`;
  byId('clear').hidden = !state.rectangle;
  select(byId('top'), question.top);
  byId('colour').value = state.colour ?? '';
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
  state.change({ ...NO_GROUP, rectangle: bbox, seen: undefined, view });
}

function typeRectangle(bbox) {
  const bounds = surface.bounds(bbox);
  setRectangle(bbox, surface.map.getBounds().contains(bounds) ? state.view : surface.viewOf([bounds.getSouthWest(), bounds.getNorthEast()]));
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
surface.onUserMove((view) => state.move(state.group || state.rectangle ? { view } : { view, seen: surface.bbox() }));
addEventListener('keydown', ({ key }) => {
  if (key === 'Escape' && rectangle.isArmed()) rectangle.cancel();
  else if (key === 'Escape' && state.group) leaveGroup();
});
server.addEventListener('status', ({ detail }) => follow(detail));
// One comes back to the page after a rebuild. If the server has gone, the next search says so.
addEventListener('focus', () => indexRoute.ask().catch(() => {}));

document.title = `${index.name} · diskclique`;
byId('name').textContent = index.name;
byId('facts').textContent = `${count(index.points, 'point')}. In a group, all are within ${index.distanceText}${index.unit ? '' : ' units'} of each other.`;
surface.addControl('topleft', byId('everything'));
surface.addControl('topright', byId('back'));
addRulers(surface, index.unit);
if (index.geographic) offerBaseMap(surface.map, index.baseMap);
follow(index);
render();
