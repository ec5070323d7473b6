// Joins the parts of the page. Every action changes the state, and `render` makes the page match it.

import { Route, server } from './api.js';
import { offerBaseMap } from './basemap.js';
import { ColoursLayer, SCHEMES } from './colours.js';
import { EdgesForm } from './edges.js';
import { download, offer } from './exports.js';
import { FilterForm } from './filter.js';
import { FloorMenu } from './floors.js';
import { NewPointTool } from './newpoint.js';
import { PeriodForm, brief } from './period.js';
import { Ranking } from './ranking.js';
import { RectangleTool } from './rectangle.js';
import { addRulers } from './rulers.js';
import { SitesLayer } from './sites.js';
import { State } from './state.js';
import { Surface } from './surface.js';
import { byId, complain, count, lapse, sentence } from './text.js';
import { Tooltip } from './tooltip.js';

const DEFAULT_TOP = 5;
const PLAN_FIELDS = ['channels', 'current', 'max-changes'];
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
const floor = new FloorMenu(index, (where) => state.change({ where, ...overview() }));
const period = new PeriodForm(index, (ends) => state.change({ ...ends, ...overview() }));
const ranking = new Ranking(surface, index, {
  onChoose: choose,
  onFiltered: (outcome) => filter.report(outcome),
  onBest: (group) => newPoint.encircle(group),
  onRefused: blame,
});
const tooltip = new Tooltip(surface.map, ranking.layer, colours);
const newPoint = new NewPointTool(surface, index, {
  onClick: (point, position) => setNewPoint(point, state.view, position),
  onType: typeNewPoint,
  // A finger cannot hover, so its tap on a dot that stands apart asks what is there.
  wantsTooltip: () => tooltip.isOpen() && (Boolean(state.colour) || surface.radiusInPixels() >= 8),
});
const rectangle = new RectangleTool(surface, (bbox, middle) => setRectangle(bbox, state.view, middle));
const edges = new EdgesForm(index.geographic, typeRectangle);

/** The request that each part last made, as JSON. */
const asked = new Map();

function render() {
  // Before the map moves, since that is when the pins step aside for it.
  byId('back').hidden = !state.group;
  if (!state.view) state.complete({ view: surface.viewOfEverything() });
  if (state.view.split(',').length === 3) state.complete({ view: surface.onThisScreen(state.view) });
  surface.anchor = Number(state.near);
  surface.steer(state.view);
  tooltip.close();
  const planning = state.colour === 'channel';
  if (!state.rectangle && !state.seen) state.complete({ seen: surface.bbox() });
  if (!state.rectangle && !state.planned && planning) state.complete({ planned: state.seen });
  if (Number(state.group) > Number(state.top ?? DEFAULT_TOP)) state.complete({ top: state.group });

  const { where, from, before, at } = state;
  const subset = { where, from, before };
  const point = at ? { at, 'at-z': state['at-z'], 'at-time': state['at-time'] } : {};
  const bbox = state.rectangle ?? state.seen;
  const top = state.top ?? String(DEFAULT_TOP);
  // What a new point would join does not depend on where one looks.
  const question = at ? { bbox: state.rectangle, ...subset, ...point } : { bbox, ...subset, top };
  // Another window would have another plan, so a plan stays as one moves about.
  const plan = planning && { bbox: state.rectangle ?? state.planned, ...rules() };
  const colouring = state.colour && { scheme: SCHEMES[state.colour], question: { bbox, ...subset, ...plan } };
  whenChanged(filter, where, () => filter.show(where));
  whenChanged(period, [from, before], () => period.show({ from, before }));
  if (index.firstTime) whenChanged(byId('histogram'), [state.rectangle, where], () => period.count({ bbox: state.rectangle, where }));
  floor.show(where);
  newPoint.suggest(floor.height(), from || brief(index.firstTime ?? ''));
  whenChanged(newPoint, point, () => newPoint.show(point));
  whenChanged(ranking.layer, [Boolean(colouring), state.near], () => ranking.layer.setNeutral(Boolean(colouring)));
  whenChanged(ranking, question, () => {
    for (const form of ['condition', 'place', 'ends']) complain(form);
    ranking.search(question);
  });
  whenChanged(colours, colouring, () => (colouring ? colours.show(colouring) : colours.hide()));
  whenChanged(sites, [surface.map.getBounds(), subset], () => sites.refresh(subset));
  ranking.mark(Number(state.group), scope());
  offer(index.path, question, colouring);

  const outline = planning ? plan.bbox : question.bbox;
  rectangle.show(state.rectangle || (outline && !surface.isView(outline)) ? outline : undefined);
  edges.show(bbox);
  byId('clear').hidden = !state.rectangle;
  byId('remove').hidden = !at;
  byId('top').parentElement.hidden = Boolean(at);
  select(byId('top'), top);
  byId('colour').value = state.colour ?? '';
  byId('plan').hidden = !planning;
  byId('replan').hidden = !planning || Boolean(state.rectangle) || surface.isView(state.planned);
  byId('installed').hidden = index.columns.length === 0 && !state.current;
  select(byId('current'), state.current ?? '');
  byId('max-changes').parentElement.hidden = !state.current;
  byId('channels').placeholder = state.current ? 'list them to re-plan: 1,6,11' : 'as few as possible, or 1,6,11';
  for (const id of PLAN_FIELDS) whenChanged(id, state[id], () => (byId(id).value = state[id] ?? ''));
}

/** Until there are channels to move to, an installed plan is shown as it is. */
function rules() {
  const { channels, current } = state;
  return { channels, current, 'max-changes': current && (channels ? state['max-changes'] : '0') };
}

function scope() {
  if (!state.at) return state.rectangle ? 'in the rectangle' : surface.isView(state.seen) ? 'in view' : 'in the earlier view';
  const radius = state.at.split(',')[2];
  return `with a new point${radius ? ` of radius ${radius}` : ''}${state.rectangle ? ', in the rectangle' : ''}`;
}

/** Shows a refusal under the form that caused it, and returns whether one did. */
function blame({ name, message }, filtered) {
  const parameter = message.match(/^([\w-]+): /)?.[1];
  const forms = { at: 'place', 'at-z': 'place', 'at-time': 'place', from: 'ends', before: 'ends' };
  const form = forms[parameter] ?? (name === 'Refusal' && !filtered && index.columns.length > 0 && 'condition');
  if (form) complain(form, forms[parameter] ? message.slice(parameter.length + 2) : message);
  return Boolean(form);
}

function whenChanged(part, request, action) {
  if (asked.get(part) === JSON.stringify(request)) return;
  asked.set(part, JSON.stringify(request));
  action();
}

/** An address may ask for what the menu lacks. */
function select(menu, value) {
  if (![...menu.options].some((option) => option.value === value)) menu.add(new Option(value, value));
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

function setRectangle(bbox, view, middle) {
  const near = middle && String(surface.round(middle.lng));
  state.change({ ...NO_GROUP, rectangle: bbox, at: bbox ? undefined : state.at, seen: undefined, planned: undefined, near, view });
}

function typeRectangle(bbox) {
  const bounds = surface.bounds(bbox);
  const view = surface.map.getBounds().contains(bounds) ? state.view : surface.viewOf([bounds.getSouthWest(), bounds.getNorthEast()]);
  setRectangle(bbox, view, bounds.getCenter());
}

function setNewPoint(point, view, position) {
  const near = state.rectangle ? state.near : position && String(surface.round(position.lng));
  state.change({ ...NO_GROUP, at: undefined, 'at-z': undefined, 'at-time': undefined, ...point, seen: undefined, near, view });
}

function typeNewPoint(point, position) {
  setNewPoint(point, surface.map.getBounds().contains(position) ? state.view : surface.viewOf([position]), position);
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
  replan: () => {
    state.change({ planned: surface.bbox() });
    byId('colour').focus();
  },
  download: () => download(colours.file?.() ?? ranking.file),
  retry: () => {
    asked.clear();
    render();
    byId('result').focus();
  },
};

for (const [id, action] of Object.entries(ACTIONS)) byId(id).addEventListener('click', action);
byId('top').addEventListener('change', ({ target }) => setTop(target.value));
byId('colour').addEventListener('change', ({ target }) => state.change({ colour: target.value, planned: undefined }));
for (const id of PLAN_FIELDS) byId(id).addEventListener('change', ({ target }) => state.change({ [id]: id === 'current' ? target.value : target.value.trim() }));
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
const span = index.withinSeconds === null ? '' : lapse(index.withinSeconds);
byId('facts').textContent = index.ownRadii
  ? `${count(index.points, index.height ? 'ball' : 'disk')}, of radius up to ${index.greatestRadiusText}${units}. In a group, all touch or overlap each other${span && `, within ${span}`}.`
  : `${count(index.points, 'point')}. In a group, all are within ${index.distanceText}${units}${span && ` and ${span}`} of each other.`;
byId('current').append(...index.columns.map((name) => new Option(name, name)));
for (const text of document.querySelectorAll(index.ownRadii ? '.equal-radii' : '.own-radii')) text.remove();
surface.addControl('topleft', byId('everything'));
surface.addControl('topright', byId('back'));
addRulers(surface, index.unit);
if (index.geographic) offerBaseMap(surface.map, index.baseMap);
follow(index);
render();
