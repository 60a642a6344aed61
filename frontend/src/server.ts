// What the board asks of the server. Visits and workers go by id here, since the server may be a revision ahead.

/** The dialogs of org.tandem.ui.forms. */
export type Form =
  | 'addVisit'
  | 'editVisit'
  | 'addWorker'
  | 'editWorker'
  | 'editTeams'
  | 'addClient'
  | 'editClient'
  | 'addDependency'
  | 'editDependency'
  | 'movePlace'
  | 'offSick'
  | 'overrun'
  | 'urgentVisit'
  | 'cancelVisit'
  | 'addFlight'
  | 'delayFlight'
  | 'changeStand'
  | 'cancelFlight'
  | 'browse'
  | 'editDay'
  | 'history';

/** The change that a command makes, or the dialog that it opens. */
type Verb =
  | 'drop'
  | 'makeRoom'
  | 'uncover'
  | 'pinWorker'
  | 'unpinWorker'
  | 'pinTime'
  | 'unpinTime'
  | 'remedies'
  | 'markStarted'
  | 'markDone'
  | 'unmarkStarted'
  | 'unmarkDone'
  | 'undo'
  | 'redo'
  | 'publish'
  | 'withdraw'
  | 'mend'
  | 'stopRepair'
  | 'accept'
  | 'dismiss';

/** What a command or a question is about. An uncovered visit has no seat: the server finds one that suits. */
export interface Subject {
  visit?: string;
  seat?: number;
  worker?: string;
  start?: number;
  link?: number;
  flight?: string;
  proposal?: string;
}

export interface Command extends Subject {
  verb: Verb | Form;
}

/** Where a visit could go. */
export interface Targets {
  /** One for each worker. */
  rows: RowTargets[];
}

export interface RowTargets {
  /** In time order. */
  openings: Opening[];
  /** Why the worker cannot take it as things stand, when there is no opening. */
  why?: string;
  /** The starts at which moving other visits could make it fit. No repair supplies a skill or a longer shift. */
  room: { from: number; to: number }[];
}

/** The starts at which a visit fits between the same two neighbours. */
export interface Opening {
  from: number;
  to: number;
  /** The change in everyone's travel. */
  travel: number;
}

/** What a drop would do, or else why it does not fit. */
export interface Preview {
  /** The seats that would change their worker or their time, the dragged one among them. */
  moves: { visit: number; row: number; start: number }[];
  why?: string;
}

/** Each call names the revision on the screen. A question about one that has been overtaken gets no answer. */
export interface Server {
  targets(subject: Subject): Promise<Targets | undefined>;
  preview(subject: Subject): Promise<Preview | undefined>;
  /** Resolves to whether it was done. The server itself tells the user why not. */
  run(command: Command): Promise<boolean>;
}

/** What Vaadin puts on the element for the callable methods of BoardElement.java. */
export type Callables = Record<keyof Server, (json: string) => Promise<string>>;

export function connect(callables: () => Callables, revision: () => number | undefined): Server {
  async function call<T>(method: keyof Server, subject: Subject): Promise<T | undefined> {
    try {
      const answer = await callables()[method](JSON.stringify({ ...subject, revision: revision() }));
      return (JSON.parse(answer) as T | null) ?? undefined;
    } catch {
      // The server has shown its reason, or Vaadin shows that the connection is lost.
      return undefined;
    }
  }
  return {
    targets: (subject) => call('targets', subject),
    preview: (subject) => call('preview', subject),
    run: async (command) => (await call<boolean>('run', command)) ?? false,
  };
}
