import { knownHeadingsIn } from '../../columns/headings.ts';
import { LIMITS } from '../../columns/limits.ts';
import type { Grid } from '../files/table.ts';
import { headerScore } from './header.ts';
import { tidyHeading } from './subheader.ts';

/** A short table with its headings down the first column and a member in each of the others, turned the usual way. */
export function turnedIfTransposed(grid: Grid): Grid {
  if (grid.head.length > LIMITS.columns / 10 || headerScore(grid) > 1) return grid;
  const rows = grid.head.filter(({ cells }) => cells.slice(1).some((cell) => cell.trim() !== ''));
  const down = knownHeadingsIn(rows.map(({ cells }) => tidyHeading(cells[0] ?? '')));
  if (down < 3) return grid;
  const notes = grid.head.filter((line) => !rows.includes(line)).map(({ cells }) => cells);
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const turned = Array.from({ length: width }, (_, i) => rows.map(({ cells }) => cells[i] ?? ''));
  const head = [...turned, ...notes]
    .map((cells, i) => ({ line: i + 1, cells }))
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''));
  return {
    ...grid,
    format: `${grid.format}, a member to each column; its lines are counted across`,
    head,
    async *lines() {
      yield await Promise.resolve(head);
    },
  };
}
