import type { Fixity } from '../model/truss/structure.ts';
import { CellError, quoted } from './errors.ts';
import { choice, custom, type Kind } from './kinds.ts';
import { squash } from './units.ts';

export const FREEDOM_NAMES = ['x', 'y', 'z', 'rx', 'ry', 'rz'] as const;

const SUPPORTS: readonly (readonly [RegExp, string])[] = [
  [/^(pin|pinned|hinge|hinged)$/, 'xyz'],
  [/^(rollers?|slide|sliding)$/, 'y'],
  [/^(fix|fixed|encastre)$/, 'xyzrxryrz'],
  [/^(free|none|no)$/, ''],
];

/** Which of a node's freedoms are held. */
export const support: Kind<readonly boolean[]> = custom(
  '`pin`, `roller`, `fixed`, `free`, or the directions held, such as `xy`, `y` or `xyz rz`',
  (cell) => {
    const word = squash(cell).replace(/support$/, '');
    const letters = SUPPORTS.find(([pattern]) => pattern.test(word))?.[1] ?? word;
    const held: readonly string[] = letters.match(/r?[xyz]/g) ?? [];
    if (held.join('') === letters && word !== '') return FREEDOM_NAMES.map((name) => held.includes(name));
    throw new CellError(
      `${quoted(cell)} is not understood. Use pin, roller, fixed, or the directions held, such as xy`,
    );
  },
);

export const RIGID: Fixity = { z: [1, 1], y: [1, 1], twist: true };

const RELEASE = /^(start|end|both)((?: (?:mx|m[yz](?:=(?:0?\.\d+|[01]))?))*)$/;

export const fixity: Kind<Fixity | 'pinned'> = custom(
  '`pinned`, `rigid`, or the moments released at the `start`, the `end` or `both`, such as `start|end mz`; `mz=0.9` releases nine tenths',
  (cell) => {
    const text = cell.toLowerCase().replace(/\s+/g, ' ');
    if (/^(pinned|pin|truss)$/.test(text)) return 'pinned';
    if (/^(rigid|fixed)$/.test(text)) return RIGID;
    const fixed = { z: [1, 1] as [number, number], y: [1, 1] as [number, number], twist: true };
    for (const part of text.split('|')) {
      const [, where, moments] = RELEASE.exec(part.trim()) ?? [];
      if (moments === undefined)
        throw new CellError(`${quoted(cell)} is not understood. Use pinned, rigid, or releases such as start|end mz`);
      for (const moment of (moments.trim() || 'my mz').split(' ')) {
        const left = 1 - Number(moment.slice(3) || 1);
        if (moment === 'mx') fixed.twist = false;
        else
          for (const end of where === 'both' ? [0, 1] : [where === 'end' ? 1 : 0])
            fixed[moment[1] === 'y' ? 'y' : 'z'][end] = left;
      }
    }
    return fixed;
  },
);

export const role = choice(['dead', 'removable', 'live', 'wind', 'earthquake', 'factored', 'service', 'ignore'], {
  imposed: 'live',
  seismic: 'earthquake',
  dl: 'dead',
  ll: 'live',
  wl: 'wind',
  el: 'earthquake',
});
export type LoadRole = ReturnType<typeof role.read>;

/** The cases of a combination, each with its factor; `code` stands for all of the code's own combinations. */
export const caseFactors: Kind<readonly (readonly [name: string, factor: number])[] | 'code'> = custom(
  '`case=factor` pairs, such as `DL=1.5|LL=1.5`; or `code`',
  (cell) =>
    /^code$/i.test(cell)
      ? 'code'
      : cell.split('|').map((pair) => {
          const [, name, factor] = /^(.+)= ?([-+]?(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?)$/.exec(pair.trim()) ?? [];
          if (name === undefined || !(Math.abs(Number(factor)) <= 1000))
            throw new CellError(`${quoted(pair)} is not a case with its factor. Write them like DL=1.5|LL=1.5`);
          return [name.trim(), Number(factor)] as const;
        }),
);
