import type { Scene } from '../scene';

/** Which workers have a row. An empty choice leaves everyone. */
export interface Filter {
  team: string;
  skill: string;
}

export const EVERYONE: Filter = { team: '', skill: '' };

/** In the day's order. Whoever is asked for by name is shown whatever the filter says. */
export function shownWorkers(scene: Scene, { team, skill }: Filter, askedFor?: number): number[] {
  return scene.day.workers.flatMap((worker, row) => {
    const passes = (!team || worker.team === team) && (!skill || worker.skills.includes(skill));
    return passes || row === askedFor ? [row] : [];
  });
}

/** What there is to choose from. A choice stays on offer after an edit has removed its last worker. */
export function choices({ day }: Scene, filter: Filter): Record<keyof Filter, string[]> {
  const sorted = (names: (string | undefined)[]) =>
    [...new Set(names)]
      .filter((name): name is string => Boolean(name))
      .sort((a, b) => a.localeCompare(b, undefined, { numeric: true }));
  return {
    team: sorted([filter.team, ...day.workers.map((worker) => worker.team)]),
    skill: sorted([filter.skill, ...day.workers.flatMap((worker) => worker.skills)]),
  };
}
