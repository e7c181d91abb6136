import { scaling } from '../codes/borrow.ts';
import { seatedGauge } from '../codes/borrowed/seating.ts';
import type { CodedBar } from '../codes/code.ts';
import { least } from '../codes/limit.ts';
import { boltGrid, type Bolted, type Fastener } from '../model/connection.ts';
import { barOf } from '../model/member.ts';
import {
  atLeast,
  atMost,
  lesser,
  meets,
  passes,
  working,
  type Check,
  type Rule,
  type Working,
} from '../model/working.ts';
import { Assembly } from '../sections/assembly.ts';
import { catalogue } from '../sections/catalogue.ts';
import { Memo } from '../sections/memo.ts';
import { Profile, type Tables } from '../sections/profile.ts';
import type { Section } from '../sections/section.ts';
import { likelyGauge } from '../sections/tables/gauges.ts';
import { fitsMember } from './detailing.ts';
import { connectedShare, isChannel, outstandOf, withoutLugs } from './lugged-member.ts';

/** The lug angles at one end. Counts are for each lug. */
export interface Lugs {
  readonly name: string;
  readonly count: number;
  readonly toGusset: number;
  readonly toMember: number;
  readonly checks: readonly Check[];
}

const LEG_FOR_BOLT = least(
  'leg for a lug',
  'fit',
  'b',
  ['bmin = gmin + e2min', 'mm', 'the washer clear of the fillet, and the edge distance'],
  'Use a smaller fastener or a wider leg',
);

function legCheck(bar: CodedBar, fastener: Fastener, { width, root }: { width: number; root: number }): Check {
  const e2min = bar.member.code.spacingLimits(bar, fastener, Infinity).leastEdge.result;
  const gmin = seatedGauge(bar.section, root, fastener);
  const bmin = gmin + e2min;
  return atLeast(working(LEG_FOR_BOLT, bmin, { bmin, gmin, e2min }), width);
}

export const takesLug = (bar: CodedBar, fastener: Fastener): boolean =>
  passes(legCheck(bar, fastener, outstandOf(bar.section)));

const lugRule =
  (title: string, fix: string) =>
  (rule: Rule): Partial<Rule> => ({ title, fix, clause: `lug; ${rule.clause}` });
const REMARK =
  "k turns it into the member's force, of which each lug takes its outstanding part's share times 1.2, or 1.4 into the member (channels: 1.1 and 1.2)";
const OF_LUG = scaling(REMARK, lugRule('lug angle', 'Use a heavier lug'));
const TO_GUSSET = scaling(REMARK, lugRule('lug to gusset', 'Add fasteners through the lug and the gusset'));
const TO_MEMBER = scaling(REMARK, lugRule('lug to member', 'Add fasteners through the lug and the member'));
const TWO_FASTENERS: Rule = {
  title: 'fasteners from lug to gusset',
  clause: 'lug',
  kind: 'detailing',
  unit: '',
  compares: ['nmin', 'n'],
  steps: [['nmin', '']],
  fix: 'Use at least two',
};

const sections = new Memo<Profile, Section>();
const sectionOf = (profile: Profile) => sections.get(profile, () => new Assembly({ profile, count: 1 }, {}).around(0));

const outstands = new Memo<Section, Section>();

/** The leg or flange that takes a lug, as the connected leg of an angle. */
const outstandAsAngle = (section: Section) =>
  outstands.get(section, () => {
    const { width, t, root } = outstandOf(section);
    const shape = { kind: 'angle', a: width, b: width, t, root: Math.max(0, root - t), toe: 0 } as const;
    return sectionOf(new Profile(section.profile.name, shape));
  });

/** 10.2.3 goes by the thinnest plate, which may be the lug. */
function largestPitch(bar: CodedBar, fastener: Fastener, lug: Profile, gusset: number): Working {
  const thinnest = Math.min(sectionOf(lug).attachment.element.t, outstandOf(bar.section).t, gusset);
  return bar.member.code.spacingLimits(bar, fastener, thinnest).largestPitch;
}

/** The longest pitch that a given lug allows. */
export function pitchForLug(bar: CodedBar, fastener: Fastener): number {
  const given = bar.member.end.lug?.profile;
  return given ? largestPitch(bar, fastener, given, Infinity).result : Infinity;
}

const MOST_FASTENERS = 30;

function checkLug(bar: CodedBar, bolts: Bolted, profile: Profile, force: number): Lugs {
  const { member, section } = bar;
  const code = withoutLugs(member.code);
  const lug = barOf(member, sectionOf(profile));
  const count = section.count * (isChannel(section) ? 2 : 1);
  const [onGusset, onMember] = isChannel(section) ? [1.1, 1.2] : [1.2, 1.4];
  const each = (1 - connectedShare(bar)) / count;
  const { fastener, end } = bolts;
  const pitch = bolts.pitch || 3 * fastener.d;
  const { w, heelRoot: root } = lug.section.attachment.element;

  // The fabricator may drill at the usual gauge, which leaves less to tear than the nearest that seats.
  const lineOf = ({ section: leg }: CodedBar, rows: number, ply: number) => {
    const { width, heelRoot } = leg.attachment.element;
    const gauge = Math.max(seatedGauge(leg, heelRoot, fastener), likelyGauge(width, 1));
    return boltGrid(ply, fastener, rows, 1, pitch, end, gauge, 0);
  };
  const tearOut = (leg: CodedBar, rows: number) => {
    const { blockShear, borrowed } = code.netTension(leg, lineOf(leg, rows, bolts.gusset));
    return blockShear ?? borrowed;
  };

  const fastened = (
    rescale: typeof OF_LUG,
    margin: number,
    ply: number,
    given: number | undefined,
    torn: readonly CodedBar[] = [],
  ): [number, Working] => {
    const capacity = (rows: number) => {
      const line = lineOf(lug, rows, ply);
      const fasteners = lesser(code.fastenerShear(lug, line), code.bearing(lug, line));
      return rescale(
        torn.reduce((weakest, leg) => lesser(weakest, tearOut(leg, rows)), fasteners),
        1 / (margin * each),
      );
    };
    let rows = given ?? 2;
    while (
      given === undefined &&
      rows < MOST_FASTENERS &&
      capacity(rows).result * (member.end.lug?.target ?? 1) < force
    )
      rows++;
    return [rows, capacity(rows)];
  };
  // Lugs on opposite faces bear on one gusset.
  const [toGusset, gussetSide] = fastened(
    TO_GUSSET,
    onGusset,
    bolts.gusset / section.attachment.shearPlanes,
    member.end.lug?.toGusset,
  );
  const [toMember, memberSide] = fastened(
    TO_MEMBER,
    onMember,
    outstandOf(section).t,
    member.end.lug?.toMember,
    member.loads.tension ? [lug, barOf(member, outstandAsAngle(section))] : [],
  );
  const { rupture } = code.netTension(lug, {
    kind: 'none',
    gusset: bolts.gusset,
    dh: fastener.dh,
    lines: 2,
    holes: undefined,
  });
  const own = {
    ...OF_LUG(lesser(lesser(code.grossTension(lug), rupture), tearOut(lug, toGusset)), 1 / (onGusset * each)),
    unconfirmed: isChannel(section) ? code.unconfirmedChannelLugs : undefined,
  };
  const checks = [own, gussetSide, memberSide].map((capacity) => atMost(capacity, force, member.loads.end));
  checks.push(
    atLeast(working(TWO_FASTENERS, 2, { nmin: 2 }), toGusset),
    atMost(largestPitch(bar, fastener, profile, bolts.gusset), pitch),
    ...fitsMember(bar, lineOf(lug, Math.max(toGusset, toMember), bolts.gusset)),
    legCheck(lug, fastener, { width: w, root }),
    legCheck(bar, fastener, outstandOf(section)),
  );
  return { name: profile.name, count, toGusset, toMember, checks };
}

const supplies = new Memo<Tables, readonly Profile[]>();

/** Equal angles no thinner than 5 mm, lightest first. */
const lugsIn = (tables: Tables) =>
  supplies.get(tables, () =>
    catalogue(tables)
      .filter(({ shape }) => shape.kind === 'angle' && shape.a === shape.b && shape.t >= 5)
      .sort((a, b) => a.properties.A - b.properties.A),
  );

/** Checks the lugs given, or finds the lightest that do. They take the member's fastener, pitch and end distance. */
export function lugsFor(bar: CodedBar, bolts: Bolted, force: number): Lugs | undefined {
  const { lug } = bar.member.end;
  let found: Lugs | undefined;
  for (const profile of !lug ? [] : lug.profile ? [lug.profile] : lugsIn(bar.section.profile.tables ?? 'IS808:2021')) {
    found = checkLug(bar, bolts, profile, force);
    if (found.checks.every((check) => meets(check, lug?.target ?? 1))) break;
  }
  return found;
}
