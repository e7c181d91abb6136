import { working, type Rule, type Working } from '../../model/working.ts';

const leastForce = (capacity: string): Rule => ({
  title: 'least connection strength',
  clause: '10.7',
  kind: 'minimum',
  unit: 'kN',
  compares: ['Fmin', 'Fd'],
  steps: [[`Fmin = 0.3 * ${capacity}`, 'kN', 'against the weakest part of the connection']],
  fix: 'Strengthen the connection, or use a lighter section',
});

const OF_TIE = leastForce('Tdg');
const OF_STRUT = leastForce('Pd');

/** 10.7 */
export function leastEndForce(capacity: number, sense: 'tension' | 'compression'): Working {
  const Fmin = 0.3 * capacity;
  return working(sense === 'tension' ? OF_TIE : OF_STRUT, Fmin, { Fmin, Tdg: capacity, Pd: capacity });
}
