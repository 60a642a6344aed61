// What can be done, in the groups of a menu. The buttons, the menus and the keys all read these lists.
import { FLIGHT_NEWS, flightActions, flightNews } from '../apron/actions';
import { wallTime } from '../clock';
import { planLock, visitLock, type Standing } from '../locks';
import { otherEnd, type Block, type Scene } from '../scene';
import { selectedBlock, type Selection } from '../selection';
import type { Command } from '../server';
import { visitAndTime } from '../wording';
import type { Action } from './wish';

export function selectionActions(scene: Scene, standing: Standing, selection: Selection): Action[][] {
  if (selection?.kind === 'flight') {
    return flightActions(scene, standing, selection.flight);
  }
  if (selection?.kind !== 'visit') {
    return selection ? workerActions(scene, standing, selection.worker) : [];
  }
  const { id } = scene.visit(selection.visit);
  const copy: Action = { label: 'Copy a link to it', wish: { verb: 'copyLink', query: { visit: id } } };
  if (!standing.mayPlan) {
    return [[...remedies(scene, standing, selection.visit), copy]];
  }
  const block = selectedBlock(scene, selection);
  const planning = block
    ? [placing(scene, standing, block), visitIncidents(scene, standing, block), marks(scene, standing, block)]
    : [];
  const flight = scene.flightOf(selection.visit);
  const news = flight === undefined ? [] : [flightNews(scene, standing, flight)];
  return [...news, ...planning, visitForms(scene, standing, selection.visit), [copy]];
}

/** For an empty spot in a worker's row. */
export function spotActions(scene: Scene, standing: Standing, row: number, start: number): Action[][] {
  const add: Action = {
    label: `Add a ${scene.day.words.visit} here, at ${wallTime(scene.plan.axis, start)}…`,
    wish: { verb: 'addVisit', worker: scene.worker(row).id, start },
  };
  return [...(standing.mayPlan ? [locked(standing, [add])] : []), ...workerActions(scene, standing, row)];
}

export function incidentActions({ day, plan }: Scene): Action[][] {
  const { worker, visit, visits } = day.words;
  return [
    ...(plan.flights.length > 0 ? [FLIGHT_NEWS] : []),
    [
      { label: `A ${worker} is off sick…`, wish: { verb: 'offSick' } },
      { label: `A ${visit} overruns…`, wish: { verb: 'overrun' } },
      { label: `An urgent ${visit} has come in…`, wish: { verb: 'urgentVisit' } },
      { label: `A ${visit} is cancelled…`, wish: { verb: 'cancelVisit' } },
    ],
    [{ label: `Cover more ${visits} with few changes`, wish: { verb: 'mend' } }],
  ];
}

export function editActions(scene: Scene, standing: Standing): Action[][] {
  const { worker, visit } = scene.day.words;
  return [
    locked(standing, [
      { label: `Add a ${visit}…`, wish: { verb: 'addVisit' } },
      { label: `Add a ${worker}…`, wish: { verb: 'addWorker' } },
      scene.isGroundHandling
        ? { label: 'Add a flight…', wish: { verb: 'addFlight' } }
        : { label: 'Add a client…', wish: { verb: 'addClient' } },
    ]),
    locked(standing, [
      { label: 'Lists of everything…', wish: { verb: 'browse' } },
      { label: `${teamWord(scene)}s…`, wish: { verb: 'editTeams' } },
      { label: 'This day…', wish: { verb: 'editDay' } },
    ]),
    [{ label: 'History…', wish: { verb: 'history' } }],
  ];
}

export function teamWord(scene: Scene): string {
  return scene.isGroundHandling ? 'Group' : 'Team';
}

function placing(scene: Scene, standing: Standing, block: Block): Action[] {
  const { id: visit, timePinned, pinnedTo } = scene.visit(block.visit);
  const { words } = scene.day;
  const lock = visitLock(scene, standing, block.visit);
  const covered = block.row !== scene.uncoveredRow;
  const worker = covered ? scene.worker(block.row).id : pinnedTo[0];
  const workerPinned = scene.isWorkerPinned(block);
  const actions: (Action | false)[] = [
    { label: 'Move with the keys', key: ' ', wish: { verb: 'pickUp', block } },
    worker !== undefined && {
      label: `Pin the ${words.worker}`,
      short: `Pin ${words.worker}`,
      icon: 'pinned',
      key: 'p',
      on: workerPinned,
      wish: { verb: workerPinned ? 'unpinWorker' : 'pinWorker', visit, worker },
    },
    (covered || timePinned) && {
      label: 'Pin the time',
      short: 'Pin time',
      icon: 'pinnedTime',
      key: 't',
      on: timePinned,
      wish: { verb: timePinned ? 'unpinTime' : 'pinTime', visit },
    },
    covered && {
      label: 'Uncover',
      short: 'Uncover',
      key: 'Delete',
      wish: { verb: 'uncover', visit, seat: block.seat },
    },
  ];
  const moves = actions.filter((action) => action !== false).map((action) => ({ ...action, lock }));
  return [...remedies(scene, standing, block.visit), ...moves];
}

function remedies(scene: Scene, standing: Standing, visit: number): Action[] {
  const action: Action = {
    label: 'Ways to cover it…',
    short: 'Ways to cover it',
    key: 'c',
    wish: { verb: 'remedies', visit: scene.visit(visit).id },
    lock: planLock({ ...standing, mayPlan: true }),
  };
  return scene.uncovered(visit) ? [action] : [];
}

/** Incidents add up, so one can be reported while the proposal for another is on the screen. */
function visitIncidents(scene: Scene, standing: Standing, block: Block): Action[] {
  const visit = scene.visit(block.visit).id;
  const lock = planLock({ ...standing, previewing: false });
  const overrun: Action = {
    label: 'It overruns…',
    short: block.progress === 'overrunning' ? 'It overruns' : undefined,
    wish: { verb: 'overrun', visit },
    lock,
  };
  const cancel: Action = { label: 'It is cancelled…', wish: { verb: 'cancelVisit', visit }, lock };
  return block.row === scene.uncoveredRow ? [cancel] : [overrun, cancel];
}

/** For a worker who phones in. Only a day that the clock binds has marks. */
function marks(scene: Scene, standing: Standing, { visit, row, progress }: Block): Action[] {
  if (standing.now === undefined || row === scene.uncoveredRow) {
    return [];
  }
  const mark = (label: string, verb: Command['verb']): Action => ({
    label,
    wish: { verb, visit: scene.visit(visit).id, worker: scene.worker(row).id },
    lock: planLock(standing),
  });
  if (progress === 'done') {
    return [mark('Mark as not done', 'unmarkDone')];
  }
  const started = progress === 'started' || progress === 'overrunning';
  return [
    started ? mark('Mark as not started', 'unmarkStarted') : mark('Mark as started', 'markStarted'),
    mark('Mark as done', 'markDone'),
  ];
}

function visitForms(scene: Scene, standing: Standing, index: number): Action[] {
  const { id: visit, title, place } = scene.visit(index);
  const { words, links, places } = scene.day;
  const actions: (Action | false)[] = [
    { label: `Edit the ${words.visit}…`, short: 'Edit', icon: 'edit', key: 'e', wish: { verb: 'editVisit', visit } },
    title !== visit && !scene.isGroundHandling && { label: 'Edit the client…', wish: { verb: 'editClient', visit } },
    Boolean(places[place]?.position) && { label: 'Move its place on the map…', wish: { verb: 'movePlace', visit } },
    { label: `Link it to another ${words.visit}…`, wish: { verb: 'addDependency', visit } },
    ...scene.linksOf(index).map((link): Action => ({
      label: `Edit the link to ${visitAndTime(scene, otherEnd(link, index))}…`,
      wish: { verb: 'editDependency', link: links.indexOf(link) },
    })),
  ];
  return locked(
    standing,
    actions.filter((action) => action !== false),
  );
}

function workerActions(scene: Scene, standing: Standing, row: number): Action[][] {
  const { id: worker, name, off } = scene.worker(row);
  const print: Action = { label: 'Print the sheet', short: 'Print', wish: { verb: 'print', worker } };
  const copy: Action = { label: 'Copy a link to this row', wish: { verb: 'copyLink', query: { worker } } };
  const reading = scene.plan.planned ? [print, copy] : [copy];
  if (!standing.mayPlan) {
    return [reading];
  }
  const sick: Action = {
    label: `${name} is off sick…`,
    short: 'Off sick',
    wish: { verb: 'offSick', worker },
    lock: off ? `${name} is off already.` : planLock({ ...standing, previewing: false }),
  };
  const edit: Action = {
    label: `Edit ${name}…`,
    short: 'Edit',
    icon: 'edit',
    key: 'e',
    wish: { verb: 'editWorker', worker },
  };
  return [[...(scene.plan.planned ? [sick] : []), ...locked(standing, [edit])], reading];
}

/** A form works on the stored day, which a solve leaves alone but a proposal may not. */
function locked(standing: Standing, actions: Action[]): Action[] {
  const lock = planLock({ ...standing, optimising: false });
  return actions.map((action) => ({ ...action, lock }));
}
