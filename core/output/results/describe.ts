import type { Verdict } from '../../check/verdict.ts';
import type { Ties } from '../../codes/code.ts';
import type { Bolted, Fastener, Welded } from '../../model/connection.ts';
import { pliesOf } from '../../model/geometry/plies.ts';
import type { Bar } from '../../model/member.ts';
import type { Check } from '../../model/working.ts';
import type { Section } from '../../sections/section.ts';
import { inUnit, rounded, roundedUp, withUnit } from './format.ts';

export function describeFastener({ type, d, grade }: Fastener): string {
  return type === 'riveted' ? `${d} mm rivets` : `M${d} ${grade}${type === 'friction' ? ' friction grip' : ''}`;
}

function describeBolts(bolts: Bolted): string {
  const { rows, lines, pitch, end, gauge, lineSpacing, holes } = bolts;
  const fastener = describeFastener(bolts.fastener);
  if (holes) return `${holes.length} x ${fastener} as in holes, end ${end}`;
  const along = `${rows}${bolts.fastener.type === 'riveted' ? ' x' : ''} ${fastener}${rows > 1 ? `, pitch ${pitch}` : ''}, end ${end}, gauge ${gauge}`;
  return lines > 1 ? `${lines} lines ${lineSpacing} apart, each ${along}` : along;
}

/** Says which welds are meant, where not every edge can be reached. */
function reachOf({ attachment: { seat } }: Section): string {
  if (seat.heels < seat.count) return ' (one heel on each face)';
  return seat.outerOnly ? ' (outer edges only)' : '';
}

function describeWelds({ section }: Bar, { size, heel, toe, end }: Welded): string {
  return `${size} mm fillet, ${heel === toe ? `sides ${heel}` : `heel ${heel}, toe ${toe}`}${end > 0 ? `, end ${end}` : ''}${reachOf(section)}`;
}

function describePlates(bar: Bar, t: number): string {
  const kind = bar.member.end.splice?.kind;
  const plates = { lap: 'lapped on', 'single-cover': 'one cover', 'double-cover': 'two covers' };
  const { packing } = pliesOf(bar, t);
  return `${kind ? plates[kind] : bar.section.attachment.gussets === 2 ? 'two gussets' : 'gusset'} ${t}${packing > 0 ? `, packing ${packing}` : ''}`;
}

function describeThrough(fastening: Bolted | Welded): string {
  if (fastening.kind === 'welded')
    return fastening.allRound
      ? 'runs through'
      : `runs through, ${fastening.size} mm fillet, gusset ${fastening.gusset}`;
  const { fastener, pitch, gauge, gusset } = fastening;
  return `runs through, ${describeFastener(fastener)}, pitch ${pitch}, gauge ${gauge}, gusset ${gusset}`;
}

export function describeConnection({ bar, connection, lugs }: Verdict): string {
  if (connection.kind === 'threaded') return 'threaded';
  if (connection.kind === 'none' && connection.fastening) return describeThrough(connection.fastening);
  if (connection.kind === 'none') return connection.dh > 0 ? `none, with ${connection.dh} mm holes deducted` : 'none';
  if (connection.kind === 'welded' && connection.allRound)
    return `${connection.size} mm fillet all round, ${rounded(connection.end, 1)} long`;
  const plates = describePlates(bar, connection.gusset);
  if (connection.kind === 'welded')
    return `${bar.section.isTube ? 'slotted, ' : ''}${describeWelds(bar, connection)}, ${plates}`;
  const lugged = lugs
    ? `, ${lugs.count} ${lugs.count === 1 ? 'lug' : 'lugs'} ${lugs.name} with ${lugs.toGusset} to the gusset and ${lugs.toMember} to the member`
    : '';
  return `${describeBolts(connection)}, ${plates}${lugged}`;
}

export function describeTies(ties: Ties | undefined): string {
  if (!ties) return '';
  const spacing = Math.floor(ties.spacing);
  switch (ties.kind) {
    case 'tacks':
      return ties.count === 0
        ? 'no tacks needed'
        : `${ties.count} ${ties.count === 1 ? 'tack' : 'tacks'} at ${spacing}, each ${
            ties.bolts
              ? `${ties.bolts.count} M${ties.bolts.d} or equal weld`
              : `welded with two ${ties.weld.size} mm fillets ${ties.weld.length} long on each piece`
          }`;
    case 'tie-plates':
      return `tie plates ${ties.depth}x${ties.width}x${ties.t} at ${spacing}`;
    case 'battens':
      return `battens ${ties.depth}x${ties.t} at ${spacing}, end battens ${ties.endDepth}x${ties.t}, ${ties.weld} mm fillet for their depth`;
    default:
      return `${ties.kind} lacing ${ties.b}x${ties.t} at ${rounded(ties.angle, 1)} deg, joints ${spacing} apart, ${ties.weld} mm fillets, lap ${ties.lap}, tie plates at the ends`;
  }
}

/** The name, with how it is put together. */
export function describeBuild({ arrangement, spacing, covers, shape, leg }: Section): string {
  const parts = [
    arrangement && `${arrangement}, ${spacing} mm apart`,
    shape.kind === 'angle' && shape.a !== shape.b && `${leg} leg connected`,
    leg === 'flanges' && 'flanges connected',
    covers.length > 0 && `cover ${covers.map(({ b, t }) => `${b}x${t}`).join(' and ')}`,
  ];
  return parts.filter(Boolean).join(', ');
}

export function describeFailure({ working: { rule }, demand, capacity, ratio }: Check): string {
  const { title, clause, unit } = rule;
  const name = `${title} (${clause})`;
  if (demand === Infinity) return `${name}: ${rule.unbounded ?? 'the joint has no lever arm for the moment'}`;
  if (rule.compares[1] === '1') return `${name} ${roundedUp(ratio)} > 1`;
  const decimals = ratio < 1.01 || (capacity < 10 && (unit === 'MPa' || unit === '')) ? 3 : 1;
  if (title.startsWith('least'))
    return `${name} ${rounded(inUnit(capacity, unit), decimals)} < ${withUnit(demand, unit, decimals)}`;
  return `${name} ${rounded(inUnit(demand, unit), decimals)} > ${withUnit(capacity, unit, decimals)}`;
}

/** Two sides of a flat may fail alike; that is said once. */
export function describeFailures({ failures }: Pick<Verdict, 'failures'>): string {
  return failures.length === 0 ? '' : [...new Set(failures.map(describeFailure))].join('; ');
}
